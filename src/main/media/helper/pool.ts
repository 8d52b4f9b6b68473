import { availableParallelism, totalmem } from 'node:os';
import { messageOf } from '../../../shared/errors';
import type { HelperProcess } from '../types';
import { parseOutcome, READY, type Job, type Outcome } from './jobs';
import { TicketQueue, type Ticket } from './ticket';

export const START_LIMIT_MS = 30_000;
export const IDLE_MS = 20_000;
export const PICTURE_LIMIT_MS = 45_000;
const LARGE_LIMIT_MS = 180_000;
const MAX_HELPERS = 8;
const MEMORY_FOR_EACH = 1.5 * 1024 ** 3;

interface Waiting {
  job: Job;
  ticket: Ticket;
  settle(outcome: Outcome): void;
}

interface Helper {
  process: HelperProcess;
  ready: boolean;
  running?: Waiting;
  timer?: NodeJS.Timeout;
}

/** Owns the processes that decode pictures. Each takes one job at a time, so a crash has one suspect. */
export class HelperPool {
  readonly #helpers = new Set<Helper>();
  readonly #queue = new TicketQueue<Waiting>(({ settle }) => settle(unavailable('it was cancelled')));
  #closed = false;

  constructor(
    private readonly spawn: () => HelperProcess,
    private readonly size = defaultSize(),
  ) {}

  /** Never rejects. */
  run(job: Job, ticket: Ticket): Promise<Outcome> {
    if (this.#closed) return Promise.resolve(unavailable('Proofsheet is closing'));
    return new Promise((settle) => {
      this.#queue.add({ job, ticket, settle });
      this.#dispatch();
    });
  }

  close(): void {
    this.#closed = true;
    this.#queue.clear();
    for (const helper of this.#helpers) this.#retire(helper, unavailable('Proofsheet is closing'));
  }

  #dispatch(): void {
    for (const helper of this.#helpers) {
      const next = helper.ready && !helper.running ? this.#queue.take() : undefined;
      if (next) this.#begin(helper, next);
    }
    const starting = (): number => [...this.#helpers].filter(({ ready }) => !ready).length;
    while (this.#helpers.size < this.size && this.#queue.size > starting()) {
      try {
        this.#start();
      } catch (error) {
        const reason = `the picture decoder could not be started (${messageOf(error)})`;
        this.#queue.take()?.settle(unavailable(reason));
      }
    }
  }

  #start(): void {
    const helper: Helper = { process: this.spawn(), ready: false };
    this.#helpers.add(helper);
    this.#after(START_LIMIT_MS, helper, () => this.#lose(helper, 'the decoder did not start'));
    helper.process.onExit(() => this.#lose(helper, 'the decoder crashed or ran out of memory'));
    helper.process.onMessage((message) => {
      if (!this.#helpers.has(helper)) return;
      if (message === READY) helper.ready = true;
      else helper.running?.settle(parseOutcome(message));
      helper.running = undefined;
      this.#after(IDLE_MS, helper, () => this.#retire(helper)).unref();
      this.#dispatch();
    });
  }

  #begin(helper: Helper, waiting: Waiting): void {
    const { job } = waiting;
    const limit = job.task === 'copy' || job.size === 'full' ? LARGE_LIMIT_MS : PICTURE_LIMIT_MS;
    helper.running = waiting;
    this.#after(limit, helper, () => this.#lose(helper, 'the decoder took too long'));
    helper.process.send(job);
  }

  #lose(helper: Helper, reason: string): void {
    if (!this.#helpers.has(helper)) return;
    // Each failed start gives up one job, so a broken installation cannot restart helpers for ever.
    if (!helper.ready) this.#queue.take()?.settle(unavailable('the picture decoder could not be started'));
    this.#retire(helper, { status: 'failed', reason });
    this.#dispatch();
  }

  #retire(helper: Helper, outcome?: Outcome): void {
    clearTimeout(helper.timer);
    this.#helpers.delete(helper);
    if (outcome) helper.running?.settle(outcome);
    helper.process.kill();
  }

  #after(milliseconds: number, helper: Helper, action: () => void): NodeJS.Timeout {
    clearTimeout(helper.timer);
    return (helper.timer = setTimeout(action, milliseconds));
  }
}

function unavailable(reason: string): Outcome {
  return { status: 'unavailable', reason };
}

function defaultSize(): number {
  return Math.max(1, Math.min(availableParallelism(), Math.floor(totalmem() / MEMORY_FOR_EACH), MAX_HELPERS));
}
