import type { Library } from '../library/library';
import { isUnsent } from '../library/photo';
import { SECOND, type Clock } from '../system/clock';
import { inParallel } from '../system/collections';
import { Emitter } from '../system/emitter';
import type { Files } from './files';

const CHECK_INTERVAL = 3 * SECOND;

/** Unsent photos whose files are out of reach, as on a pulled card. They are looked for until they are back. */
export class MissingFiles {
  /** The files of these photos went missing or came back. */
  readonly changed = new Emitter<number[]>();
  readonly ids = new Set<number>();
  private cancelCheck: (() => void) | null = null;
  private closed = false;

  constructor(private readonly parts: { library: Library; files: Files; clock: Clock }) {}

  add(id: number): void {
    this.ids.add(id);
    this.announce([id]);
  }

  async check(photos = this.parts.library.listed()): Promise<void> {
    const changed: number[] = [];
    await inParallel(photos.filter(isUnsent), 4, async ({ id, local }) => {
      const gone = (await this.parts.files.check(local.file)) === 'missing';
      if (gone === this.ids.has(id)) return;
      if (gone) this.ids.add(id);
      else this.ids.delete(id);
      changed.push(id);
    });
    this.announce(changed);
  }

  close(): void {
    this.closed = true;
    this.cancelCheck?.();
  }

  private announce(changed: number[]): void {
    const { library, clock } = this.parts;
    if (changed.length > 0) this.changed.emit(changed);
    if (this.closed || this.ids.size === 0) return;
    this.cancelCheck ??= clock.after(CHECK_INTERVAL, () => {
      this.cancelCheck = null;
      for (const id of this.ids) if (!library.isUnsent(id)) this.ids.delete(id);
      void this.check(library.some(this.ids));
    });
  }
}
