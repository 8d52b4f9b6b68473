import { z } from 'zod';
import { HOUR, SECOND, type Clock } from '../system/clock';
import { Emitter } from '../system/emitter';
import { JsonFile, type Storage } from '../system/json-file';

export const CALLS_AN_HOUR = 3600;
/** Kept back from background work, so that the window still answers during a long job. */
const RESERVE = 100;
/** Calls are written down this many ahead, so that a kill forgets none and no call waits for a save. */
const SAVE_AHEAD = 20;

export type Priority = 'user' | 'background';

interface Waiter {
  priority: Priority;
  grant(): void;
}

const spentSchema = z.array(z.number());

/** Flickr's rolling allowance for a key. Calls go in bursts for as long as the last hour has room. */
export class Budget {
  readonly changed = new Emitter();
  private spent: number[];
  private waiters: Waiter[] = [];
  private savedAhead = 0;
  private cancelTimer = (): void => {};

  private constructor(
    private readonly file: JsonFile<number[]>,
    private readonly clock: Clock,
  ) {
    // Times ahead of the clock would hold the budget for longer than an hour.
    this.spent = file.data.map((time) => Math.min(time, clock.now()));
  }

  static async open(storage: Storage, path: string): Promise<Budget> {
    return new Budget(await new JsonFile(storage, path, spentSchema, []).load(), storage.clock);
  }

  get left(): number {
    const expired = this.spent.findIndex((time) => time > this.clock.now() - HOUR);
    this.spent.splice(0, expired === -1 ? this.spent.length : expired);
    return Math.max(0, CALLS_AN_HOUR - this.spent.length);
  }

  /** When a call that is waiting will go, or null if none is. */
  get waitingUntil(): number | null {
    const next = this.nextWaiter();
    return next ? this.clock.now() + this.delayFor(1, next.priority) : null;
  }

  /** How long the last of that many calls would have to wait. */
  delayFor(calls: number, priority: Priority = 'background'): number {
    const limit = CALLS_AN_HOUR - (priority === 'user' ? 0 : RESERVE);
    if (this.left - (CALLS_AN_HOUR - limit) >= calls) return 0;
    const position = this.spent.length + calls - 1;
    const hours = Math.ceil(calls / limit);
    const freedBy = this.spent[position - hours * limit];
    return Math.max(
      0,
      freedBy === undefined ? (hours - 1) * HOUR : freedBy + hours * HOUR - this.clock.now(),
    );
  }

  take(priority: Priority, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const abort = (): void => {
        this.waiters = this.waiters.filter((other) => other !== waiter);
        reject(signal?.reason);
        this.serve();
      };
      const waiter: Waiter = {
        priority,
        grant() {
          signal?.removeEventListener('abort', abort);
          resolve();
        },
      };
      signal?.addEventListener('abort', abort, { once: true });
      this.waiters.push(waiter);
      this.serve();
    });
  }

  async close(): Promise<void> {
    this.cancelTimer();
    if (this.savedAhead > 0) await this.save(0);
    await this.file.settled();
  }

  private nextWaiter(): Waiter | undefined {
    return this.waiters.find(({ priority }) => priority === 'user') ?? this.waiters[0];
  }

  private serve(): void {
    this.cancelTimer();
    for (let next = this.nextWaiter(); next; next = this.nextWaiter()) {
      const delay = this.delayFor(1, next.priority);
      if (delay > 0) {
        this.cancelTimer = this.clock.after(Math.max(delay, SECOND / 10), () => this.serve());
        break;
      }
      this.waiters.splice(this.waiters.indexOf(next), 1);
      this.spent.push(this.clock.now());
      if (--this.savedAhead <= SAVE_AHEAD / 2) void this.save(SAVE_AHEAD);
      next.grant();
    }
    this.changed.emit();
  }

  private save(ahead: number): Promise<void> {
    this.savedAhead = ahead;
    // A full disk is reported by the library. Counting goes on in memory.
    return this.file.save([...this.spent, ...Array<number>(ahead).fill(this.clock.now())]).catch(() => {});
  }
}
