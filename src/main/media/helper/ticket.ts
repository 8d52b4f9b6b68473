/** A place in a queue. It can change while it waits, when the same picture is asked for again. */
export interface Ticket {
  /** Lower goes first. */
  rank: number;
  /** Within a rank the latest burst goes first, as it is what the user is looking at. */
  burst: number;
  /** Within a burst, first come first served. */
  sequence: number;
  isWanted(): boolean;
}

export const RANK = { quick: 0, screen: 1, full: 2, small: 3, tile: 3, copy: 4 };

function goesBefore(a: Ticket, b: Ticket): boolean {
  return (a.rank - b.rank || b.burst - a.burst || a.sequence - b.sequence) < 0;
}

export class TicketQueue<Entry extends { ticket: Ticket }> {
  readonly #entries = new Set<Entry>();

  constructor(private readonly drop: (entry: Entry) => void) {}

  get size(): number {
    return this.#entries.size;
  }

  add(entry: Entry): void {
    this.#entries.add(entry);
  }

  /** The most urgent entry. Those that nobody wants any more are dropped on the way. */
  take(): Entry | undefined {
    let best: Entry | undefined;
    for (const entry of this.#entries) {
      if (!entry.ticket.isWanted()) {
        this.#entries.delete(entry);
        this.drop(entry);
      } else if (!best || goesBefore(entry.ticket, best.ticket)) best = entry;
    }
    if (best) this.#entries.delete(best);
    return best;
  }

  clear(): void {
    for (const entry of this.#entries) this.drop(entry);
    this.#entries.clear();
  }
}

const BURST_GAP_MS = 50;
/** Steady scrolling never pauses, and must still count as newer than where it began. */
const BURST_SPAN_MS = 500;

/** Numbers requests, telling those that arrive together from those that come later. */
export class Bursts {
  #burst = 0;
  #sequence = 0;
  #began = -Infinity;
  #last = -Infinity;

  next(now = performance.now()): Pick<Ticket, 'burst' | 'sequence'> {
    if (now - this.#last > BURST_GAP_MS || now - this.#began > BURST_SPAN_MS) {
      this.#burst += 1;
      this.#began = now;
    }
    this.#last = now;
    return { burst: this.#burst, sequence: ++this.#sequence };
  }
}
