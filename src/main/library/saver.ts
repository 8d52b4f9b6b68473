import { codeOf, messageOf, UserError } from '../../shared/errors';
import { SECOND, type Clock } from '../system/clock';
import { inParallel } from '../system/collections';
import { Emitter } from '../system/emitter';

const GATHER_TIME = 100;
const RETRY_TIME = 5 * SECOND;

export class SaveError extends UserError {
  override name = 'SaveError';

  constructor(cause: unknown) {
    const full = codeOf(cause) === 'ENOSPC' || codeOf(cause) === 'EDQUOT';
    super(
      full
        ? 'The disk is full, so the latest changes are not saved yet. Free some space and they will be.'
        : `The latest changes could not be saved yet (${messageOf(cause)}).`,
      { cause },
    );
  }
}

export interface Saveable {
  /** Lower goes first, so that what a file refers to is on disk before it is. */
  readonly turn: number;
  write(): Promise<void>;
}

/** Writes the files that have changed: soon by itself, or now for a caller that must know. */
export class Saver {
  /** The failure to save, or null once saving works again. */
  readonly outcome = new Emitter<SaveError | null>();
  private dirty = new Set<Saveable>();
  private writing: Promise<void> = Promise.resolve();
  private queued: Promise<void> | null = null;
  private cancelTimer: (() => void) | null = null;
  private closed = false;

  constructor(private readonly clock: Clock) {}

  mark(file: Saveable): void {
    this.dirty.add(file);
    this.flushAfter(GATHER_TIME);
  }

  /** Resolves when every change made so far is on disk. Rejects with a SaveError, and keeps trying. */
  flush(): Promise<void> {
    this.queued ??= this.writing.then(() => {
      this.queued = null;
      return this.writeDirty();
    });
    this.writing = this.queued.catch(() => {});
    return this.queued;
  }

  close(): Promise<void> {
    this.closed = true;
    return this.flush();
  }

  private async writeDirty(): Promise<void> {
    this.cancelTimer?.();
    this.cancelTimer = null;
    const unwritten = this.dirty;
    if (unwritten.size === 0) return;
    this.dirty = new Set();
    try {
      const files = [...unwritten];
      for (const turn of new Set(files.map((file) => file.turn).sort())) {
        await inParallel(
          files.filter((file) => file.turn === turn),
          4,
          async (file) => {
            await file.write();
            unwritten.delete(file);
          },
        );
      }
      this.outcome.emit(null);
    } catch (cause) {
      for (const file of unwritten) this.dirty.add(file);
      this.flushAfter(RETRY_TIME);
      const error = new SaveError(cause);
      this.outcome.emit(error);
      throw error;
    }
  }

  private flushAfter(delay: number): void {
    if (!this.closed) this.cancelTimer ??= this.clock.after(delay, () => void this.flush().catch(() => {}));
  }
}
