import { roundDegrees } from '../../../shared/coordinates';
import type { Place } from '../../../shared/fields';
import { count, formatDuration } from '../../../shared/format';
import type { MatchOptions } from '../../../shared/place-contract';
import { wallClockToMillis } from '../../../shared/wall-clock';
import { HOUR, SECOND } from '../../system/clock';
import { fixedZone, formatOffset, parseOffset, parseZone, zoneAtPlace, type TimeZone } from './time-zones';
import type { Fix, Timeline } from './timeline';

/** What matching needs to know of a photo. */
export interface Shot {
  taken: string | null;
  offset: string | null;
  location: Place | null;
}

/** Why a photo stays as it is, as a heading for all such photos. */
export const CAUSES = {
  placed: 'Already placed',
  undated: 'No date taken',
  before: 'Taken before the track starts',
  after: 'Taken after the track ends',
  gap: 'Taken in a gap in the track',
  zone: 'Time zone in doubt',
  private: 'On Flickr, and taken in a private zone',
};

export type Match = { place: Place } | { cause: keyof typeof CAUSES; reason: string };

/** Finds where photos were taken. The computer's own time zone plays no part. */
export class Matcher {
  private readonly chosenZone: TimeZone | null;
  private readonly assumed = new Map<TimeZone, Set<number>>();

  /** Throws if the options name no real time zone. */
  constructor(
    private readonly timeline: Timeline,
    private readonly options: MatchOptions,
  ) {
    this.chosenZone = options.zone === null ? null : parseZone(options.zone);
  }

  /** The zones assumed so far for photos with no offset of their own. */
  get zones(): string[] {
    return [...this.assumed].map(([{ name }, offsets]) => {
      const used = [...offsets].map(formatOffset).join(' and ');
      return name ? `${name} (${used})` : used;
    });
  }

  match({ taken, offset, location }: Shot): Match {
    if (location && !this.options.overwrite)
      return { cause: 'placed', reason: 'It keeps the location that it has.' };
    const clock = wallClockToMillis(taken ?? '') + this.options.shiftSeconds * SECOND;
    if (Number.isNaN(clock)) return { cause: 'undated', reason: 'It has no date taken.' };
    const own = parseOffset(offset ?? '');
    const zone = own === null ? (this.chosenZone ?? this.zoneOnTrack(clock)) : fixedZone(own);
    if (!zone) return inDoubt('The time zone at the track is not known.');

    const [best, other] = zone
      .offsetsFor(clock)
      .map((offset) => ({
        offset,
        fix: this.timeline.at(clock - offset, this.options.maxGapSeconds * SECOND),
      }))
      .sort((a, b) => a.fix.away - b.fix.away);
    if (!best) return inDoubt(`Clocks in ${zone.name} skipped the time it was taken, for daylight saving.`);
    if (other?.fix.away === best.fix.away && 'place' in best.fix)
      return inDoubt(`Clocks in ${zone.name} showed the time it was taken twice, and the track covers both.`);
    // A photo from another season says nothing of the offset that matters for this track.
    if (own === null && best.fix.away < 24 * HOUR)
      this.assumed.set(zone, (this.assumed.get(zone) ?? new Set<number>()).add(best.offset));
    return matchOf(best.fix);
  }

  /** The moment depends on the zone and the zone on the moment, so a first guess is corrected once. */
  private zoneOnTrack(clock: number): TimeZone | null {
    const guess = zoneAtPlace(this.timeline.nearest(clock));
    const [offset] = guess?.offsetsFor(clock) ?? [];
    return offset === undefined ? guess : zoneAtPlace(this.timeline.nearest(clock - offset));
  }
}

function inDoubt(why: string): Match {
  return { cause: 'zone', reason: `${why} Give the camera’s offset, like +01:00, as the time zone.` };
}

function matchOf(fix: Fix): Match {
  if ('place' in fix)
    return { place: { lat: roundDegrees(fix.place.lat), lon: roundDegrees(fix.place.lon) } };
  const span =
    fix.away < 48 * HOUR ? formatDuration(fix.away) : count(Math.round(fix.away / (24 * HOUR)), 'day');
  const where = {
    before: 'before the track starts',
    after: 'after the track ends',
    gap: 'from the nearest point, in a gap in the track',
  };
  return { cause: fix.missed, reason: `It was taken ${span} ${where[fix.missed]}.` };
}
