import type { Place } from '../../shared/fields';

/** The world's width at zoom 0. */
export const WORLD_PIXELS = 256;
const RADIANS = Math.PI / 180;
const POLAR_LIMIT = 85.0511;

/** The map is a unit square, with 0, 0 at the top left. */
export function xOf(lon: number): number {
  return lon / 360 + 0.5;
}

export function yOf(lat: number): number {
  const sine = Math.sin(Math.max(-POLAR_LIMIT, Math.min(POLAR_LIMIT, lat)) * RADIANS);
  return 0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI);
}

/** The longitude is not wrapped, so that a point stays on its copy of the world. */
export function placeAt(x: number, y: number): Place {
  return { lat: Math.atan(Math.sinh(Math.PI * (1 - 2 * y))) / RADIANS, lon: (x - 0.5) * 360 };
}

/** The copy of `x`, a whole number of worlds away, that is closest to `middle`. */
export function nearestCopy(x: number, middle: number): number {
  return x - Math.round(x - middle);
}

export function nearestLongitude(lon: number, middle: number): number {
  return lon - 360 * Math.round((lon - middle) / 360);
}
