import { millisToWallClock, wallClockToMillis } from '../../../shared/wall-clock';

export interface Moment {
  taken: string;
  offset: string | null;
}

const DATE = String.raw`(\d{4})(?:[-:/.](\d\d?)(?:[-:/.](\d\d?))?|(\d\d)(\d\d))?`;
const TIME = String.raw`(\d\d?)[:.]?(\d\d)(?:[:.]?(\d\d)(?:[.,]\d+)?)?(?:\s*([AP])M)?`;
const MOMENT = new RegExp(String.raw`^${DATE}(?:[T\s]+${TIME})?\s*(Z|UTC|[+-][\d:]+)?(?:\s*DST)?$`, 'i');

/** Reads EXIF, IPTC, XMP and QuickTime spellings. Blank, all-zero and impossible dates give undefined. */
export function parseMoment(text: string | undefined, separateOffset?: string): Moment | undefined {
  const match = MOMENT.exec(text ?? '');
  if (!match) return undefined;
  const [, year, month, day, packedMonth, packedDay, hour = '0', minute, second, half, zone] = match;
  const hours = half ? (Number(hour) % 12) + (half.toUpperCase() === 'P' ? 12 : 0) : hour;
  const two = (part: string | number = 0): string => String(part).padStart(2, '0');
  const date = `${year}-${two(month ?? packedMonth ?? 1)}-${two(day ?? packedDay ?? 1)}`;
  const taken = `${date} ${two(hours)}:${two(minute)}:${two(second)}`;
  const millis = wallClockToMillis(taken);
  if (year === '0000' || Number.isNaN(millis) || millisToWallClock(millis) !== taken) return undefined;
  // EXIF allows one spelling for its offset, and the Metadata Working Group ignores any other.
  return { taken, offset: parseOffset(zone ?? (separateOffset?.includes(':') ? separateOffset : '')) };
}

function parseOffset(text: string): string | null {
  if (/^(Z|UTC)$/i.test(text)) return '+00:00';
  const match = /^([+-])(0\d|1[0-4])(?::?([0-5]\d))?$/.exec(text);
  return match ? `${match[1]}${match[2]}:${match[3] ?? '00'}` : null;
}
