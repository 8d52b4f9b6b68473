import type { Positions } from '../../shared/place-contract';
import { nearestCopy, xOf, yOf } from './mercator';

export interface Extent {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Where photos are on the unit square, indexed by id. NaN, or beyond the end, is no location. */
export class Points {
  constructor(
    readonly xs = new Float64Array(),
    readonly ys = new Float64Array(),
  ) {}

  has(id: number): boolean {
    return !Number.isNaN(this.xs[id] ?? NaN);
  }

  /** A copy with these changes. Copying 100,000 points takes under a millisecond. */
  with({ ids, degrees }: Positions): Points {
    const length = ids.reduce((most, id) => Math.max(most, id + 1), this.xs.length);
    const [xs, ys] = [new Float64Array(length).fill(NaN), new Float64Array(length).fill(NaN)];
    xs.set(this.xs);
    ys.set(this.ys);
    ids.forEach((id, index) => {
      ys[id] = yOf(degrees[2 * index] ?? NaN);
      xs[id] = xOf(degrees[2 * index + 1] ?? NaN);
    });
    return new Points(xs, ys);
  }

  /** The box round those that have a location, across the date line if that is smaller. */
  extentOf(ids: Iterable<number>): Extent | null {
    const [usual, pacific] = [emptyExtent(), emptyExtent()];
    for (const id of ids) {
      const x = this.xs[id] ?? NaN;
      if (Number.isNaN(x)) continue;
      stretch(usual, x, this.ys[id] ?? 0);
      stretch(pacific, nearestCopy(x, 1), this.ys[id] ?? 0);
    }
    if (usual.left === Infinity) return null;
    return pacific.right - pacific.left < usual.right - usual.left - 0.01 ? pacific : usual;
  }
}

export function emptyExtent(): Extent {
  return { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
}

export function stretch(extent: Extent, x: number, y: number): void {
  if (x < extent.left) extent.left = x;
  if (x > extent.right) extent.right = x;
  if (y < extent.top) extent.top = y;
  if (y > extent.bottom) extent.bottom = y;
}

/** 1 at the index of each id. */
export function maskOf(ids: Iterable<number>, length: number): Uint8Array {
  const mask = new Uint8Array(length);
  for (const id of ids) mask[id] = 1;
  return mask;
}
