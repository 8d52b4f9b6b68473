import { hasCommandKey, shortcutKey } from '../app/keys';
import type { Services } from '../app/services';
import type { Culler } from '../culling/culler';
import type { Organiser } from '../organise/organiser.svelte';
import type { Viewing } from '../viewer/viewing.svelte';
import { boxOf, clamp, indexAcrossRows } from './geometry';
import type { GridModel } from './grid-model.svelte';
import type { Nudge, PhotoActions } from './photo-actions.svelte';

const NUDGES: Partial<Record<string, Nudge>> = {
  ArrowLeft: 'earlier',
  ArrowRight: 'later',
  ArrowUp: 'up',
  ArrowDown: 'down',
  Home: 'start',
  End: 'end',
};

/** The keys that work while the grid has the focus. */
export class GridKeyboard {
  readonly #grid: GridModel;
  readonly #actions: PhotoActions;
  readonly #culler: Culler;
  readonly #viewing: Viewing;
  readonly #organiser: Organiser;
  readonly #edit: () => void;
  /** A run of ups and downs keeps to one upright line, as a text caret does. */
  #column: { index: number; x: number } | null = null;

  constructor({ grid, actions, culler, viewing, organiser }: Services, edit: () => void) {
    this.#grid = grid;
    this.#actions = actions;
    this.#culler = culler;
    this.#viewing = viewing;
    this.#organiser = organiser;
    this.#edit = edit;
  }

  /** Tells whether the key was used. */
  handle(event: KeyboardEvent): boolean {
    if (this.#culler.handleKey(event, this.#grid.selection.ids)) return true;
    const nudge = NUDGES[event.key];
    if (event.altKey) {
      if (nudge) this.#actions.nudge(nudge);
      return nudge !== undefined;
    }
    return this.#navigate(event) || this.#command(event);
  }

  #command(event: KeyboardEvent): boolean {
    const { selection } = this.#grid;
    // On a Mac the system keeps Cmd+Space, so Ctrl+Space serves there too.
    const modified = hasCommandKey(event) || (event.ctrlKey && event.key === ' ');
    switch (`${modified ? 'mod+' : ''}${shortcutKey(event)}`) {
      case 'escape':
        selection.clear();
        return true;
      case ' ':
        if (!event.repeat) this.#viewing.open();
        return true;
      case 'mod+ ':
        if (selection.active !== null) selection.toggle(selection.active);
        return true;
      case 'enter':
      case 'f2':
        this.#edit();
        return true;
      case 'm':
        this.#actions.askPosition();
        return true;
      case 'delete':
      case 'backspace':
      case 'mod+backspace':
        if (event.repeat) return true;
        if (event.shiftKey && !this.#grid.showsDrafts) this.#organiser.deleteSelection();
        else void this.#actions.remove();
        return true;
      default:
        return false;
    }
  }

  #navigate(event: KeyboardEvent): boolean {
    const { listing, selection, viewport } = this.#grid;
    const destination = this.#destination(event.key);
    if (destination === null) return false;
    const index = clamp(destination, 0, listing.count - 1);
    const id = listing.order.ids[index];
    if (id === undefined) return true;
    if (event.shiftKey) selection.extendTo(id, hasCommandKey(event));
    else if (hasCommandKey(event)) selection.activate(id);
    else selection.set([id]);
    viewport.reveal(index);
    return true;
  }

  #destination(key: string): number | null {
    const { activeIndex, listing, viewport } = this.#grid;
    if (key === 'Home') return 0;
    if (key === 'End') return listing.count - 1;
    if (!/^(Arrow|Page)/.test(key)) return null;
    if (activeIndex < 0) return viewport.firstOnScreen;
    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      this.#column = null;
      return activeIndex + (key === 'ArrowLeft' ? -1 : 1);
    }
    const distance = key.startsWith('Page') ? viewport.height * 0.9 : 1;
    return this.#acrossRows(activeIndex, key.endsWith('Up') ? -distance : distance);
  }

  #acrossRows(from: number, distance: number): number {
    const { layout } = this.#grid.viewport;
    const box = boxOf(layout, from);
    if (!box) return from;
    const x = this.#column?.index === from ? this.#column.x : box.left + box.width / 2;
    this.#column = { index: indexAcrossRows(layout, from, x, distance), x };
    return this.#column.index;
  }
}
