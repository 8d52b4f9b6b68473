import type { LocationPrivacy } from '../../shared/fields';
import type { NearestTown } from '../../shared/place-contract';

/** Closer than this to a town's middle, in metres, the distance is not worth giving. */
const NEAR = 3000;

export const ACCURACY_OPTIONS = [
  { value: 16, label: 'Street' },
  { value: 14, label: 'Neighbourhood' },
  { value: 11, label: 'City' },
  { value: 6, label: 'Region' },
  { value: 3, label: 'Country' },
  { value: 1, label: 'World' },
];

export const LOCATION_PRIVACY_OPTIONS: { value: LocationPrivacy; label: string }[] = [
  { value: 'public', label: 'Anyone' },
  { value: 'contacts', label: 'People you follow' },
  { value: 'friends-family', label: 'Friends and family' },
  { value: 'friends', label: 'Friends' },
  { value: 'family', label: 'Family' },
  { value: 'private', label: 'Only you' },
];

export function namesOf({ town, region, country }: NearestTown): string[] {
  return [...new Set([town, region ?? country, country])];
}

export function describeNearest(nearest: NearestTown): string {
  const kilometres = Math.round(nearest.metres / 1000).toLocaleString('en');
  return `${nearest.metres < NEAR ? 'Near' : `${kilometres} km from`} ${namesOf(nearest).join(', ')}`;
}

/** "+1:05:00". */
export function formatShift(seconds: number): string {
  const size = Math.abs(seconds);
  const padded = (part: number): string => String(Math.floor(part) % 60).padStart(2, '0');
  return `${seconds < 0 ? '-' : '+'}${Math.floor(size / 3600)}:${padded(size / 60)}:${padded(size)}`;
}

/** Reads seconds, or hours, minutes and seconds. Null for anything else, as 1:30 could be either unit. */
export function parseShift(text: string): number | null {
  const [, sign, parts] = /^([+−-]?) ?(\d{1,8}|\d{1,5}(?::[0-5]\d){2})$/.exec(text.trim()) ?? [];
  if (!parts) return null;
  const size = parts.split(':').reduce((total, part) => total * 60 + Number(part), 0);
  return sign && sign !== '+' ? 0 - size : size;
}

export function describePeriod(first: number, last: number): string {
  const [from, to] = [first, last].map((time) => new Date(time).toISOString().slice(0, 16).split('T'));
  return `${from?.join(' ')} to ${(from?.[0] === to?.[0] ? to?.slice(1) : to)?.join(' ')} UTC`;
}
