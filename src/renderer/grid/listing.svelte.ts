import { messageOf } from '../../shared/errors';
import type { Listing, View } from '../../shared/views';
import { request } from '../app/bridge';
import { Coalescer } from '../app/coalescer';
import { Order } from './order';

const EMPTY: Listing = { ids: new Uint32Array(), aspects: new Float32Array(), unfiltered: 0 };

/** The ids and shapes of the photos in the current view. */
export class LiveListing {
  #value = $state.raw(EMPTY);
  readonly order = $derived(new Order(this.#value.ids));
  error = $state<string | null>(null);
  readonly #loader: Coalescer;
  readonly #onChange: () => void;

  constructor(view: () => View, onChange: () => void) {
    this.#onChange = onChange;
    this.#loader = new Coalescer(async (isCurrent) => {
      try {
        const listing = await request('grid.list', { view: view(), filter: {} });
        if (isCurrent()) this.#show(listing);
      } catch (error) {
        if (isCurrent()) this.error = messageOf(error);
      }
    });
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

  /** Shows a change ahead of the main process, whose older answer must not put it back. */
  anticipate(listing: Listing): void {
    this.#loader.discard();
    this.#show(listing);
  }

  /** Starts afresh, for another view. */
  reload(): Promise<void> {
    this.anticipate(EMPTY);
    return this.refresh();
  }

  #show(listing: Listing): void {
    this.#value = listing;
    this.error = null;
    this.#onChange();
  }
}
