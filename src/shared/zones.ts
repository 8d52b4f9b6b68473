import type { Place } from './fields';
import type { Zone } from './settings';

const EARTH_RADIUS = 6_371_008.8;
const RADIANS = Math.PI / 180;

/** Metres along the ground. */
export function distance(a: Place, b: Place): number {
  const halfChord =
    Math.sin(((b.lat - a.lat) * RADIANS) / 2) ** 2 +
    Math.cos(a.lat * RADIANS) * Math.cos(b.lat * RADIANS) * Math.sin(((b.lon - a.lon) * RADIANS) / 2) ** 2;
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(halfChord)));
}

export function zoneAt(zones: readonly Zone[], place: Place | null): Zone | undefined {
  return place ? zones.find((zone) => distance(zone, place) <= zone.radius) : undefined;
}
