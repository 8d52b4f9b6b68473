import { sameMembers, type Order } from './order';
import { extend, pick, prune, toggle, type Picked } from './picking';

export class Selection {
  readonly #order: () => Order;
  #picked = $state.raw<Picked>(pick([], null));
  #ids = $state.raw<number[]>([]);

  constructor(order: () => Order) {
    this.#order = order;
  }

  /** The same array for as long as the same photos are selected, so it can be compared by identity. */
  get ids(): number[] {
    return this.#ids;
  }

  get active(): number | null {
    return this.#picked.active;
  }

  has(id: number): boolean {
    return this.#picked.ids.has(id);
  }

  /** Selects those of the photos that are shown, with the keyboard on the first. */
  set(ids: Iterable<number>): void {
    const shown = this.#order().arrange(ids);
    this.#become(pick(shown, shown[0] ?? this.active));
  }

  toggle(id: number): void {
    this.#become(toggle(this.#picked, id));
  }

  extendTo(id: number, adding: boolean): void {
    this.#become(extend(this.#picked, this.#order(), id, adding));
  }

  /** Moves the keyboard and leaves the selection. */
  activate(id: number): void {
    this.#picked = { ...this.#picked, active: id };
  }

  selectAll(): void {
    const { ids } = this.#order();
    this.#become(pick(ids, this.active ?? ids[0] ?? null));
  }

  clear(): void {
    this.set([]);
  }

  prune(): void {
    if (this.#ids.length > 0 || this.active !== null) this.#become(prune(this.#picked, this.#order()));
  }

  #become(picked: Picked): void {
    if (picked.ids !== this.#picked.ids) {
      const ids = [...picked.ids];
      if (!sameMembers(ids, this.#ids)) this.#ids = ids;
    }
    this.#picked = picked;
  }
}
