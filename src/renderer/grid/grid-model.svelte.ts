import type { Filter, View } from '../../shared/views';
import type { Feedback } from '../app/feedback.svelte';
import { sameView, type SavedWorkspace } from '../app/workspace.svelte';
import { LiveListing } from './listing.svelte';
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
  #changingFilter = false;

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
      (previous) => this.#followListing(previous),
    );
  }

  get view(): View {
    return this.#workspace.view;
  }

  /** Only the photos to upload have a rank, and only they can be taken off their list. */
  get showsDrafts(): boolean {
    return this.view.kind === 'drafts';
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
    if (!this.listing.filtered && !Object.values(filter).some(Boolean)) return;
    this.#changingFilter = true;
    await this.listing.filterBy(filter);
    this.#changingFilter = false;
    this.viewport.scrollToStart();
    this.viewport.reveal(this.activeIndex);
  }

  /** Selects the photos and scrolls to the first, if any of them is in this view. */
  showPhotos(ids: number[]): void {
    if (!ids.some((id) => this.listing.order.indexOf(id) >= 0)) return;
    this.selection.set(ids);
    this.viewport.reveal(this.activeIndex);
  }

  #followListing(previous: Order): void {
    const { selection, listing } = this;
    const { active } = selection;
    selection.prune();
    this.viewport.forgetPlace();
    if (active === null || selection.active !== null || !listing.filtered || this.#changingFilter) return;
    // A photo that is rated out of the filter hands over to the next, so that culling can go on by key.
    const later = previous.ids.subarray(previous.indexOf(active));
    const next = later.find((id) => listing.order.indexOf(id) >= 0) ?? listing.order.ids.at(-1);
    if (next === undefined) return;
    if (selection.ids.length > 0) selection.activate(next);
    else this.showPhotos([next]);
  }
}
