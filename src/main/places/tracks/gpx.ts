import type { Collector } from './collector';
import type { FormatReader } from './track';

/** Track points only. A waypoint's time is when it was made or edited, which may be far from the place. */
export function gpxReader(points: Collector): FormatReader {
  let point: Record<string, string> | null = null;
  let time: string | undefined;
  /** How far below the point, as extensions can have a `time` of their own. */
  let depth = 0;
  return {
    open(name, attributes) {
      if (point) depth++;
      else if (name === 'trkpt') [point, time, depth] = [attributes, undefined, 0];
      else if (name === 'trkseg' || name === 'trk') points.newSegment();
      else if (name === 'rtept') points.add(undefined);
    },
    close(name, text) {
      if (!point) return;
      if (depth === 1 && name === 'time') time = text;
      if (depth-- > 0) return;
      points.add(time, point.lat, point.lon);
      point = null;
    },
    finish() {},
  };
}
