import type { FaultEffect, FaultSubject } from './faults';
import type { Args } from './state';

/** The in-app demo may run for days, so the log forgets its older half at this length. */
const LONGEST_LOG = 200_000;

export interface LoggedCall {
  kind: FaultSubject['kind'];
  /** The API method's name, `upload`, `replace`, or the path of an OAuth or image request. */
  method: string;
  /** Without the OAuth parameters. An upload's also hold `filename`. */
  args: Args;
  writes: boolean;
  /** When the request began, in milliseconds on the injected clock. */
  time: number;
  via: 'http' | 'direct';
  /** `ok`, `error 3`, an `oauth_problem` or `aborted`; absent when the request was not acted on. */
  outcome?: string;
  fault?: FaultEffect['kind'];
  firstByteAt?: number;
  lastByteAt?: number;
  bytes?: number;
}

export class RequestLog {
  #entries: LoggedCall[] = [];

  /** Returns the live entry, for the caller to complete as the request goes on. */
  add(entry: LoggedCall): LoggedCall {
    if (this.#entries.length >= LONGEST_LOG) this.#entries.splice(0, LONGEST_LOG / 2);
    this.#entries.push(entry);
    return entry;
  }

  all(): LoggedCall[] {
    return this.#entries.map((entry) => ({ ...entry }));
  }

  clear(): void {
    this.#entries = [];
  }
}

export function outcomeOf(answer: { stat: 'ok' } | { stat: 'fail'; code: number }): string {
  return answer.stat === 'ok' ? 'ok' : `error ${answer.code}`;
}
