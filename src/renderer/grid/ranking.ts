import type { Listing } from '../../shared/views';
import { clamp } from './geometry';
import { sameIds, type Order } from './order';

export interface Move {
  /** The listing as it will be. */
  listing: Listing;
  /** The photo that will follow the moved ones, or null if they go last. */
  before: number | null;
  /** The index that the first of them will have. */
  position: number;
}

/** Gathers the photos, in their present order, so that the first has index `wanted`. Null if none moves. */
export function planMove(listing: Listing, moving: readonly number[], wanted: number): Move | null {
  const isMoving = new Set(moving);
  const moved: number[] = [];
  const others: number[] = [];
  listing.ids.forEach((id, index) => (isMoving.has(id) ? moved : others).push(index));
  const position = clamp(wanted, 0, others.length);
  const sources = others.slice(0, position).concat(moved, others.slice(position));
  const ids = Uint32Array.from(sources, (index) => listing.ids[index] ?? 0);
  if (sameIds(ids, listing.ids)) return null;
  const aspects = Float32Array.from(sources, (index) => listing.aspects[index] ?? 0);
  return { listing: { ...listing, ids, aspects }, before: ids[position + moved.length] ?? null, position };
}

/** The index that the first of the photos gets when they are dropped just before index `slot`. */
export function positionAtSlot(order: Order, moving: readonly number[], slot: number): number {
  return slot - moving.filter((id) => order.indexOf(id) < slot).length;
}

/** Turns a position among the photos shown into one among all: right beside the neighbour that the user sees. */
export function positionInWhole(
  shown: Order,
  whole: Order,
  moving: readonly number[],
  position: number,
): number {
  if (shown === whole) return position;
  const isMoving = new Set(moving);
  const others = shown.ids.filter((id) => !isMoving.has(id));
  const next = others[Math.max(0, position)];
  const slot = next === undefined ? whole.indexOf(others.at(-1) ?? null) + 1 : whole.indexOf(next);
  return positionAtSlot(whole, moving, slot);
}

/** The part of a listing that is shown, in the listing's order. */
export function narrow(whole: Listing, shown: Order): Listing {
  const isShown = (_: number, index: number): boolean => shown.indexOf(whole.ids[index] ?? null) >= 0;
  return { ...whole, ids: whole.ids.filter(isShown), aspects: whole.aspects.filter(isShown) };
}
