import { isMorePublic } from '../../shared/fields';
import type { MediaFile, SkippedFile } from '../../shared/media';
import type { ImportProgress } from '../../shared/views';
import type { Media } from '../media/types';
import type { Clock } from '../system/clock';
import { Emitter } from '../system/emitter';
import { applyChange } from './changes';
import type { Library } from './library';
import { byRank, isLocal, isUnsent, newDraft, type Photo } from './photo';
import { reorder, sorted } from './ranking';

export interface Imported {
  /** In argument order, and inside a folder by date taken and then name. Files that were listed already count too. */
  ids: number[];
  skipped: (SkippedFile & { harmless: boolean })[];
}

/** Turns files and folders into drafts, which appear as they are read. */
export class Importer {
  readonly changed = new Emitter();
  progress: ImportProgress | null = null;
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private controller = new AbortController();

  constructor(
    private readonly library: Library,
    private readonly media: Pick<Media, 'find'>,
    private readonly clock: Clock,
    /** Awaited after each new photo, with how many there are, so that the window can go first. */
    private readonly giveWay: (added: number) => Promise<void> = async () => {},
  ) {}

  /** Imports run in turn, and those that overlap share one summary. */
  add(paths: string[]): Promise<Imported> {
    const progress = this.progress?.running
      ? this.progress
      : { running: true, added: 0, known: 0, skipped: [] };
    const { signal } = this.controller;
    this.progress = progress;
    this.waiting++;
    this.changed.emit();
    const result = this.queue
      .then(() => this.run(paths, progress, signal))
      .finally(() => {
        progress.running = --this.waiting > 0;
        this.changed.emit();
      });
    this.queue = result.catch(() => {});
    return result;
  }

  /** What has been read stays. */
  async cancel(): Promise<void> {
    this.controller.abort();
    this.controller = new AbortController();
    await this.queue;
  }

  dismiss(): void {
    if (!this.progress?.running) this.progress = null;
    this.changed.emit();
  }

  private async run(paths: string[], progress: ImportProgress, signal: AbortSignal): Promise<Imported> {
    const listed = this.library.listed();
    const idsByPath = new Map(listed.filter(isLocal).map((photo) => [photo.local.file.path, photo.id]));
    const idsByArgument = paths.map((): number[] => []);
    const added: Photo[] = [];
    const skipped: Imported['skipped'] = [];
    let rank = Math.floor(listed.at(-1)?.rank ?? 0);
    try {
      for await (const found of this.media.find(paths, signal)) {
        if (signal.aborted) break;
        if ('skipped' in found) {
          skipped.push({ ...found.skipped, harmless: found.harmless });
          progress.skipped.push(found.skipped);
        } else {
          let id = idsByPath.get(found.file.path);
          if (id !== undefined && this.takeAgain(id, found.file)) progress.known++;
          else {
            const draft = this.addDraft(found.file, ++rank);
            idsByPath.set(found.file.path, (id = draft.id));
            added.push(draft);
            await this.giveWay(++progress.added);
          }
          idsByArgument[found.argument]?.push(id);
        }
        this.changed.emit();
      }
    } catch (error) {
      if (!signal.aborted) throw error;
    }
    const ids = [
      ...new Set(
        idsByArgument.flatMap((group) => sorted(this.library.some(group), 'taken').map(({ id }) => id)),
      ),
    ];
    this.arrange(added, ids);
    return { ids, skipped };
  }

  /**
   * Returns whether a listed photo stands for the file now at its path. A draft takes in what the file and its
   * sidecar now hold. One that has left does not stand for another file, as on a card that reuses its names.
   */
  private takeAgain(id: number, file: MediaFile): boolean {
    const photo = this.library.get(id);
    if (!photo?.local) return false;
    const { local } = photo;
    const sameBytes = local.file.size === file.size && local.file.modified === file.modified;
    if (!isUnsent(photo) || photo.upload?.stage === 'duplicate') return sameBytes;
    const current = this.library.profile.value.defaultPrivacy;
    const defaultPrivacy = isMorePublic(current, local.defaultPrivacy) ? local.defaultPrivacy : current;
    const fresh = { ...local, file, defaultPrivacy, hash: sameBytes ? local.hash : null };
    if (JSON.stringify(fresh) !== JSON.stringify(local)) this.library.put({ ...photo, local: fresh });
    return true;
  }

  private addDraft(file: MediaFile, rank: number): Photo {
    const draft = newDraft(
      this.library.newId(),
      rank,
      file,
      this.library.profile.value.defaultPrivacy,
      this.clock.now(),
    );
    this.library.put(draft);
    return draft;
  }

  /** Dates are known only once a folder is read. If the user began ranking meanwhile, their order stands. */
  private arrange(added: Photo[], order: number[]): void {
    if (added.some(({ id, rank }) => (this.library.get(id)?.rank ?? rank) !== rank)) return;
    const fresh = new Set(added.map(({ id }) => id));
    const arranged = this.library.some(order.filter((id) => fresh.has(id)));
    for (const change of reorder(arranged.toSorted(byRank), arranged)) applyChange(this.library, change);
  }
}
