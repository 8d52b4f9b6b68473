import { count } from '../../../shared/format';
import { allPages } from '../../flickr/paging';
import { type CommittedPhoto } from '../../library/photo';
import { MINUTE, SECOND } from '../../system/clock';
import { smallest } from '../../system/collections';
import { refusing } from '../plan/sending';
import { LIST_LAG, pollDelay, type StepContext, type StepResult } from './context';
import { couldBe, noteTwins } from '../../library/twins';
import { arrive, requeue, watchForTwin } from './upload';

const VIDEO_PROCESSING = 10 * MINUTE;
const LONGEST_SEARCH = 30 * MINUTE;
const MOST_LOST_UPLOADS = 5;
/** Allows for the clocks of Flickr's hosts to disagree. */
export const MARGIN_SECONDS = 300;

/**
 * Looks in the photostream for uploads whose answer was lost. One is sent again only after a whole list,
 * read once any lag is over, is without it.
 */
export async function look(context: StepContext, photos: CommittedPhoto[]): Promise<StepResult> {
  const { api, clock, library, memory } = context;
  const lookedAt = clock.now();
  const from = smallest(photos.map(({ upload }) => upload.startedAt)) - MARGIN_SECONDS;
  const { items, complete } = await allPages((page) => api.photos.own(page, { from }));

  const waits: number[] = [];
  for (const photo of photos) {
    const { marked, startedAt, lostAt, sent } = photo.upload;
    const found = items.findLast((seen) =>
      couldBe(library, seen, photo, { marked, startedAt, title: sent.title }),
    );
    const waited = lookedAt - (lostAt ?? lookedAt);
    const lag = LIST_LAG + (photo.local.file.kind === 'video' ? VIDEO_PROCESSING : memory.slowestTicket);
    if (found) arrive(context, photo.id, found.id);
    else if (complete && waited >= lag) sendAgain(context, photo);
    else if (!complete && waited > lag + LONGEST_SEARCH && memory.nextRound(`look:${photo.id}`) > 5) {
      const reason =
        'Flickr’s answer was lost and its lists are incomplete, so it is not known whether this photo arrived. Retry to look again.';
      library.update(photo.id, (current) => refusing(current, 'upload', reason));
    } else waits.push(waited < lag ? lag - waited : Infinity);
  }
  noteTwins(library, items, context.rules().settings.hashTags);
  if (waits.length === 0) return void memory.forgetRounds('look');
  return {
    after: Math.max(SECOND, Math.min(pollDelay(memory.nextRound('look') + 3), smallest(waits))),
    because: `An answer from Flickr was lost. Checking whether ${count(waits.length, 'photo')} arrived, so that nothing is sent twice.`,
  };
}

function sendAgain(context: StepContext, { id, upload }: CommittedPhoto): void {
  requeue(context, id);
  watchForTwin(context, id, upload.startedAt);
  if (context.memory.nextRound(`lost:${id}`) < MOST_LOST_UPLOADS) return;
  context.library.update(id, (photo) =>
    refusing(photo, 'upload', `Flickr lost this upload ${MOST_LOST_UPLOADS} times.`),
  );
}
