import zoneNameAt from '@photostructure/tz-lookup';
import { UserError } from '../../../shared/errors';
import type { Place } from '../../../shared/fields';
import { HOUR, MINUTE } from '../../system/clock';

const DAY = 24 * HOUR;
const OFFSET = /^(?:UTC|GMT)? ?([+-])(\d\d?)(?::?([0-5]\d))?(?::\d\d)?$/i;
const LARGEST_OFFSET = 16 * HOUR;

export interface TimeZone {
  /** Null for a fixed offset. */
  name: string | null;
  /** The offsets from UTC that a clock could have when it shows this: none in a skipped hour, two in a repeated one. */
  offsetsFor(wallClock: number): number[];
}

/** Milliseconds ahead of UTC, from text like +02:00, -7 or UTC+5:30. */
export function parseOffset(text: string): number | null {
  if (/^(Z|UTC|GMT)$/i.test(text)) return 0;
  const [, sign, hours, minutes = 0] = OFFSET.exec(text.replace(/[−–]/, '-')) ?? [];
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE;
  return size <= LARGEST_OFFSET ? (sign === '-' ? 0 - size : size) : null;
}

export function formatOffset(offset: number): string {
  return `UTC${offset < 0 ? '-' : '+'}${new Date(Math.abs(offset)).toISOString().slice(11, 16)}`;
}

export function fixedZone(offset: number): TimeZone {
  return { name: null, offsetsFor: () => [offset] };
}

/** Abbreviations are refused: IST is Irish, Israeli and Indian, and Intl takes BST for Bangladesh. */
export function parseZone(typed: string): TimeZone {
  const text = typed.trim();
  const offset = parseOffset(text);
  const zone =
    offset !== null ? fixedZone(offset) : text.includes('/') && namedZone(text.replaceAll(' ', '_'));
  if (zone) return zone;
  throw new UserError(
    `“${text.slice(0, 60)}” is not a time zone. Give a name like Europe/Paris, or an offset like +02:00.`,
  );
}

/** Null if the zone there is newer than this runtime's time zone data. */
export function zoneAtPlace({ lat, lon }: Place): TimeZone | null {
  return namedZone(zoneNameAt(lat, lon));
}

const namedZones = new Map<string, TimeZone>();

function namedZone(name: string): TimeZone | null {
  try {
    const zone = namedZones.get(name) ?? zoneFromIntl(name);
    namedZones.set(name, zone);
    return zone;
  } catch {
    return null;
  }
}

function zoneFromIntl(name: string): TimeZone {
  const format = new Intl.DateTimeFormat('en', { timeZone: name, timeZoneName: 'longOffset' });
  const offsetAt = (instant: number): number =>
    parseOffset(format.format(instant).split(' ').at(-1) ?? '') ?? 0;
  // Intl is slow, and on all but a few days a year one answer serves the whole day.
  const offsetsByDay = new Map<number, number[]>();
  return {
    name,
    offsetsFor(wallClock) {
      const day = Math.floor(wallClock / DAY);
      const around = offsetsByDay.get(day) ?? [
        ...new Set([offsetAt((day - 1) * DAY), offsetAt((day + 2) * DAY)]),
      ];
      offsetsByDay.set(day, around);
      return around.length === 1
        ? around
        : around.filter((offset) => offsetAt(wallClock - offset) === offset);
    },
  };
}
