import { UserError } from './errors';
import type { Place } from './fields';

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const angle = (decimal: string): string =>
  `[+-]? ?${decimal}(?: ?°(?: ?${decimal}(?: ?'(?: ?${decimal}(?: ?")?)?)?)?)?`;
/** Without marks, only hemisphere letters can show where one coordinate ends, as in N 48 51.5 E 2 17.7. */
const unmarkedAngle = (decimal: string): string => String.raw`\d+[ :](?:\d+[ :])?${decimal}`;
const pair = (half: string): RegExp =>
  new RegExp(String.raw`^(${half})(?: ?[,;/] ?| |(?<=[NSEW"'])|(?=[NSEW]))(${half})$`);
// A comma is tried as the separator first, and as the decimal mark only if that reading fails.
const READINGS = [String.raw`\d+(?:\.\d+)?`, NUMBER].flatMap((decimal) => [
  pair(`${angle(decimal)}(?: ?[NSEW])?`),
  pair(`[NSEW] ?${angle(decimal)}`),
  pair(`${unmarkedAngle(decimal)} ?[NSEW]`),
  pair(`[NSEW] ?${unmarkedAngle(decimal)}`),
]);
const MAX_LENGTH = 120;

interface Angle {
  degrees: number;
  hemisphere: string;
}

/** Whether the text is an attempt at coordinates, good or bad, as opposed to a name. */
export function looksLikeCoordinates(text: string): boolean {
  const plain = withPlainMarks(text);
  return /\d/.test(plain) && !/\p{L}{2}/u.test(plain.replace(/[NSEW]/g, ' '));
}

/** Reads decimal degrees or degrees, minutes and seconds. Throws a message that names what is wrong. */
export function parseCoordinates(text: string): Place {
  const plain = withPlainMarks(text);
  const match =
    plain.length > MAX_LENGTH ? null : READINGS.map((reading) => reading.exec(plain)).find(Boolean);
  if (!match) {
    throw new UserError(
      `“${text.trim().slice(0, MAX_LENGTH)}” is not a latitude and longitude. Type them like 48.8584, 2.2945.`,
    );
  }
  if (/^[+-]?\d+,\d{3,}$/.test(plain)) {
    throw new UserError(`“${plain}” is one number. Type a latitude and a longitude, like 48.8584, 2.2945.`);
  }
  if (/^[+-]?\d+,\d+(,\d+)?$/.test(plain)) {
    throw new UserError(
      `“${plain}” is ambiguous, as a comma can be a decimal mark. Put a space between latitude and longitude.`,
    );
  }
  const first = readAngle(match[1] ?? '');
  const second = readAngle(match[2] ?? '');
  const [lat, lon] =
    /[EW]/.test(first.hemisphere) || /[NS]/.test(second.hemisphere) ? [second, first] : [first, second];
  if (/[EW]/.test(lat.hemisphere) || /[NS]/.test(lon.hemisphere)) {
    throw new UserError('One coordinate must be north or south, and the other east or west.');
  }
  if (Math.abs(lat.degrees) > 90) {
    throw new UserError(
      `Latitude ${lat.degrees} is out of range: it lies between -90 and 90, and comes first.`,
    );
  }
  if (Math.abs(lon.degrees) > 180) {
    throw new UserError(`Longitude ${lon.degrees} is out of range: it lies between -180 and 180.`);
  }
  if (lat.degrees === 0 && lon.degrees === 0) throw new UserError('Flickr treats 0, 0 as no location.');
  return { lat: lat.degrees, lon: lon.degrees };
}

export function formatCoordinates({ lat, lon }: Place): string {
  return `${roundDegrees(lat)}, ${roundDegrees(lon)}`;
}

export function roundDegrees(degrees: number): number {
  return Number(degrees.toFixed(6)) + 0;
}

function withPlainMarks(text: string): string {
  return text
    .slice(0, 4 * MAX_LENGTH)
    .replace(/[º˚]/g, '°')
    .replace(/[″“”]|['′’]{2}/g, '"')
    .replace(/[′‘’´]/g, "'")
    .normalize('NFKC')
    .replace(/[−–—‑]/g, '-')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^[([](.*)[)\]]$/, '$1')
    .trim()
    .toUpperCase()
    .replace(/ ?DEG(?:REES)?\b/g, '°')
    .replace(/\b(?:NORTH|SOUTH|EAST|WEST)\b/g, (word) => word.charAt(0))
    .replace(/^LAT(?:ITUDE)?[ :=]+(.+?)[ ,;]+(?:LONG?|LNG|LONGITUDE)[ :=]+(.+)$/, '$1; $2');
}

function readAngle(text: string): Angle {
  const parts = (text.match(new RegExp(NUMBER, 'g')) ?? []).map((part) => Number(part.replace(',', '.')));
  const [d = 0, m = 0, s = 0] = parts;
  if (!parts.slice(0, -1).every(Number.isInteger))
    throw new UserError('Only the last of degrees, minutes and seconds can have decimals.');
  if (m >= 60 || s >= 60) throw new UserError('Minutes and seconds must be below 60.');
  const hemisphere = /[NSEW]/.exec(text)?.[0] ?? '';
  if (text.includes('-') && hemisphere)
    throw new UserError('Use a minus sign or a hemisphere letter, not both.');
  return { degrees: roundDegrees((/[-SW]/.test(text) ? -1 : 1) * (d + m / 60 + s / 3600)), hemisphere };
}
