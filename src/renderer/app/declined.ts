import { UserError } from '../../shared/errors';

/** The user was asked about a change and said no, which needs no error message. */
export class Declined extends UserError {
  constructor() {
    super('Nothing was changed.');
  }
}
