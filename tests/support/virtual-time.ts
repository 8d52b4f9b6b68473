import type { Clock } from '../../src/main/system/clock';

/** A small seeded generator (mulberry32), so that a failing schedule can be run again. */
export function seededRandom(seed: number) {
  let state = seed >>> 0;
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (low: number, high: number) => low + Math.floor(next() * (high - low + 1));
  return {
    next,
    int,
    chance: (probability: number) => next() < probability,
    pick: <const T>(items: readonly T[]) => items[int(0, items.length - 1)]!,
  };
}
export type Random = ReturnType<typeof seededRandom>;

const drainPromises = () => new Promise((resolve) => setImmediate(resolve));

/** A clock that jumps from one timer to the next. */
export class VirtualClock implements Clock {
  time = Date.UTC(2025, 5, 1);
  private timers: { at: number; action: () => void }[] = [];

  constructor(readonly random: () => number = seededRandom(1).next) {}

  now = () => this.time;

  after = (milliseconds: number, action: () => void) => {
    const timer = { at: this.time + Math.max(0, milliseconds), action };
    const later = this.timers.findIndex(({ at }) => at > timer.at);
    this.timers.splice(later === -1 ? this.timers.length : later, 0, timer);
    return () => {
      const index = this.timers.indexOf(timer);
      if (index !== -1) this.timers.splice(index, 1);
    };
  };

  sleep = (milliseconds: number) => new Promise<void>((resolve) => this.after(milliseconds, resolve));

  /** Runs timers until the condition holds, and says whether it did within the time. */
  async runUntil(condition: () => boolean, within = 48 * 3_600_000): Promise<boolean> {
    const deadline = this.time + within;
    for (await drainPromises(); !condition(); await drainPromises()) {
      const timer = this.timers[0];
      if (!timer || timer.at > deadline) return false;
      this.timers.shift();
      this.time = Math.max(this.time, timer.at);
      timer.action();
    }
    return true;
  }

  async advance(milliseconds: number): Promise<void> {
    const end = this.time + milliseconds;
    await this.runUntil(() => false, milliseconds);
    this.time = end;
  }

  /** Runs timers until the promise settles. */
  async run<T>(promise: Promise<T>): Promise<T> {
    let settled = false;
    const note = () => (settled = true);
    promise.then(note, note);
    if (!(await this.runUntil(() => settled)))
      throw new Error('Nothing more will happen, and the promise is open.');
    return promise;
  }
}
