import type { Place } from '../../../shared/fields';
import { eastwards, wrapLongitude, type Points } from './track';

export type Fix =
  /** `away` is the time to the nearest point if that point was taken as it is, and 0 if the track covers the moment. */
  { place: Place; away: number } | { missed: 'before' | 'after' | 'gap'; away: number };

/** The points of every file in time order, read as `exiftool -geotag` reads them. */
export class Timeline {
  private readonly times: Float64Array;
  private readonly lats: Float64Array;
  private readonly lons: Float64Array;

  /** There must be at least one point. Of two with the same time, the one given later counts. */
  constructor(tracks: readonly Points[]) {
    const join = (column: keyof Points): number[] =>
      ([] as number[]).concat(...tracks.map((track) => track[column]));
    const [times, lats, lons] = [join('times'), join('lats'), join('lons')];
    const order = times
      .map((_, index) => index)
      .sort((a, b) => (times[a] ?? 0) - (times[b] ?? 0))
      .filter((index, at, all) => times[index] !== times[all[at + 1] ?? -1]);
    const arrange = (values: number[]): Float64Array =>
      new Float64Array(order.map((index) => values[index] ?? 0));
    [this.times, this.lats, this.lons] = [arrange(times), arrange(lats), arrange(lons)];
  }

  /** Interpolates across a gap of up to `limit`. Otherwise it takes the nearest point, if that is within `limit`. */
  at(time: number, limit: number): Fix {
    const after = this.firstAfter(time);
    const [from, to] = [this.times[after - 1] ?? -Infinity, this.times[after] ?? Infinity];
    if (to - from <= limit) {
      const [a, b, share] = [this.point(after - 1), this.point(after), (time - from) / (to - from)];
      const lon = wrapLongitude(a.lon + eastwards(a.lon, b.lon) * share);
      return { place: { lat: a.lat + (b.lat - a.lat) * share, lon }, away: 0 };
    }
    const away = Math.min(time - from, to - time);
    if (away <= limit) return { place: this.nearest(time), away };
    return { missed: from === -Infinity ? 'before' : to === Infinity ? 'after' : 'gap', away };
  }

  nearest(time: number): Place {
    const after = this.firstAfter(time);
    const [from, to] = [this.times[after - 1] ?? -Infinity, this.times[after] ?? Infinity];
    return this.point(time - from < to - time ? after - 1 : after);
  }

  private point(index: number): Place {
    return { lat: this.lats[index] ?? NaN, lon: this.lons[index] ?? NaN };
  }

  private firstAfter(time: number): number {
    let [low, high] = [0, this.times.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.times[middle] ?? 0) <= time) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
