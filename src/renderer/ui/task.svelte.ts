import { messageOf } from '../../shared/errors';
import { Declined } from '../app/declined';

/** The state of what one control sets off, so that its error can be shown beside it. */
export class Task {
  busy = $state(false);
  error = $state<string | null>(null);

  /** Tells whether the work succeeded. */
  async run(work: () => Promise<unknown>): Promise<boolean> {
    this.busy = true;
    this.error = null;
    try {
      await work();
      return true;
    } catch (error) {
      if (!(error instanceof Declined)) this.error = messageOf(error);
      return false;
    } finally {
      this.busy = false;
    }
  }
}
