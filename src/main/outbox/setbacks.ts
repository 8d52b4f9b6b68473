import type { Wait } from '../../shared/activity';
import { codeOf, messageOf } from '../../shared/errors';
import { FlickrError, hasCode } from '../flickr/errors';
import { SaveError } from '../library/saver';
import { backoff, HOUR, MINUTE, SECOND, type Clock } from '../system/clock';
import { FileChangedError } from './files';
import { keyOf, type Step } from './plan/steps';
import type { StepResult } from './steps/context';

const MOST_TRIES = 12;
/** This many failures in a row look like an outage rather than bad luck. */
const OUTAGE_STREAK = 4;

const GEO_MESSAGE =
  'Flickr takes no location until you choose who may see locations by default, in your Flickr settings under Privacy & Permissions. The locations are sent once that is set.';

export type Scope = 'all' | 'uploads' | 'locations';

/**
 * Decides what follows a failure: a wait for one step, a hold on many, or giving up. Tries are spent only
 * while Flickr is otherwise answering, so an outage or a night offline costs none.
 */
export class Setbacks {
  /** After an outage, one cheap call goes first. */
  needsProbe = false;
  private readonly holds = new Map<Scope, Wait>();
  private readonly delays = new Map<string, { until: number; because?: string }>();
  private readonly tries = new Map<string, number>();
  private readonly streaks = { failures: 0, holds: 0, locations: 0 };

  constructor(private readonly clock: Clock) {}

  /** The hold on a scope, also one that has run out and is being tested. */
  holdOn(scope: Scope): Wait | undefined {
    return this.holds.get(scope);
  }

  /** When the scope may be tried again. Infinity if that is up to the user. */
  opensAt(scope: Scope): number {
    const hold = this.holds.get(scope);
    return hold ? (hold.until ?? Infinity) : 0;
  }

  dueAt(key: string): number {
    return this.delays.get(key)?.until ?? 0;
  }

  /** Why a step is waiting, if that is worth telling. */
  waitOf(key: string): Wait | null {
    const delay = this.delays.get(key);
    return delay?.because ? { reason: 'retry', message: delay.because, until: delay.until } : null;
  }

  /** Ends every wait and forgets every try. */
  clear(): void {
    this.holds.clear();
    this.delays.clear();
    this.tries.clear();
  }

  lift(scope: Scope): void {
    this.holds.delete(scope);
  }

  probeSucceeded(): void {
    this.needsProbe = false;
    this.streaks.failures = 0;
    this.liftIfOver('all');
  }

  probeFailed(error: unknown): void {
    if (!this.holdFor(error, null)) this.holdForOutage('retry', messageOf(error));
  }

  succeeded(step: Step, later: StepResult): void {
    const key = keyOf(step);
    this.tries.delete(key);
    this.streaks.failures = this.streaks.holds = 0;
    this.liftIfOver('all');
    if (step.kind === 'upload') this.liftIfOver('uploads');
    if (step.kind === 'edit' && step.edit === 'location') this.liftIfOver('locations');
    if (later) this.delays.set(key, { until: this.clock.now() + later.after, because: later.because });
    else this.delays.delete(key);
  }

  /** Returns true if the step is to be given up. */
  failed(step: Step, error: unknown): boolean {
    if (this.holdFor(error, step)) return false;
    const key = keyOf(step);
    const tries = (this.tries.get(key) ?? 0) + 1;
    const temporary =
      error instanceof FileChangedError ||
      (error instanceof FlickrError && ['retry', 'reconnect'].includes(error.remedy));
    if (!temporary || tries >= MOST_TRIES) {
      this.tries.delete(key);
      this.delays.delete(key);
      return true;
    }
    this.tries.set(key, tries);
    const because = error instanceof FlickrError ? `${error.message} Trying again.` : undefined;
    this.delays.set(key, {
      until: this.clock.now() + backoff(this.clock, tries, SECOND, 5 * MINUTE),
      because,
    });
    if (error instanceof FlickrError && error.remedy === 'reconnect') this.needsProbe = true;
    if (error instanceof FlickrError && ++this.streaks.failures >= OUTAGE_STREAK) {
      this.needsProbe = true;
      this.hold('all', 'retry', `${error.message} Trying again.`, this.nextHold(SECOND, MINUTE));
    }
    return false;
  }

  /** Handles the failures that are not the step's own fault. Returns false for the others. */
  private holdFor(error: unknown, step: Step | null): boolean {
    if (error instanceof SaveError || codeOf(error) === 'ENOSPC') {
      const message =
        error instanceof SaveError
          ? error.message
          : 'The disk is too full to prepare the next photo. Free some space.';
      this.hold('all', 'disk', message, 10 * SECOND);
    } else if (!(error instanceof FlickrError)) return false;
    // A refusal by a proxy may be of this one request. If it is of all, the probe will show that.
    else if (step && error.remedy === 'reconnect' && error.failure.kind === 'http') return false;
    // Code 99 also refuses single items, such as a favourite.
    else if (step && hasCode(error, 99) && step.kind !== 'upload' && step.kind !== 'survey') return false;
    else if (error.remedy === 'reconnect') this.holdForOutage('offline', error.message);
    else if (error.remedy === 'sign-in') {
      const message = hasCode(error, 99)
        ? 'This sign-in may not change photos on Flickr. Sign in again.'
        : error.message;
      this.hold('all', 'sign-in', message, null);
    } else if (error.remedy === 'slow-down') {
      const wait =
        error.retryAfter === null
          ? this.nextHold(4 * SECOND, 10 * MINUTE)
          : Math.min(24 * HOUR, Math.max(error.retryAfter, SECOND));
      this.hold(hasCode(error, 14) ? 'uploads' : 'all', 'rate-limit', error.message, wait);
    } else if (step?.kind === 'upload' && hasCode(error, 6, 7)) {
      this.hold('uploads', 'account-full', `${error.message} Make room or upgrade it, then resume.`, null);
    } else if (step?.kind === 'edit' && step.edit === 'location' && hasCode(error, 7)) {
      if (this.opensAt('locations') <= this.clock.now()) {
        this.streaks.locations = this.holds.has('locations') ? this.streaks.locations + 1 : 1;
        this.hold(
          'locations',
          'geo-setting',
          GEO_MESSAGE,
          backoff(this.clock, this.streaks.locations, 4 * SECOND, 2 * MINUTE),
        );
      }
    } else return false;
    return true;
  }

  private holdForOutage(reason: Wait['reason'], message: string): void {
    // The outage explains the failures that led up to it.
    this.tries.clear();
    this.needsProbe = true;
    this.hold('all', reason, message, this.nextHold(SECOND, reason === 'offline' ? 10 * SECOND : MINUTE));
  }

  /** Requests that fail together count once. */
  private nextHold(first: number, longest: number): number {
    if (this.opensAt('all') <= this.clock.now()) this.streaks.holds++;
    return backoff(this.clock, Math.max(1, this.streaks.holds), first, longest);
  }

  private hold(scope: Scope, reason: Wait['reason'], message: string, wait: number | null): void {
    const until = wait === null ? null : this.clock.now() + wait;
    if ((until ?? Infinity) >= this.opensAt(scope)) this.holds.set(scope, { reason, message, until });
  }

  private liftIfOver(scope: Scope): void {
    if (this.opensAt(scope) <= this.clock.now()) this.holds.delete(scope);
  }
}
