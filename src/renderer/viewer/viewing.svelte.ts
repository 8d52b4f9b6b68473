import { tick } from 'svelte';
import type { GridModel } from '../grid/grid-model.svelte';

/** The large view shows the grid's active photo, so the two cannot drift apart. */
export class Viewing {
  #isOpen = $state(false);
  readonly #grid: GridModel;

  constructor(grid: GridModel) {
    this.#grid = grid;
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** Leaves the selection as it is until the user moves on. */
  open(id = this.#grid.selection.active): void {
    const { selection, listing, viewport } = this.#grid;
    if (listing.count === 0) return;
    if (id === null) this.show(viewport.firstOnScreen);
    else if (selection.has(id)) selection.activate(id);
    else selection.set([id]);
    viewport.reveal(this.#grid.activeIndex);
    this.#isOpen = true;
  }

  show(index: number): void {
    const id = this.#grid.listing.order.ids[index];
    if (id !== undefined) this.#grid.showPhotos([id]);
  }

  close(): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    // The grid is inert until the page has caught up.
    void tick().then(() => this.#grid.viewport.focus());
  }
}
