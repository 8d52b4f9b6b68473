import { nearestCopy, WORLD_PIXELS } from './mercator';
import type { Extent, Points } from './points';

/** Cells are fixed to the world, so that pins stay where they are when the map is dragged. */
const CELL_PIXELS = 96;
/** Pins closer than this on both axes would overlap. */
const PIN_PIXELS = 54;

export interface View extends Extent {
  zoom: number;
}

export interface Cluster {
  x: number;
  y: number;
  /** The first is the photo that the pin shows. */
  ids: number[];
}

/**
 * Groups the photos in view by the cells of a grid, then joins neighbours that would overlap. One pass over
 * 100,000 photos takes a few milliseconds, so there is no index to build again when a photo moves.
 */
export function clusterPhotos({ xs, ys }: Points, ids: Uint32Array, view: View): Cluster[] {
  const scale = (WORLD_PIXELS * 2 ** view.zoom) / CELL_PIXELS;
  const [firstColumn, firstRow] = [Math.floor(view.left * scale) - 1, Math.floor(view.top * scale) - 1];
  const columns = Math.ceil(view.right * scale) + 1 - firstColumn;
  const rows = Math.ceil(view.bottom * scale) + 1 - firstRow;
  const middle = (view.left + view.right) / 2;
  const cells = new Array<Cluster | undefined>(columns * rows);

  for (let index = 0; index < ids.length; index++) {
    const id = ids[index] ?? 0;
    const x = nearestCopy(xs[id] ?? NaN, middle);
    const y = ys[id] ?? NaN;
    const column = Math.floor(x * scale) - firstColumn;
    const row = Math.floor(y * scale) - firstRow;
    if (!(column >= 0 && column < columns && row >= 0 && row < rows)) continue;
    const cell = (cells[row * columns + column] ??= { x, y, ids: [] });
    const size = cell.ids.push(id);
    cell.x += (x - cell.x) / size;
    cell.y += (y - cell.y) / size;
  }
  return joinOverlapping(
    cells.filter((cell) => cell !== undefined),
    PIN_PIXELS / CELL_PIXELS / scale,
  );
}

/** The larger keeps its place, so that joining cannot cause a new overlap. */
function joinOverlapping(cells: Cluster[], reach: number): Cluster[] {
  const kept: Cluster[] = [];
  for (const cell of cells.sort((a, b) => b.ids.length - a.ids.length)) {
    const larger = kept.find(({ x, y }) => Math.abs(x - cell.x) < reach && Math.abs(y - cell.y) < reach);
    if (larger) for (const id of cell.ids) larger.ids.push(id);
    else kept.push(cell);
  }
  return kept;
}
