import { sum } from '../../system/collections';
import { eastwards, type Track } from './track';

const MOST_POINTS = 20_000;

/** Each segment as latitude and longitude in turn, thinned for drawing, and unbroken at the date line. */
export function linesOf(tracks: readonly Track[]): Float64Array[] {
  const step = Math.ceil(sum(tracks.map(({ times }) => times.length)) / MOST_POINTS);
  let lon = tracks[0]?.lons[0] ?? 0;
  return tracks.flatMap(({ lats, lons, segmentStarts }) =>
    segmentStarts.map((start, segment) => {
      const last = (segmentStarts[segment + 1] ?? lats.length) - 1;
      const line: number[] = [];
      for (let index = start; index < last + step; index += step) {
        const kept = Math.min(index, last);
        lon += eastwards(lon, lons[kept] ?? 0);
        line.push(lats[kept] ?? 0, lon);
      }
      return Float64Array.from(line);
    }),
  );
}
