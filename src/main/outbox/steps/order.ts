import { UserError } from '../../../shared/errors';
import { hasCode } from '../../flickr/errors';
import type { RemotePhoto } from '../../library/photo';
import { SECOND } from '../../system/clock';
import { inParallel, largest } from '../../system/collections';
import { planDates } from '../plan/dates';
import type { StepContext, StepResult } from './context';

const MOST_ROUNDS = 4;

/** Keeps the batch above photos that were posted before it began. */
export function raiseFloor(
  { library }: StepContext,
  others: readonly { id: string; posted: number }[],
): void {
  const { startedAt, floor } = library.batch.value;
  if (startedAt === null) return;
  // The start is read up to a second low.
  const earlier = others.filter(
    ({ id, posted }) => posted <= startedAt + 1 && library.withFlickrId(id)?.upload?.stage !== 'sent',
  );
  const newest = largest(earlier.map(({ posted }) => posted));
  if (newest > (floor ?? -Infinity)) library.batch.patch({ floor: newest });
}

/** Re-dates as few photos as will make the photostream match the ranking. */
export async function order(context: StepContext, photos: RemotePhoto[]): Promise<StepResult> {
  const { api, library, memory } = context;
  // Flickr does not tell when a member joined, and silently ignores dates before that.
  if (memory.roundsOf('order') > 0) keepAfterStart(context);
  if (memory.roundsOf('order') >= MOST_ROUNDS)
    throw new UserError('Flickr does not keep the dates that put the photostream in rank.');

  const { floor } = library.batch.value;
  const posted = photos.map(({ remote }) => remote.posted ?? 0);
  const now = context.flickrNow();
  const ceiling = largest(posted) === now + 1 ? now + 1 : now;
  const changes = planDates(posted, floor, ceiling);
  if (!changes) {
    return {
      after: Math.max(1, (floor ?? 0) + posted.length - ceiling) * SECOND,
      because:
        'Each photo needs a second of its own above the earlier ones in the photostream. Waiting until there are enough.',
    };
  }

  const moves = changes.flatMap(({ index, posted: date }) =>
    photos[index] ? [{ photo: photos[index], date }] : [],
  );
  const record = (id: number, date: number | null): void =>
    library.updateRemote(id, (photo) => ({
      ...photo,
      remote: { ...photo.remote, posted: date, confirmed: false },
    }));
  // Saved as unconfirmed first, so that after a lost answer or a kill the dates are read and not assumed.
  for (const { photo } of moves) record(photo.id, photo.remote.posted);
  await library.flush();
  try {
    await inParallel(moves, 4, async ({ photo, date }) => {
      await api.photos.setDatePosted(photo.remote.id, date);
      record(photo.id, date);
    });
  } catch (error) {
    // Error 4 is a date that is too early.
    if (!hasCode(error, 1, 4)) throw error;
  }
  memory.nextRound('order');
}

function keepAfterStart({ library }: StepContext): void {
  const { startedAt, floor } = library.batch.value;
  if (floor === null && startedAt !== null) library.batch.patch({ floor: startedAt - 1 });
}
