import { TicketQueue, type Ticket } from '../helper/ticket';

interface Turn {
  ticket: Ticket;
  start(isWanted: boolean): void;
}

/** Runs a few pieces of work at a time in ticket order, for work that stays in this process. */
export class Lane {
  readonly #queue = new TicketQueue<Turn>(({ start }) => start(false));
  #running = 0;

  constructor(private readonly width: number) {}

  /** Undefined if nobody wanted the result any more when its turn came. */
  async run<T>(ticket: Ticket, work: () => Promise<T>): Promise<T | undefined> {
    const isWanted = await new Promise<boolean>((start) => {
      this.#queue.add({ ticket, start });
      this.#advance();
    });
    if (!isWanted) return undefined;
    try {
      return await work();
    } finally {
      this.#running -= 1;
      this.#advance();
    }
  }

  #advance(): void {
    const next = this.#running < this.width ? this.#queue.take() : undefined;
    if (!next) return;
    this.#running += 1;
    next.start(true);
  }
}
