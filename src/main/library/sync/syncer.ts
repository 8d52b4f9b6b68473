import { messageOf } from '../../../shared/errors';
import type { SyncStatus } from '../../../shared/views';
import { apiOver, type Api } from '../../flickr/api';
import type { Wire } from '../../flickr/client';
import { SECOND, type Clock } from '../../system/clock';
import { Emitter } from '../../system/emitter';
import type { Library } from '../library';
import { isRemote } from '../photo';
import { refreshGroups, refreshTags } from '../profile';
import { absorb } from './absorb';
import { refreshMembers, syncAlbums } from './albums';
import { listChanges } from './changes';
import { isPresent, reconcile, walkPhotostream, type Walk } from './photos';

export interface SyncResult {
  photos: number;
  /** How many of the account's photos Flickr counts but would not list. */
  unlisted: number;
}

/** Keeps the library a mirror of the account. Stopped at any point, it goes on from there the next time. */
export class Syncer {
  readonly changed = new Emitter();
  private progress: SyncStatus['progress'] = null;
  private problem: string | null = null;
  private running: Promise<SyncResult> | null = null;
  private readonly closing = new AbortController();

  constructor(
    private readonly library: Library,
    private readonly wire: Wire,
    private readonly clock: Clock,
  ) {}

  get status(): SyncStatus {
    return { progress: this.progress, problem: this.problem, finishedAt: this.library.sync.value.finishedAt };
  }

  /** Joins the sync that is under way, if there is one. */
  run(nsid: string): Promise<SyncResult> {
    this.running ??= this.sync(nsid)
      .catch((error: unknown) => {
        this.problem = messageOf(error);
        throw error;
      })
      .finally(() => {
        this.running = null;
        this.report(null);
      });
    return this.running;
  }

  couldNotStart(reason: string): void {
    this.problem = reason;
    this.changed.emit();
  }

  /** Reordering an album elsewhere need not change anything that the list of albums shows. */
  async refreshAlbum(nsid: string, id: number): Promise<void> {
    const album = this.library.albums.get(id);
    const api = apiOver(this.wire, { signal: this.closing.signal, priority: 'user' });
    if (album && !this.running) await refreshMembers(api, this.library, nsid, album, this.flickrNow());
  }

  async close(): Promise<void> {
    this.closing.abort();
    await this.running?.catch(() => {});
  }

  private async sync(nsid: string): Promise<SyncResult> {
    const { library } = this;
    const api = apiOver(this.wire, { signal: this.closing.signal });
    this.report({ step: 'changes', done: 0, total: 0 });
    await Promise.all([refreshTags(api, library), refreshGroups(api, library, nsid)]);
    const walk: Walk = {
      api,
      library,
      onPage: (total) =>
        this.report({
          step: 'photos',
          done: library.publishedCount,
          total: Math.max(total, library.publishedCount),
        }),
    };

    const resuming = library.sync.value.walk !== null;
    if (resuming) await this.walk(walk);
    if (!library.sync.value.mirrored || !(await this.pullChanges(api))) {
      const since = this.flickrNow();
      library.sync.patch({ walk: { to: null }, changesSince: library.sync.value.changesSince ?? since });
      await this.walk(walk);
      library.sync.patch({ changesSince: since });
    }
    const total = await reconcile(walk);
    await syncAlbums(api, library, nsid, this.flickrNow(), (done, total) =>
      this.report({ step: 'albums', done, total }),
    );

    const photos = [...library.all()].filter(isRemote).filter(isPresent).length;
    const unlisted = Math.max(0, total - photos);
    this.problem =
      unlisted > 0
        ? `Flickr counts ${total} photos but lists only ${photos}. The next sync looks again.`
        : null;
    library.sync.patch({ finishedAt: this.clock.now() });
    await library.flush();
    return { photos, unlisted };
  }

  private async walk(walk: Walk): Promise<void> {
    await walkPhotostream(walk);
    await this.library.flush();
    this.library.sync.patch({ walk: null, mirrored: true });
  }

  /** Returns false if Flickr would not list all the changes, so that everything has to be read again. */
  private async pullChanges(api: Api): Promise<boolean> {
    const { library } = this;
    const now = this.flickrNow();
    const { items, complete } = await listChanges(api, library.sync.value.changesSince ?? 0);
    for (const photo of items) absorb(library, photo);
    await library.flush();
    if (complete) library.sync.patch({ changesSince: now });
    return complete;
  }

  private flickrNow(): number {
    return Math.floor((this.clock.now() + this.wire.skew) / SECOND);
  }

  private report(progress: SyncStatus['progress']): void {
    this.progress = progress;
    this.changed.emit();
  }
}
