import { messageOf } from '../../shared/errors';
import { Coalescer } from '../app/coalescer';

/** The answer to a question that changes as the user types. The last answer stays up until the next has come. */
export class Preview<Value> {
  value = $state.raw<Value | null>(null);
  error = $state<string | null>(null);
  /** The value answers the latest question. */
  current = $state(false);
  #ask: () => Promise<Value | null> = () => Promise.resolve(null);
  readonly #loader = new Coalescer(async (isCurrent) => {
    const outcome = await this.#ask().then(
      (value) => ({ value, error: null }),
      (error: unknown) => ({ value: null, error: messageOf(error) }),
    );
    if (isCurrent()) Object.assign(this, outcome, { current: true });
  });

  /** Resolves when the answer is in. */
  update(ask: () => Promise<Value | null>): Promise<void> {
    this.#ask = ask;
    this.current = false;
    this.#loader.discard();
    return this.#loader.run();
  }
}
