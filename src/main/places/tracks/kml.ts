import { parseTrackTime, type Collector } from './collector';
import type { FormatReader } from './track';

interface Placemark {
  when?: string;
  begin?: string;
  end?: string;
  coordinates?: string;
}

/** `gx:Track` elements, or timed placemarks in a file that has none. KML puts the longitude first. */
export function kmlReader(points: Collector): FormatReader {
  const placemarks: Placemark[] = [];
  let placemark: Placemark = {};
  let track: { whens: string[]; coords: string[] } | null = null;

  function endTrack(cutShort: boolean): void {
    if (!track) return;
    const { whens, coords } = track;
    track = null;
    // With one missing, every later time would go to the wrong position.
    if (!cutShort && whens.length > 0 && whens.length !== coords.length)
      return points.reject(`a track has ${whens.length} times for ${coords.length} positions`, coords.length);
    points.newSegment();
    coords.forEach((coord, index) => {
      const [lon, lat] = coord.trim().split(/\s/.test(coord.trim()) ? /,?\s+/ : ',');
      // An empty position is KML's way to mark a moment without a fix.
      if (lon) points.add(whens[index], lat, lon);
    });
  }

  /** A line with a time span, as in a location history, is taken to be travelled at an even pace. */
  function addPlacemark({ when, begin, end, coordinates = '' }: Placemark): void {
    const tuples = coordinates
      .trim()
      .replace(/\s*,\s*/g, ',')
      .split(/\s+/);
    const spans = begin !== undefined && end !== undefined;
    if (spans && tuples.length === 1) tuples.push(...tuples);
    const [from, to] = spans ? [parseTrackTime(begin), parseTrackTime(end)] : [NaN, NaN];
    tuples.forEach((tuple, index) => {
      const [lon, lat] = tuple.split(',');
      if (spans) points.add(from + ((to - from) * index) / (tuples.length - 1), lat, lon);
      else points.add(tuples.length === 1 ? when : undefined, lat, lon);
    });
  }

  return {
    open(name) {
      if (name === 'track') track = { whens: [], coords: [] };
      else if (name === 'placemark') placemark = {};
    },
    close(name, text) {
      if (name === 'track') endTrack(false);
      else if (track && name === 'when') track.whens.push(text);
      else if (track && name === 'coord') track.coords.push(text);
      else if (name === 'when' || name === 'begin' || name === 'end' || name === 'coordinates')
        placemark[name] = text;
      else if (name === 'placemark' && placemark.coordinates?.trim()) placemarks.push(placemark);
    },
    finish() {
      endTrack(true);
      if (points.isEmpty) placemarks.forEach(addPlacemark);
    },
  };
}
