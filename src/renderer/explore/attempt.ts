import { messageOf } from '../../shared/errors';
import type { Trouble } from '../../shared/explore-contract';

/** For `catch`, so that a request which throws is shown like any other trouble. */
export function failedAttempt(error: unknown): { value: null; trouble: Trouble } {
  return { value: null, trouble: { kind: 'failed', message: messageOf(error), until: null } };
}
