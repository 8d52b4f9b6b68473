import type { Api } from '../../flickr/api';
import type { FlickrPhoto } from '../../flickr/photo-schemas';
import type { Library } from '../../library/library';
import { SECOND, type Clock } from '../../system/clock';
import type { Files } from '../files';
import type { Link } from '../link';
import type { MissingFiles } from '../missing-files';
import type { SendRules } from '../plan/sending';

/** How long a new photo or album may be missing from Flickr's lists: a minute, and half as much again. */
export const LIST_LAG = 90 * SECOND;

/** What the outbox has learnt since it started. Losing it costs calls, never correctness. */
export class Recollection {
  readonly surveyed = new Set<number>();
  /** Photos outside the batch that were read lately, so that a write will not overwrite a change made elsewhere. */
  readonly checked = new Set<number>();
  readonly byHash = new Map<string, FlickrPhoto>();
  /** The longest that a ticket has been seen at work. */
  slowestTicket = 0;
  private readonly rounds = new Map<string, number>();

  /** Counts another go at something that Flickr has not yet shown to be done. */
  nextRound(key: string): number {
    const round = this.roundsOf(key) + 1;
    this.rounds.set(key, round);
    return round;
  }

  roundsOf(key: string): number {
    return this.rounds.get(key) ?? 0;
  }

  forgetRounds(key?: string): void {
    if (key) this.rounds.delete(key);
    else this.rounds.clear();
  }
}

export interface StepContext {
  api: Api;
  library: Library;
  files: Files;
  missingFiles: Pick<MissingFiles, 'add'>;
  link: Link;
  clock: Clock;
  memory: Recollection;
  signal: AbortSignal;
  nsid: string;
  rules(): SendRules;
  /** Unix seconds on Flickr's clock. */
  flickrNow(): number;
  /** From here on the step is not interrupted by a pause or a cancel, as its answer is worth having. */
  passPointOfNoReturn(): void;
  onProgress(): void;
}

/** Asks for the step to be planned again no sooner than this. With `because`, the user is told of the wait. */
export interface Later {
  after: number;
  because?: string;
}

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most steps simply end
export type StepResult = Later | void;

/** Waits that grow with each round, and add up to LIST_LAG by the tenth. */
export function pollDelay(round: number): number {
  return Math.min(20 * SECOND, 0.5 * SECOND * 1.7 ** (round - 1));
}
export const ROUNDS_OF_LAG = 10;
