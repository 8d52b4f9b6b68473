import { request } from '../app/bridge';
import type { Feedback } from '../app/feedback.svelte';

/** Whether the first-run screen, which is also the sign-in screen, covers the window. */
export class WelcomeScreen {
  #shown: boolean;
  #firstRun: boolean;
  readonly #feedback: Feedback;

  constructor(firstRun: boolean, feedback: Feedback) {
    this.#shown = $state(firstRun);
    this.#firstRun = firstRun;
    this.#feedback = feedback;
  }

  get shown(): boolean {
    return this.#shown;
  }

  open(): void {
    this.#shown = true;
  }

  close(): void {
    this.#shown = false;
    if (this.#firstRun) void this.#feedback.attempt(request('app.welcomed', {}));
    this.#firstRun = false;
  }
}
