import { request } from '../app/bridge';
import { sameMembers } from './order';

const INTERVAL_MILLIS = 100;

/** Tells the main process which tiles are drawn, so that it stops making pictures for the rest. */
export class ShowingReporter {
  #drawn: number[] = [];
  #told: number[] = [];
  #due = false;

  report(ids: number[]): void {
    this.#drawn = ids;
    if (this.#due) return;
    this.#due = true;
    setTimeout(() => this.#tell(), INTERVAL_MILLIS);
  }

  #tell(): void {
    this.#due = false;
    if (sameMembers(this.#drawn, this.#told)) return;
    this.#told = this.#drawn;
    // If this fails, a few pictures are made for nothing, which the user need not hear about.
    request('grid.showing', { ids: this.#told }).catch(() => {});
  }
}
