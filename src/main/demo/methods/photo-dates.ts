import { parseWallClock, wallClock } from '../core/dates';
import type { Call, MethodSpecs } from './call';
import { photoEdit } from './photo-edits';

const EARLIEST_TAKEN = Date.UTC(1825, 0, 1) / 1000;
const YEAR = 366 * 86_400;

export const photoDateMethods: MethodSpecs = {
  'photos.setDates': photoEdit(
    'date_posted? date_taken? date_taken_granularity?',
    {
      2: 'Not enough arguments',
      3: 'Invalid granularity',
      4: 'Invalid date_posted',
      5: 'Invalid date taken format',
      6: 'Invalid date taken',
    },
    (call, photo) => {
      const { date_posted: writtenPosted, date_taken: writtenTaken } = call.args;
      const granularity = call.integer('date_taken_granularity', 0, 8, 3);
      if (!writtenPosted && !writtenTaken && granularity === undefined) throw call.error(2);
      if (granularity !== undefined && ![0, 4, 6, 8].includes(granularity)) throw call.error(3);
      const posted = writtenPosted ? postedDate(call, writtenPosted) : undefined;
      const taken = writtenTaken ? takenDate(call, writtenTaken) : undefined;
      photo.posted = posted ?? photo.posted;
      photo.takenGranularity = granularity ?? photo.takenGranularity;
      if (taken) Object.assign(photo, { taken, takenUnknown: false });
    },
  ),
};

/** Undefined for a date that is answered "ok" and does not stick. */
function postedDate(call: Call, written: string): number | undefined {
  const { joinedAt, datesBeforeJoining, futureDates } = call.world.behaviour;
  const now = call.world.seconds();
  // Flickr reads the leading digits, so "2013-10-05" is 2013 seconds after 1970.
  const seconds = Number.parseInt(written, 10);
  if (!Number.isSafeInteger(seconds)) throw call.error(4);
  if (seconds > now) {
    if (futureDates === 'refuse') throw call.error(4);
    return futureDates === 'clamp' ? now : seconds;
  }
  if (seconds >= joinedAt) return seconds;
  if (datesBeforeJoining === 'refuse') throw call.error(4);
  return datesBeforeJoining === 'clamp' ? joinedAt : undefined;
}

function takenDate(call: Call, written: string): string {
  const seconds = parseWallClock(written);
  if (seconds === undefined) throw call.error(5);
  if (seconds < EARLIEST_TAKEN || seconds > call.world.seconds() + YEAR) throw call.error(6);
  return wallClock(seconds);
}
