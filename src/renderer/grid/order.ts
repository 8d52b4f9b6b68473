/** Photo ids in the order shown, with the way back from an id to its place. */
export class Order {
  readonly ids: Uint32Array;
  /** By id, one more than the place. Ids count up from 1, so this is small, and far quicker to fill than a map. */
  #places: Uint32Array | undefined;

  constructor(ids: Uint32Array) {
    this.ids = ids;
  }

  /** -1 for a photo that is not shown. */
  indexOf(id: number | null): number {
    if (id === null) return -1;
    this.#places ??= placesOf(this.ids);
    return (this.#places[id] ?? 0) - 1;
  }

  /** Those of the photos that are shown, in order. */
  arrange(ids: Iterable<number>): number[] {
    const indices = Int32Array.from(ids, (id) => this.indexOf(id)).filter((index) => index >= 0);
    return Array.from(indices.sort(), (index) => this.ids[index] ?? 0);
  }
}

function placesOf(ids: Uint32Array): Uint32Array {
  let largest = 0;
  for (let index = 0; index < ids.length; index++) largest = Math.max(largest, ids[index] ?? 0);
  const places = new Uint32Array(largest + 1);
  for (let index = 0; index < ids.length; index++) places[ids[index] ?? 0] = index + 1;
  return places;
}

export function sameIds(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

export function sameMembers(a: readonly number[], b: readonly number[]): boolean {
  return (
    sameIds(a, b) ||
    (a.length === b.length && sameIds(Uint32Array.from(a).sort(), Uint32Array.from(b).sort()))
  );
}
