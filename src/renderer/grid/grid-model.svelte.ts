import type { Filter, View } from '../../shared/views';
import type { Feedback } from '../app/feedback.svelte';
import { sameView, type SavedWorkspace } from '../app/workspace.svelte';
import { compactFilter } from '../find/filters';
import { isRanked, LiveListing } from './listing.svelte';
import type { Order } from './order';
import { PictureTraffic } from './picture-traffic.svelte';
import { Selection } from './selection.svelte';
import { TileCache } from './tile-cache';
import { Viewport } from './viewport.svelte';

/** The grid as data. Components only draw it. */
export class GridModel {
  readonly listing: LiveListing;
  readonly selection: Selection;
  readonly viewport: Viewport;
  readonly tiles: TileCache;
  readonly pictures = new PictureTraffic();
  readonly #workspace: SavedWorkspace;
  #filtersChanging = 0;

  constructor(workspace: SavedWorkspace, feedback: Feedback) {
    this.#workspace = workspace;
    this.tiles = new TileCache(feedback);
    this.selection = new Selection(() => this.listing.order);
    this.viewport = new Viewport(
      () => this.listing.value.aspects,
      () => this.activeIndex,
      workspace,
    );
    this.listing = new LiveListing(
      () => workspace.view,
      (change) => this.#changeListing(change),
    );
  }

  get view(): View {
    return this.#workspace.view;
  }

  get showsDrafts(): boolean {
    return this.view.kind === 'drafts';
  }

  /** The photos can be ranked, and taken off the list or out of the album. */
  get ranked(): boolean {
    return isRanked(this.view);
  }

  get byDate(): boolean {
    return this.view.kind === 'published' || this.view.kind === 'lacking';
  }

  /** -1 when the keyboard is on no photo. */
  get activeIndex(): number {
    return this.listing.order.indexOf(this.selection.active);
  }

  async open(view: View): Promise<void> {
    if (sameView(view, this.view)) return;
    this.#workspace.view = view;
    this.viewport.scrollToStart();
    await this.listing.reload();
  }

  /** Keeps those of the selected photos that pass. */
  async filterBy(filter: Filter): Promise<void> {
    const compact = compactFilter(filter);
    if (JSON.stringify(compact) === JSON.stringify(this.listing.filter)) return;
    this.#filtersChanging++;
    await this.listing.filterBy(compact);
    this.#filtersChanging--;
    this.viewport.scrollToStart();
    this.viewport.reveal(this.activeIndex);
  }

  changeFilter(changes: Filter): Promise<void> {
    return this.filterBy({ ...this.listing.filter, ...changes });
  }

  clearFilter(): Promise<void> {
    return this.filterBy({ order: this.listing.filter.order });
  }

  /** Selects the photos and scrolls to the first, if any of them is in this view. */
  showPhotos(ids: number[]): void {
    if (!ids.some((id) => this.listing.order.indexOf(id) >= 0)) return;
    this.selection.set(ids);
    this.viewport.reveal(this.activeIndex);
  }

  /** Photos that a sync adds or removes further up must not move those on screen. */
  #changeListing(change: () => void): void {
    const previous = this.listing.order;
    this.viewport.searching = !!this.listing.filter.query;
    if (this.ranked || this.#filtersChanging > 0) change();
    else this.viewport.holdStill(change, (index) => this.listing.order.indexOf(previous.ids[index] ?? null));
    this.#followListing(previous);
  }

  #followListing(previous: Order): void {
    const { selection, listing } = this;
    const { active } = selection;
    selection.prune();
    this.viewport.forgetPlace();
    if (active === null || selection.active !== null || !listing.filtered || this.#filtersChanging > 0)
      return;
    // A photo that is rated out of the filter hands over to the next, so that culling can go on by key.
    const later = previous.ids.subarray(previous.indexOf(active));
    const next = later.find((id) => listing.order.indexOf(id) >= 0) ?? listing.order.ids.at(-1);
    if (next === undefined) return;
    if (selection.ids.length > 0) selection.activate(next);
    else this.showPhotos([next]);
  }
}
