import type { SortKey } from '../../shared/contract';
import { count } from '../../shared/format';
import { request } from '../app/bridge';
import type { Feedback } from '../app/feedback.svelte';
import type { History } from '../app/history.svelte';
import { boxOf, indexAcrossRows } from './geometry';
import type { GridModel } from './grid-model.svelte';
import { planMove, positionAtSlot, positionInWhole } from './ranking';

export type Nudge = 'earlier' | 'later' | 'up' | 'down' | 'start' | 'end';

/** What the pointer, the keyboard and the menus can all do to photos in the grid. */
export class PhotoActions {
  askingPosition = $state(false);
  /** Tiles glide to their new places after a move, and at no other time. */
  gliding = $state(false);
  #glideTimer: ReturnType<typeof setTimeout> | undefined;
  readonly #grid: GridModel;
  readonly #history: History;
  readonly #feedback: Feedback;

  constructor(grid: GridModel, history: History, feedback: Feedback) {
    this.#grid = grid;
    this.#history = history;
    this.#feedback = feedback;
  }

  /** Whether there is a selection that can be ranked or removed. */
  get available(): boolean {
    return this.#grid.ranked && this.#grid.selection.ids.length > 0;
  }

  askPosition(): void {
    this.askingPosition = this.available;
  }

  /** The index in the whole list that the photos get when they are put at `position` among those shown. */
  wholePosition(ids: number[], position: number): number {
    const { value, order, wholeOrder, filtered } = this.#grid.listing;
    // What looks like no move must not carry a photo past hidden ones.
    if (filtered && !planMove(value, ids, position)) return wholeOrder.indexOf(order.arrange(ids)[0] ?? null);
    return positionInWhole(order, wholeOrder, ids, position);
  }

  /** Ranks the selection so that its first photo has the index `position` in the whole list. */
  moveTo(position: number): void {
    const { listing, selection } = this.#grid;
    const ids = listing.order.arrange(selection.ids);
    const move = this.available && planMove(listing.whole, ids, position);
    if (!move) return;
    this.#glide();
    listing.anticipate(move.listing);
    const { before } = move;
    const id = this.#albumId;
    const moving =
      id === null
        ? request('photos.move', { ids, before })
        : request('albums.movePhotos', { id, ids, before });
    void this.#feedback.attempt(moving).then((moved) => {
      if (moved)
        this.#feedback.announce(
          `Moved ${count(ids.length, 'photo')} to position ${move.position + 1} of ${listing.whole.ids.length}.`,
        );
      return listing.refresh();
    });
  }

  /** As `moveTo`, and scrolls after the photos. */
  moveAndFollow(position: number): void {
    this.moveTo(position);
    this.#grid.viewport.reveal(this.#grid.activeIndex);
  }

  nudge(direction: Nudge): void {
    if (!this.available) return;
    const { listing, selection } = this.#grid;
    if (direction === 'start') this.moveAndFollow(0);
    else if (direction === 'end') this.moveAndFollow(listing.whole.ids.length);
    else this.moveAndFollow(this.wholePosition(selection.ids, this.#positionAfter(direction)));
  }

  /** Sorts the selection among its own places, or everything. */
  async sort(by: SortKey, onlySelection: boolean): Promise<void> {
    const ids = onlySelection ? this.#grid.selection.ids : null;
    const id = this.#albumId;
    const sorting =
      id === null ? request('photos.sort', { ids, by }) : request('albums.sortPhotos', { id, ids, by });
    if (await this.#feedback.attempt(sorting)) {
      this.#glide();
      this.#feedback.announce(by === 'reverse' ? 'Order reversed.' : 'Photos sorted.');
    }
  }

  async remove(): Promise<void> {
    if (!this.available) return;
    const { listing, selection } = this.#grid;
    const ids = listing.order.arrange(selection.ids);
    const place = listing.order.indexOf(ids[0] ?? null);
    const album = this.#albumId;
    const removing =
      album === null
        ? request('photos.remove', { ids })
        : request('photos.edit', { ids, edit: { removeAlbums: [album] } });
    if (!(await this.#feedback.attempt(removing))) return;
    await listing.refresh();
    const removed = album === null ? ids.filter((id) => listing.order.indexOf(id) < 0).length : ids.length;
    if (removed === 0) return;
    const next = listing.order.ids[Math.min(place, listing.count - 1)];
    if (next !== undefined && album === this.#albumId && selection.ids.length === 0) selection.set([next]);
    this.#feedback.show({
      message: `Removed ${count(removed, 'photo')} from the ${album === null ? 'list' : 'album'}.`,
      action: { label: 'Undo', run: () => this.#history.undo() },
    });
  }

  async addTag(ids: number[], tag: string): Promise<void> {
    if (await this.#feedback.attempt(request('photos.edit', { ids, edit: { addTags: [tag] } }))) {
      this.#feedback.show({ message: `Tagged ${count(ids.length, 'photo')} “${tag}”.` });
    }
  }

  async addToAlbum(ids: number[], album: { id: number; title: string }): Promise<void> {
    if (await this.#feedback.attempt(request('photos.edit', { ids, edit: { addAlbums: [album.id] } }))) {
      this.#feedback.show({ message: `Added ${count(ids.length, 'photo')} to “${album.title}”.` });
    }
  }

  get #albumId(): number | null {
    const { view } = this.#grid;
    return view.kind === 'album' ? view.id : null;
  }

  #positionAfter(direction: Exclude<Nudge, 'start' | 'end'>): number {
    const { listing, selection, viewport } = this.#grid;
    const ids = listing.order.arrange(selection.ids);
    const first = listing.order.indexOf(ids[0] ?? null);
    const last = listing.order.indexOf(ids.at(-1) ?? null);
    const acrossRows = (index: number, distance: number): number => {
      const box = boxOf(viewport.layout, index);
      return box ? indexAcrossRows(viewport.layout, index, box.left + box.width / 2, distance) : index;
    };
    switch (direction) {
      case 'earlier':
        return first - 1;
      case 'later':
        return positionAtSlot(listing.order, ids, last + 2);
      case 'up':
        return acrossRows(first, -1);
      case 'down':
        return positionAtSlot(listing.order, ids, acrossRows(last, 1) + 1);
    }
  }

  #glide(): void {
    this.gliding = true;
    clearTimeout(this.#glideTimer);
    this.#glideTimer = setTimeout(() => (this.gliding = false), 300);
  }
}
