/** Work gets at most one part in this many of the time. */
const SHARE = 6;

/** Runs work soon after it is asked for, once for a burst of asks, and less often the longer it takes. */
export class Pacer {
  private timer: NodeJS.Timeout | undefined;
  private dueAt = Infinity;
  private restsUntil = 0;

  constructor(private readonly work: () => void) {}

  within(milliseconds: number): void {
    const now = performance.now();
    const due = Math.max(now + milliseconds, this.restsUntil);
    if (due >= this.dueAt) return;
    this.dueAt = due;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.run(), due - now);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.dueAt = Infinity;
  }

  private run(): void {
    this.dueAt = Infinity;
    const started = performance.now();
    this.work();
    this.restsUntil = started + (performance.now() - started) * SHARE;
  }
}
