import { UserError } from '../../shared/errors';

/** The command line itself is wrong, so nothing was done. */
export class UsageError extends UserError {
  override name = 'UsageError';
}
