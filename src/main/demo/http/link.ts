import { setTimeout as sleep } from 'node:timers/promises';

/** Timers fire late. Lateness up to this is made up for, or the link would run below its speed. */
const CATCH_UP_MS = 25;
const SLICE_SECONDS = 0.02;

/** One wire shared by all uploads: each slice of bytes books the next free stretch of time and waits it out. */
export class Link {
  #freeAt = 0;

  constructor(
    private readonly bytesPerSecond: () => number | null,
    private readonly closing: AbortSignal,
  ) {}

  /** Small enough that a slow link is steady, and a change of speed applies at once. */
  sliceBytes(): number {
    return Math.ceil((this.bytesPerSecond() ?? Infinity) * SLICE_SECONDS);
  }

  async carry(bytes: number): Promise<void> {
    const speed = this.bytesPerSecond();
    if (speed === null) return;
    const now = performance.now();
    this.#freeAt = Math.max(this.#freeAt, now - CATCH_UP_MS) + (bytes / speed) * 1000;
    if (this.#freeAt > now) await sleep(this.#freeAt - now, undefined, { signal: this.closing });
  }
}
