import type { Order } from './order';

/** What is selected, by id, so that it outlives reordering and tiles that have scrolled away. */
export interface Picked {
  ids: ReadonlySet<number>;
  /** Where a Shift range starts. */
  anchor: number | null;
  /** Where the keyboard is. */
  active: number | null;
}

export function pick(ids: Iterable<number>, active: number | null): Picked {
  return { ids: new Set(ids), anchor: active, active };
}

export function toggle(picked: Picked, id: number): Picked {
  const ids = new Set(picked.ids);
  if (!ids.delete(id)) ids.add(id);
  return { ids, anchor: id, active: id };
}

/** Selects from the anchor to the photo, in place of the selection or, with `adding`, as well. */
export function extend(picked: Picked, order: Order, id: number, adding: boolean): Picked {
  const anchor = order.indexOf(picked.anchor) < 0 ? id : picked.anchor;
  const ends = [order.indexOf(anchor), order.indexOf(id)];
  const range = order.ids.subarray(Math.min(...ends), Math.max(...ends) + 1);
  return { ids: new Set(adding ? [...picked.ids, ...range] : range), anchor, active: id };
}

/** Forgets photos that are no longer shown. */
export function prune(picked: Picked, order: Order): Picked {
  const shown = (id: number | null): boolean => order.indexOf(id) >= 0;
  const kept = [...picked.ids].filter(shown);
  return {
    ids: kept.length === picked.ids.size ? picked.ids : new Set(kept),
    anchor: shown(picked.anchor) ? picked.anchor : null,
    active: shown(picked.active) ? picked.active : null,
  };
}
