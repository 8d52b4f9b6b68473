import { messageOf } from '../../shared/errors';
import type { Filter, Listing, View } from '../../shared/views';
import { request } from '../app/bridge';
import { Coalescer } from '../app/coalescer';
import { narrows } from '../find/filters';
import { Order, sameIds } from './order';
import { narrow } from './ranking';

const EMPTY: Listing = {
  ids: new Uint32Array(),
  aspects: new Float32Array(),
  unfiltered: 0,
  months: [],
  partial: false,
};

/** In these views the order is the user's own. */
export const isRanked = ({ kind }: View): boolean => kind === 'drafts' || kind === 'album';

/** The ids and shapes of the photos in the current view. */
export class LiveListing {
  #value = $state.raw(EMPTY);
  #whole = $state.raw(EMPTY);
  #filter = $state.raw<Filter>({});
  readonly order = $derived(new Order(this.#value.ids));
  /** With the photos that the filter hides, so that a place in it is a true rank. */
  readonly wholeOrder = $derived(this.#whole === this.#value ? this.order : new Order(this.#whole.ids));
  error = $state<string | null>(null);
  readonly #loader: Coalescer;
  readonly #onChange: (change: () => void) => void;
  #awaitingWhole: (() => void)[] = [];

  /** `onChange` makes the change, so that it can look at the grid before and after. */
  constructor(view: () => View, onChange: (change: () => void) => void) {
    this.#onChange = onChange;
    this.#loader = new Coalescer(async (isCurrent) => {
      const list = (filter: Filter): Promise<Listing> => request('grid.list', { view: view(), filter });
      try {
        const needsRanks = this.filtered && isRanked(view());
        const [listing, whole] = await Promise.all([list(this.#filter), needsRanks ? list({}) : null]);
        if (!isCurrent()) return;
        const unchanged =
          !whole && this.#whole === this.#value && this.error === null && this.#shows(listing);
        if (!unchanged) this.#show(listing, whole ?? listing);
      } catch (error) {
        if (isCurrent()) this.error = messageOf(error);
      } finally {
        if (!this.#isPartial) for (const resolve of this.#awaitingWhole.splice(0)) resolve();
      }
    });
  }

  get filter(): Filter {
    return this.#filter;
  }

  get filtered(): boolean {
    return narrows(this.#filter);
  }

  get whole(): Listing {
    return this.#whole;
  }

  get value(): Listing {
    return this.#value;
  }

  get count(): number {
    return this.#value.ids.length;
  }

  get loading(): boolean {
    return (this.#value === EMPTY || (this.#value.partial && this.count === 0)) && this.error === null;
  }

  get #isPartial(): boolean {
    return this.#value.partial && this.error === null;
  }

  /** Resolves when a large library has been read to its end. */
  async complete(): Promise<void> {
    if (this.#isPartial) await new Promise<void>((resolve) => this.#awaitingWhole.push(resolve));
  }

  refresh(): Promise<void> {
    return this.#loader.run();
  }

  filterBy(filter: Filter): Promise<void> {
    this.#filter = filter;
    this.#loader.discard();
    return this.refresh();
  }

  /** Shows a new order ahead of the main process, whose older answer must not put it back. */
  anticipate(whole: Listing): void {
    this.#loader.discard();
    this.#show(this.#whole === this.#value ? whole : narrow(whole, this.order), whole);
  }

  /** Starts afresh and unfiltered, for another view. */
  reload(): Promise<void> {
    this.#show(EMPTY, EMPTY);
    return this.filterBy(this.#filter.order ? { order: this.#filter.order } : {});
  }

  #shows({ ids, aspects, unfiltered, months, partial }: Listing): boolean {
    const shown = this.#value;
    return (
      shown !== EMPTY &&
      shown.unfiltered === unfiltered &&
      shown.partial === partial &&
      sameIds(shown.ids, ids) &&
      sameIds(shown.aspects, aspects) &&
      JSON.stringify(shown.months) === JSON.stringify(months)
    );
  }

  #show(listing: Listing, whole: Listing): void {
    this.#onChange(() => {
      this.#value = listing;
      this.#whole = whole;
      this.error = null;
    });
  }
}
