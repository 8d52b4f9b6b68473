import type { GridModel } from '../grid/grid-model.svelte';
import { request } from './bridge';
import type { Feedback } from './feedback.svelte';

/** Undo and redo. The steps live in the main process; this shows the user what each one touched. */
export class History {
  /** Rises with each step, which tells a field to let go of what was typed into it. */
  stepsTaken = $state(0);
  readonly #grid: GridModel;
  readonly #feedback: Feedback;

  constructor(grid: GridModel, feedback: Feedback) {
    this.#grid = grid;
    this.#feedback = feedback;
  }

  undo(): void {
    void this.#feedback.attempt(this.#take('history.undo', 'Undone'));
  }

  redo(): void {
    void this.#feedback.attempt(this.#take('history.redo', 'Redone'));
  }

  async #take(name: 'history.undo' | 'history.redo', verb: string): Promise<void> {
    const step = await request(name, {});
    if (!step) return;
    this.stepsTaken++;
    this.#feedback.show({ message: `${verb}: ${step.label}` });
    const { listing, selection } = this.#grid;
    await listing.refresh();
    // A step inside the selection is in plain sight already, and so is one that touched everything.
    const inSight = step.ids.length >= listing.value.unfiltered || step.ids.every((id) => selection.has(id));
    if (!inSight) this.#grid.showPhotos(step.ids);
  }
}
