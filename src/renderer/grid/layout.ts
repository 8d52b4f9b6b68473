export interface LayoutOptions {
  width: number;
  /** The height that rows aim for. */
  rowHeight: number;
  /** Between the photos of a row. */
  gap: number;
  /** Under each row. */
  rowGap: number;
}

/** Only rows are stored. A photo's box is worked out from its row when it is needed. */
export interface Layout extends LayoutOptions {
  aspects: Float32Array;
  /** The index of each row's first photo, and then the number of photos. */
  rowStarts: Uint32Array;
  rowTops: Float64Array;
  rowHeights: Float64Array;
  height: number;
}

const NARROWEST = 0.2;
const WIDEST = 32;
const UNKNOWN_ASPECT = 1.5;
/** A last row that is this near to full is stretched to the edge. */
const LAST_ROW_STRETCH = 1.2;
/** No row is stretched further than this. */
export const MAX_STRETCH = 3;

const rowsFor = (count: number): { starts: Uint32Array; tops: Float64Array; heights: Float64Array } => ({
  starts: new Uint32Array(count + 1),
  tops: new Float64Array(count),
  heights: new Float64Array(count),
});
/** Room for the most rows that there could be, kept between layouts, which copy out the part that they fill. */
let scratch = rowsFor(0);

/** A sliver gets a box that can be seen and clicked. Its picture is fitted inside, not cropped. */
export function boxAspect(aspect: number | undefined): number {
  if (aspect === undefined || !(aspect > 0)) return UNKNOWN_ASPECT;
  return aspect < NARROWEST ? NARROWEST : aspect > WIDEST ? WIDEST : aspect;
}

/**
 * Breaks photos, in order, into rows that fill the width, each as near to `rowHeight` as one pass can
 * make it. Two kinds of row stay short: the last, and one that a panorama cuts off when there is no row
 * above for its photos to join and filling the width would blow them up past `MAX_STRETCH`.
 */
export function justify(aspects: Float32Array, options: LayoutOptions): Layout {
  const { width, rowHeight, gap, rowGap } = options;
  const count = width > 0 ? aspects.length : 0;
  if (scratch.starts.length <= count) scratch = rowsFor(count * 2);
  const { starts, tops, heights } = scratch;
  const fit = (photos: number, aspectSum: number): number => (width - gap * (photos - 1)) / aspectSum;
  const misfit = (height: number): number =>
    height > rowHeight ? height / rowHeight : height > 0 ? rowHeight / height : Infinity;

  let rows = 0;
  let top = 0;
  let sumAbove = 0;
  for (let start = 0, end = 0; start < count; start = end) {
    let sum = 0;
    // The width that is left for pictures once the gaps are taken out, with the next photo in the row.
    for (let room = width; end < count; room -= gap) {
      const wider = sum + boxAspect(aspects[end]);
      if (wider * rowHeight < room) {
        sum = wider;
        end++;
        continue;
      }
      // Without this photo the row is too tall, and with it too low. Their product tells which is nearer.
      const joins = +(end === start) | +((room + gap) * room >= rowHeight * rowHeight * sum * wider);
      // Arithmetic, because a branch that goes either way at random would take most of the time.
      sum += (wider - sum) * joins;
      end += joins;
      break;
    }

    let height = fit(end - start, sum);
    if (end === count) {
      if (height > rowHeight * LAST_ROW_STRETCH) height = rowHeight;
    } else if (height > rowHeight * 1.5) {
      // A panorama has cut this row short. Its photos may sit better in the row above.
      const joined = rows > 0 ? fit(end - (starts[rows - 1] ?? 0), sumAbove + sum) : 0;
      if (misfit(joined) < Math.min(misfit(height), MAX_STRETCH)) {
        rows--;
        top = tops[rows] ?? 0;
        start = starts[rows] ?? 0;
        sum += sumAbove;
        height = joined;
      } else if (height > rowHeight * MAX_STRETCH) {
        height = rowHeight;
      }
    }

    starts[rows] = start;
    tops[rows] = top;
    heights[rows++] = height;
    top += height + rowGap;
    sumAbove = sum;
  }
  starts[rows] = count;

  return {
    ...options,
    aspects,
    rowStarts: starts.slice(0, rows + 1),
    rowTops: tops.slice(0, rows),
    rowHeights: heights.slice(0, rows),
    height: top,
  };
}
