import type { ConsoleAnswer, ConsoleCall, ConsoleQuestion, Trouble } from '../../shared/explore-contract';
import { request } from '../app/bridge';
import { failedAttempt } from '../explore/attempt';

/** One call at a time, from asking for it to its answer. */
export class Caller {
  call = $state.raw<ConsoleCall | null>(null);
  answer = $state.raw<ConsoleAnswer | null>(null);
  question = $state.raw<ConsoleQuestion | null>(null);
  trouble = $state.raw<Trouble | null>(null);
  busy = $state(false);

  async send(call: ConsoleCall, confirmed = false): Promise<void> {
    if (this.busy) return;
    this.call = call;
    this.answer = this.question = this.trouble = null;
    this.busy = true;
    const { value, trouble } = await request('console.call', { call, confirmed }).catch(failedAttempt);
    this.busy = false;
    this.trouble = trouble;
    if (value?.kind === 'question') this.question = value;
    else this.answer = value;
  }

  /** A call that writes is asked about again unless `confirmed`. */
  async repeat(confirmed = false): Promise<void> {
    if (this.call) await this.send(this.call, confirmed);
  }
}
