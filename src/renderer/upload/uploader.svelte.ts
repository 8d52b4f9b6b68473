import type { WelcomeScreen } from '../account/welcome-screen.svelte';
import { request } from '../app/bridge';
import type { MainState } from '../app/main-state.svelte';
import type { Entries } from '../inspector/entries.svelte';
import { Task } from '../ui/task.svelte';

/** Starts and steers the upload, for the button, the shortcut and the menu alike. */
export class Uploader {
  readonly starting = new Task();
  readonly steering = new Task();
  readonly #main: MainState;
  readonly #entries: Entries;
  readonly #welcome: WelcomeScreen;

  constructor(main: MainState, entries: Entries, welcome: WelcomeScreen) {
    this.#main = main;
    this.#entries = entries;
    this.#welcome = welcome;
  }

  start(): void {
    if (this.starting.busy || this.#main.uploadSummary.count === 0) return;
    void this.starting.run(async () => {
      await this.#entries.applyAll();
      if (this.#main.account.status !== 'signed-in') return this.#welcome.open();
      await request('upload.start', {});
      // The user has moved on from the list of skipped files.
      if (this.#main.importing?.running === false) await request('import.dismiss', {});
    });
  }

  steer(action: 'pause' | 'resume' | 'cancel'): void {
    void this.steering.run(() => request(`upload.${action}`, {}));
  }
}
