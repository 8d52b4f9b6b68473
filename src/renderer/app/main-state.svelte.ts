import type { State } from '../../shared/contract';

/** The window's copy of what the main process owns. Each part is replaced whole, and is reactive alone. */
export class MainState implements State {
  account: State['account'];
  overview: State['overview'];
  history: State['history'];
  uploadSummary: State['uploadSummary'];
  activity: State['activity'];
  importing: State['importing'];
  settings: State['settings'];
  notices: State['notices'];
  sync: State['sync'];

  constructor(state: State) {
    this.account = $state.raw(state.account);
    this.overview = $state.raw(state.overview);
    this.history = $state.raw(state.history);
    this.uploadSummary = $state.raw(state.uploadSummary);
    this.activity = $state.raw(state.activity);
    this.importing = $state.raw(state.importing);
    this.settings = $state.raw(state.settings);
    this.notices = $state.raw(state.notices);
    this.sync = $state.raw(state.sync);
  }

  update(changes: Partial<State>): void {
    Object.assign(this, changes);
  }
}
