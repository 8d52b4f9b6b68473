import { boxAspect, type Layout } from './layout';

export interface Point {
  x: number;
  y: number;
}

export interface Rect {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Box extends Rect {
  /** The photo's place in the listing. */
  index: number;
}

/** A place between photos: before `index`, drawn as an upright line at `x`. */
export interface Slot {
  index: number;
  x: number;
  top: number;
  height: number;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function rectBetween(a: Point, b: Point): Rect {
  return {
    left: Math.min(a.x, b.x),
    top: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x),
    height: Math.abs(a.y - b.y),
  };
}

/** The nearest row. The gap under a row belongs to it. */
export function rowAt(layout: Layout, y: number): number {
  return lastAtMost(layout.rowTops, y);
}

export function rowOf(layout: Layout, index: number): number {
  return lastAtMost(layout.rowStarts, index);
}

export function boxesOfRow(layout: Layout, row: number): Box[] {
  const top = layout.rowTops[row] ?? 0;
  const height = layout.rowHeights[row] ?? 0;
  const end = layout.rowStarts[row + 1] ?? 0;
  const boxes: Box[] = [];
  for (let index = layout.rowStarts[row] ?? end, left = 0; index < end; index++) {
    const width = boxAspect(layout.aspects[index]) * height;
    boxes.push({ index, left, top, width, height });
    left += width + layout.gap;
  }
  return boxes;
}

export function boxOf(layout: Layout, index: number): Box | undefined {
  return boxesOfRow(layout, rowOf(layout, index)).find((box) => box.index === index);
}

export function boxesOfRows(layout: Layout, firstRow: number, lastRow: number): Box[] {
  const boxes: Box[] = [];
  for (let row = firstRow; row <= lastRow; row++) boxes.push(...boxesOfRow(layout, row));
  return boxes;
}

/** The photo under the point, or the one nearest to it in its row. */
export function boxNear(layout: Layout, { x, y }: Point): Box | undefined {
  const boxes = boxesOfRow(layout, rowAt(layout, y));
  return boxes.find((box) => x < box.left + box.width + layout.gap / 2) ?? boxes.at(-1);
}

export function indicesIn(layout: Layout, rect: Rect): number[] {
  const right = rect.left + rect.width;
  const bottom = rect.top + rect.height;
  return boxesOfRows(layout, rowAt(layout, rect.top), rowAt(layout, bottom))
    .filter((box) => box.left <= right && box.left + box.width >= rect.left)
    .filter((box) => box.top <= bottom && box.top + box.height >= rect.top)
    .map((box) => box.index);
}

/** The photo at `x` in the row that lies `distance` pixels up or down, and at least one row away. */
export function indexAcrossRows(layout: Layout, index: number, x: number, distance: number): number {
  const from = rowOf(layout, index);
  const reached = rowAt(layout, (layout.rowTops[from] ?? 0) + distance);
  const y = layout.rowTops[reached === from ? from + Math.sign(distance) : reached];
  return y === undefined ? index : (boxNear(layout, { x, y })?.index ?? index);
}

/** Where photos dropped at the point would go. Anywhere under the last row means last. */
export function slotAt(layout: Layout, point: Point): Slot | undefined {
  const x = point.y > layout.height ? Infinity : point.x;
  const box = boxNear(layout, { x, y: point.y });
  if (!box) return undefined;
  const { index, left, top, width, height } = box;
  return x < left + width / 2
    ? { index, x: left - layout.gap / 2, top, height }
    : { index: index + 1, x: left + width + layout.gap / 2, top, height };
}

function lastAtMost(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if ((ascending[middle] ?? Infinity) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
