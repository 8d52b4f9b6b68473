import { messageOf } from '../../shared/errors';
import type { Filter, Listing, View } from '../../shared/views';
import { request } from '../app/bridge';
import { Coalescer } from '../app/coalescer';
import { Order } from './order';
import { narrow } from './ranking';

const EMPTY: Listing = {
  ids: new Uint32Array(),
  aspects: new Float32Array(),
  unfiltered: 0,
  months: [],
  partial: false,
};

/** The ids and shapes of the photos in the current view. */
export class LiveListing {
  #value = $state.raw(EMPTY);
  #whole = $state.raw(EMPTY);
  #filter = $state.raw<Filter>({});
  readonly order = $derived(new Order(this.#value.ids));
  /** With the drafts that the filter hides, so that a place in it is a true rank. */
  readonly wholeOrder = $derived(this.#whole === this.#value ? this.order : new Order(this.#whole.ids));
  error = $state<string | null>(null);
  readonly #loader: Coalescer;
  readonly #onChange: (previous: Order) => void;

  constructor(view: () => View, onChange: (previous: Order) => void) {
    this.#onChange = onChange;
    this.#loader = new Coalescer(async (isCurrent) => {
      const list = (filter: Filter): Promise<Listing> => request('grid.list', { view: view(), filter });
      try {
        const needsRanks = this.filtered && view().kind === 'drafts';
        const [listing, whole] = await Promise.all([list(this.#filter), needsRanks ? list({}) : null]);
        if (isCurrent()) this.#show(listing, whole ?? listing);
      } catch (error) {
        if (isCurrent()) this.error = messageOf(error);
      }
    });
  }

  get filter(): Filter {
    return this.#filter;
  }

  get filtered(): boolean {
    return Object.values(this.#filter).some(Boolean);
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
    return this.#value === EMPTY && this.error === null;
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
    return this.filterBy({});
  }

  #show(listing: Listing, whole: Listing): void {
    const previous = this.order;
    this.#value = listing;
    this.#whole = whole;
    this.error = null;
    this.#onChange(previous);
  }
}
