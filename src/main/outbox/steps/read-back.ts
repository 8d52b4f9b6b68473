import type { FlickrPhoto } from '../../flickr/photo-schemas';
import { observed } from '../../library/observe';
import type { Photo, RemotePhoto } from '../../library/photo';
import { inParallel, smallest } from '../../system/collections';
import { planEdits } from '../plan/edits';
import { refusing } from '../plan/sending';
import { describeDifference } from '../differences';
import { pollDelay, ROUNDS_OF_LAG, type StepContext, type StepResult } from './context';
import { GONE } from './edit';
import { MARGIN_SECONDS } from './look';
import { raiseFloor } from './order';
import { noteTwins } from './twins';

/** How often a difference is mended before it is reported instead. */
const MENDS = 2;
/** Up to this many, asking for each photo is quicker than waiting for a list to show them. */
const FEW = 8;

/** Reads photos from Flickr, in bulk where it can, and keeps pending only what still differs. */
export async function readBack(context: StepContext, photos: RemotePhoto[]): Promise<StepResult> {
  const { api, memory } = context;
  // A list may be stale, so a difference is confirmed on the photo itself before it is reported.
  const doubted = photos.filter(({ id }) => memory.roundsOf(`mend:${id}`) >= MENDS);
  const listed = await readLists(
    context,
    photos.filter((photo) => !doubted.includes(photo)),
  );
  const unlisted: RemotePhoto[] = [];
  for (const photo of photos) {
    const seen = listed.get(photo.remote.id);
    if (seen && !doubted.includes(photo)) take(context, photo, seen);
    else unlisted.push(photo);
  }

  const fresh = unlisted.filter(({ remote }) => remote.posted === null);
  if (fresh.length > FEW && memory.nextRound('read') <= ROUNDS_OF_LAG) {
    return {
      after: pollDelay(memory.roundsOf('read')),
      because: 'Waiting for Flickr to list the new photos, to check them.',
    };
  }
  memory.forgetRounds('read');
  await inParallel(unlisted, 4, async (photo) => {
    const info = await api.photos.info(photo.remote.id);
    if (info) take(context, photo, info);
    else context.library.update(photo.id, (current) => refusing(current, 'read', GONE));
  });
}

/** Pages through the photostream from the oldest of the photos, while that costs less than asking for each. */
async function readLists(context: StepContext, photos: RemotePhoto[]): Promise<Map<string, FlickrPhoto>> {
  const listed = new Map<string, FlickrPhoto>();
  if (photos.length <= 1 && !photos.some((photo) => photo.upload?.stage === 'sent')) return listed;
  const startedAt = context.library.batch.value.startedAt ?? context.flickrNow();
  const from = Math.max(
    0,
    smallest(photos.map(({ remote }) => Math.min(remote.posted ?? Infinity, startedAt))) - MARGIN_SECONDS,
  );
  for (let page = 1; ; page++) {
    const { items, pages } = await context.api.photos.own(page, { from });
    for (const item of items) listed.set(item.id, item);
    const unseen = photos.filter(({ remote }) => !listed.has(remote.id)).length;
    if (page >= pages || pages - page >= unseen) break;
  }
  raiseFloor(context, [...listed.values()]);
  noteTwins(context, [...listed.values()]);
  return listed;
}

function take({ library, memory }: StepContext, asked: RemotePhoto, seen: FlickrPhoto): void {
  library.updateRemote(asked.id, (current) => {
    const photo = observed(current, seen);
    const differences = planEdits(photo).filter((kind) => !photo.refused[kind]);
    // An edit made during the read has not been tried yet, so it is no failed mend.
    const tried = differences.some((kind) => !planEdits(current).includes(kind));
    if (!tried || memory.nextRound(`mend:${photo.id}`) <= MENDS) return photo;
    return differences.reduce<Photo>(
      (result, kind) => refusing(result, kind, describeDifference(photo, kind)),
      photo,
    );
  });
}
