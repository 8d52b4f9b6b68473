import type { Attachment } from 'svelte/attachments';
import { slotAt, type Point, type Slot } from './geometry';
import type { Gesture } from './gesture';
import type { GridModel } from './grid-model.svelte';
import type { PhotoActions } from './photo-actions.svelte';
import { positionAtSlot } from './ranking';

export interface DropTarget {
  /** What a drop would do, shown beside the pointer. */
  hint: string;
  drop(ids: number[]): void;
}

/** Photos in hand: on their way to another rank, or to a tag or an album anywhere in the window. */
export class PhotoDrag {
  /** The photo that was pressed, and all that came with it. */
  held = $state.raw<{ lead: number; ids: number[]; isSelection: boolean } | null>(null);
  pointer = $state.raw<Point>({ x: 0, y: 0 });
  slot = $state.raw<Slot | null>(null);
  hint = $state<string | null>(null);
  readonly #targets = new WeakMap<Element, DropTarget>();
  #over: Element | null = null;
  readonly #grid: GridModel;
  readonly #actions: PhotoActions;

  constructor(grid: GridModel, actions: PhotoActions) {
    this.#grid = grid;
    this.#actions = actions;
  }

  /** Makes an element take drops. It has `data-drop-over` while photos are held over it. */
  target(target: DropTarget): Attachment {
    return (element) => {
      this.#targets.set(element, target);
      return () => this.#targets.delete(element);
    };
  }

  tagTarget(tag: string): Attachment {
    return this.target({ hint: `Tag “${tag}”`, drop: (ids) => this.#actions.addTag(ids, tag) });
  }

  albumTarget(album: { id: number; title: string }): Attachment {
    return this.target({
      hint: `Add to “${album.title}”`,
      drop: (ids) => this.#actions.addToAlbum(ids, album),
    });
  }

  holds(id: number): boolean {
    return (
      this.held !== null && (this.held.isSelection ? this.#grid.selection.has(id) : this.held.lead === id)
    );
  }

  /** An unselected photo is dragged alone and leaves the selection be, so that its chips stay to drop on. */
  begin(lead: number): Gesture {
    const { selection } = this.#grid;
    const isSelection = selection.has(lead);
    const ids = isSelection ? selection.ids : [lead];
    this.held = { lead, ids, isSelection };
    return {
      scrollsFromOutside: false,
      move: (point) => this.#move(point, ids),
      finish: () => {
        if (this.#over) this.#targets.get(this.#over)?.drop(ids);
        else if (this.slot) this.#rank(ids, this.slot);
        this.#release();
      },
      cancel: () => this.#release(),
    };
  }

  #move(point: Point, ids: number[]): void {
    const { viewport, ranked } = this.#grid;
    this.pointer = point;
    let element = document.elementFromPoint(point.x, point.y);
    while (element && !this.#targets.has(element)) element = element.parentElement;
    this.#hover(element);

    const { left, right } = viewport.bounds();
    const ranks = ranked && !element && point.x >= left && point.x <= right;
    const slot = (ranks && slotAt(viewport.layout, viewport.fromWindow(point))) || null;
    if (element) this.hint = this.#targets.get(element)?.hint ?? null;
    else if (!slot) this.hint = null;
    else if (slot.index !== this.slot?.index) this.hint = `Position ${this.#positionAt(slot, ids) + 1}`;
    this.slot = slot;
  }

  #rank(ids: number[], slot: Slot): void {
    if (!this.held?.isSelection) this.#grid.selection.set(ids);
    this.#actions.moveTo(this.#positionAt(slot, ids));
  }

  #positionAt(slot: Slot, ids: number[]): number {
    return this.#actions.wholePosition(ids, positionAtSlot(this.#grid.listing.order, ids, slot.index));
  }

  #hover(element: Element | null): void {
    if (element === this.#over) return;
    this.#over?.removeAttribute('data-drop-over');
    element?.setAttribute('data-drop-over', '');
    this.#over = element;
  }

  #release(): void {
    this.#hover(null);
    this.held = this.slot = this.hint = null;
  }
}
