import { SECOND, sleep, type Clock } from '../system/clock';
import { sum } from '../system/collections';

const WINDOW = 8 * SECOND;

export interface Transfer {
  sent: number;
  total: number;
}

/** The uplink that all uploads share: what is on it, how fast it goes, and the user's cap. */
export class Link {
  readonly transfers = new Map<number, Transfer>();
  private samples: { at: number; bytes: number }[] = [];
  private freeAt = 0;

  constructor(
    private readonly clock: Clock,
    private readonly cap: () => number | null,
  ) {}

  /** Bytes a second over the last few seconds, or 0 until there is a second to go by. */
  get speed(): number {
    this.forgetOld();
    const [first, ...rest] = this.samples;
    const span = first ? this.clock.now() - first.at : 0;
    return span < SECOND ? 0 : (sum(rest.map(({ bytes }) => bytes)) / span) * SECOND;
  }

  /** Waits until the cap lets that many more bytes through. */
  async admit(bytes: number, signal: AbortSignal): Promise<void> {
    const cap = this.cap();
    if (cap) {
      this.freeAt = Math.max(this.freeAt, this.clock.now() - SECOND / 20) + (bytes / cap) * SECOND;
      await sleep(this.clock, Math.max(0, this.freeAt - this.clock.now()), signal);
    }
    const latest = this.samples.at(-1);
    if (latest && this.clock.now() - latest.at < SECOND / 10) latest.bytes += bytes;
    else this.samples.push({ at: this.clock.now(), bytes });
    this.forgetOld();
  }

  private forgetOld(): void {
    while ((this.samples[0]?.at ?? Infinity) < this.clock.now() - WINDOW) this.samples.shift();
  }
}
