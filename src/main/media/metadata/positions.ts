import type { Place } from '../../../shared/fields';
import type { Records } from './records';

/** Every usable position in the records, the most trusted first. */
export function positionsIn(records: Records): Place[] {
  const pair = (group: string): Place => ({
    lat: degrees(records.text(`${group}:GPSLatitude`), records.text(`${group}:GPSLatitudeRef`)),
    lon: degrees(records.text(`${group}:GPSLongitude`), records.text(`${group}:GPSLongitudeRef`)),
  });
  return ['EXIF', 'XMP-exif', 'Composite'].map(pair).filter(isUsable);
}

/** 0/0 is what a receiver without a fix writes. */
function isUsable({ lat, lon }: Place): boolean {
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && (lat !== 0 || lon !== 0);
}

/** Takes `52,27.58N`, `52,27,34.8N`, `52 deg 27' 34.8" N` and `-52.46`, with the hemisphere there or apart. */
function degrees(text: string | undefined, hemisphere = ''): number {
  const parts = text?.match(/\d*\.?\d+(?:e-\d+)?(?:\/\d+)?/g);
  if (!text || !parts || parts.length > 3 || /NaN|Inf/i.test(text)) return NaN;
  const magnitude = parts.reduce((sum, part, index) => {
    const [numerator, denominator = 1] = part.split('/').map(Number);
    return sum + Number(numerator) / denominator / 60 ** index;
  }, 0);
  const rounded = Math.round(magnitude * 1e6) / 1e6;
  const isNegative = /^-|^[SW]|[SW]$/i.test(text) || /^[SW]/i.test(hemisphere);
  return isNegative && rounded !== 0 ? -rounded : rounded;
}

/** `tolerance` is in degrees. */
export function isSamePlace(a: Place | null, b: Place | null, tolerance = 1e-5): boolean {
  if (!a || !b) return a === b;
  return Math.abs(a.lat - b.lat) <= tolerance && Math.abs(a.lon - b.lon) <= tolerance;
}
