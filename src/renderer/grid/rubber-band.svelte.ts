import { clamp, indicesIn, rectBetween, type Point, type Rect } from './geometry';
import type { Gesture } from './gesture';
import type { GridModel } from './grid-model.svelte';
import { sameIds } from './order';
import { MARGIN } from './viewport.svelte';

/** Selects by geometry and not by element, so it takes in tiles that have scrolled out of the page. */
export class RubberBand {
  rect = $state.raw<Rect | null>(null);
  readonly #grid: GridModel;

  constructor(grid: GridModel) {
    this.#grid = grid;
  }

  /** `origin` is in the layout's coordinates. */
  begin(origin: Point, adding: boolean): Gesture {
    const { selection, viewport, listing } = this.#grid;
    const before = selection.ids;
    let caught: number[] | null = null;
    return {
      scrollsFromOutside: true,
      move: (point) => {
        const { x, y } = viewport.fromWindow(point);
        const { layout, top, height } = viewport;
        const rect = rectBetween(origin, {
          x: clamp(x, -MARGIN, layout.width + MARGIN),
          y: clamp(y, top, top + height),
        });
        this.rect = rect;
        const ids = indicesIn(layout, rect).map((index) => listing.order.ids[index] ?? 0);
        if (caught && sameIds(ids, caught)) return;
        caught = ids;
        selection.set(adding ? before.concat(ids) : ids);
      },
      finish: () => (this.rect = null),
      cancel: () => {
        this.rect = null;
        selection.set(before);
      },
    };
  }
}
