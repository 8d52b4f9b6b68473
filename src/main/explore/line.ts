import { messageOf, UserError } from '../../shared/errors';
import type { Attempt, Trouble } from '../../shared/explore-contract';
import type { Account } from '../account/account';
import type { Budget } from '../flickr/budget';
import type { Wire } from '../flickr/client';
import { FlickrError, hasCode } from '../flickr/errors';
import { backoff, MINUTE, SECOND, type Clock } from '../system/clock';

/** Stops an attempt for a reason that is known without asking Flickr. */
export class Obstacle extends UserError {
  constructor(
    readonly kind: Trouble['kind'],
    message: string,
    readonly until: number | null = null,
  ) {
    super(message);
  }
}

const PAUSE = 'Flickr asks for a pause between requests.';
const ALLOWANCE_SPENT = 'This API key has used its calls for the hour.';

/** The way to Flickr for someone who is watching: a failure or a wait comes back at once, to be shown. */
export class Line {
  /** Calls with the key alone, so that it works whatever becomes of the sign-in. */
  readonly anonymous: Wire;
  private pausedUntil = 0;
  private pauses = 0;

  constructor(
    readonly account: Account,
    private readonly budget: Budget,
    private readonly clock: Clock,
  ) {
    this.anonymous = this.guarded((...call) => account.client.callWithKey(...call));
  }

  get signedIn(): boolean {
    return this.account.state.status === 'signed-in';
  }

  /** Calls as the member if there is one. */
  get personal(): Wire {
    return this.signedIn ? this.guarded((...call) => this.account.client.call(...call)) : this.anonymous;
  }

  /** Throws if a call could not go now. */
  check(): void {
    if (this.account.state.status === 'no-key')
      throw new Obstacle('no-key', 'Flickr answers only an app that has an API key.');
    const now = this.clock.now();
    if (this.pausedUntil > now) throw new Obstacle('wait', PAUSE, this.pausedUntil);
    const delay = this.budget.delayFor(1, 'user');
    if (delay > 0) throw new Obstacle('wait', ALLOWANCE_SPENT, now + delay);
  }

  async attempt<T>(work: () => Promise<T>): Promise<Attempt<T>> {
    try {
      return { value: await work(), trouble: null };
    } catch (error) {
      return { value: null, trouble: this.troubleOf(error) };
    }
  }

  /** Holds back every call for as long as Flickr asked, or for longer each time if it did not say. */
  pause(retryAfter: number | null): Obstacle {
    const wait = retryAfter ?? backoff(this.clock, ++this.pauses, 10 * SECOND, 5 * MINUTE);
    this.pausedUntil = this.clock.now() + Math.max(SECOND, wait);
    return new Obstacle('wait', PAUSE, this.pausedUntil);
  }

  private guarded(send: Wire['call']): Wire {
    const { client } = this.account;
    return {
      call: async (method, args, options) => {
        this.check();
        try {
          const payload = await send(method, args, { ...options, priority: 'user' });
          this.pauses = 0;
          return payload;
        } catch (error) {
          throw error instanceof FlickrError && error.remedy === 'slow-down'
            ? this.pause(error.retryAfter)
            : error;
        }
      },
      upload: (...upload) => client.upload(...upload),
      get skew() {
        return client.skew;
      },
    };
  }

  private troubleOf(error: unknown): Trouble {
    const message = this.account.client.conceal(messageOf(error));
    if (error instanceof Obstacle) return { kind: error.kind, message, until: error.until };
    if (!(error instanceof FlickrError))
      return { kind: error instanceof UserError ? 'refused' : 'failed', message, until: null };
    if (hasCode(error, 100)) return { kind: 'no-key', message, until: null };
    const kinds = {
      reconnect: 'offline',
      'slow-down': 'failed',
      retry: 'failed',
      'sign-in': 'sign-in',
      'give-up': 'refused',
    } as const;
    return { kind: kinds[error.remedy], message, until: null };
  }
}
