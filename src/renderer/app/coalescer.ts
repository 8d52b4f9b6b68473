/**
 * Runs a job one at a time. Calls that come while it runs are served by one more run afterwards, so a
 * burst of events costs two requests, and answers cannot arrive out of order.
 */
export class Coalescer {
  readonly #job: (isCurrent: () => boolean) => Promise<void>;
  #running: Promise<void> | null = null;
  #next: Promise<void> | null = null;
  #generation = 0;

  /** The job deals with its own failures, and asks `isCurrent` before it uses an answer. */
  constructor(job: (isCurrent: () => boolean) => Promise<void>) {
    this.#job = job;
  }

  /** Resolves when a run that began after this call has ended. */
  run(): Promise<void> {
    if (this.#next) return this.#next;
    if (!this.#running) return this.#start();
    this.#next = this.#running.then(() => {
      this.#next = null;
      return this.#start();
    });
    return this.#next;
  }

  /** The answer that is on its way no longer applies. */
  discard(): void {
    this.#generation++;
  }

  #start(): Promise<void> {
    const generation = this.#generation;
    this.#running = this.#job(() => generation === this.#generation).finally(() => (this.#running = null));
    return this.#running;
  }
}
