import { UserError } from '../../../shared/errors';
import { count } from '../../../shared/format';
import type { Track } from './track';

const TIME =
  /^(\d{4})[-/](\d\d)[-/](\d\d)[T ](\d\d):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?(?:Z|UTC|([+-])(\d\d)(?::?(\d\d))?)?$/i;
const DEGREES = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const QUOTED_LENGTH = 40;

/** A time with no offset is in UTC, as GPX lays down. NaN if it is not a time. */
export function parseTrackTime(text: string): number {
  const match = TIME.exec(text.trim());
  if (!match) return NaN;
  const part = (index: number): number => Number(match[index] ?? 0);
  const [year, month, day, hour, minute] = [part(1), part(2), part(3), part(4), part(5)];
  const seconds = Number(match[6]?.replace(',', '.') ?? 0);
  const midnight = Date.UTC(year, month - 1, day);
  const dayExists = day >= 1 && (day <= 28 || midnight < Date.UTC(year, month, 1));
  if (month < 1 || month > 12 || !dayExists || hour > 24 || minute > 59 || seconds >= 61) return NaN;
  const offset = (match[7] === '-' ? -1 : 1) * (part(8) * 60 + part(9));
  return midnight + (hour * 60 + minute - offset) * 60_000 + Math.round(seconds * 1000);
}

function parseDegrees(text: string): number {
  const plain = text.trim().replace(',', '.').replace('−', '-');
  return DEGREES.test(plain) ? Number(plain) : NaN;
}

/** Checks a file's points and gathers the usable ones, keeping count of the rest so as to explain them. */
export class Collector {
  private readonly track: Track;
  private startsSegment = true;
  private untimed = 0;
  private unreadable = 0;
  private firstFault = '';

  constructor(name: string) {
    const empty = { times: [], lats: [], lons: [], segmentStarts: [] };
    this.track = { name, ...empty, first: Infinity, last: -Infinity, warning: null };
  }

  get isEmpty(): boolean {
    return this.track.times.length === 0;
  }

  newSegment(): void {
    this.startsSegment = true;
  }

  add(when: string | number | undefined, latText = '', lonText = ''): void {
    if (when === undefined || (typeof when === 'string' && !when.trim())) return void this.untimed++;
    const time = typeof when === 'string' ? parseTrackTime(when) : when;
    const [lat, lon] = [parseDegrees(latText), parseDegrees(lonText)];
    if (Number.isNaN(time)) return this.reject(`the time ${quote(when)} is not like 2024-06-30T14:05:00Z`);
    // Loggers write 0, 0 while they have no fix.
    if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180) || (lat === 0 && lon === 0))
      return this.reject(`${quote(`${latText}, ${lonText}`)} is not a usable latitude and longitude`);
    const { track } = this;
    if (this.startsSegment) track.segmentStarts.push(track.times.length);
    this.startsSegment = false;
    track.times.push(time);
    track.lats.push(lat);
    track.lons.push(lon);
    track.first = Math.min(track.first, time);
    track.last = Math.max(track.last, time);
  }

  reject(fault: string, points = 1): void {
    this.unreadable += points;
    this.firstFault ||= fault;
  }

  /** Throws if no photo could be matched against it. */
  finish(cutShort: boolean): Track {
    if (this.isEmpty) throw new UserError(this.whyEmpty(cutShort));
    const warnings = [
      cutShort && 'The file is cut short, and was read as far as it goes.',
      this.untimed > 0 && `Left out ${count(this.untimed, 'point')} with no time.`,
      this.unreadable > 0 && `Left out ${count(this.unreadable, 'point')}: ${this.firstFault}.`,
    ];
    return { ...this.track, warning: warnings.filter(Boolean).join(' ') || null };
  }

  private whyEmpty(cutShort: boolean): string {
    if (this.unreadable > 0) return `None of its points can be read: ${this.firstFault}.`;
    if (this.untimed > 0)
      return 'Its points have no times, so photos cannot be matched to it. It may be a planned route: export the recorded track instead.';
    return cutShort
      ? 'It is cut short before its first point.'
      : 'It holds no recorded track. Waypoints alone cannot place photos.';
  }
}

function quote(value: string | number): string {
  return `“${String(value).trim().slice(0, QUOTED_LENGTH)}”`;
}
