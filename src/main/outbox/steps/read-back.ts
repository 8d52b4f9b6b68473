import { sameValue, VALUE_NAMES } from '../../../shared/fields';
import { FIRST_PAGE } from '../../flickr/paging';
import type { FlickrPhoto } from '../../flickr/photo-schemas';
import { observed, settled } from '../../library/observe';
import { fieldsOf, type Photo, type RemotePhoto } from '../../library/photo';
import { absorb, forget, spelled } from '../../library/sync/absorb';
import { listChanges } from '../../library/sync/changes';
import { noteTwins } from '../../library/twins';
import { SECOND } from '../../system/clock';
import { inParallel, smallest } from '../../system/collections';
import { describeDifference } from '../differences';
import { planEdits } from '../plan/edits';
import { refusing } from '../plan/sending';
import { pollDelay, ROUNDS_OF_LAG, type StepContext, type StepResult } from './context';
import { MARGIN_SECONDS } from './look';
import { raiseFloor } from './order';

/** How often a difference is mended before it is reported instead. */
const MENDS = 2;
/** Up to this many, asking for each photo is quicker than waiting for a list to show them. */
const FEW = 8;
const DOUBT_POLL = 15 * SECOND;

/** Reads photos from Flickr, in bulk where it can, and keeps pending only what still differs. */
export async function readBack(
  context: StepContext,
  photos: RemotePhoto[],
  checking: boolean,
): Promise<StepResult> {
  const { api, library, memory } = context;
  // A list may be stale, so a difference is confirmed on the photo itself before it is reported.
  const listable = photos.filter(({ id }) => memory.roundsOf(`mend:${id}`) < MENDS);
  const read = new Set([
    ...(await readBatch(
      context,
      listable.filter(({ upload }) => upload?.stage === 'sent'),
    )),
    ...(await readChanges(
      context,
      listable.filter(({ upload }) => upload?.stage !== 'sent'),
    )),
  ]);
  const unread = photos.filter((photo) => !read.has(photo));

  const awaited = unread.filter(({ remote }) => remote.posted === null || remote.mustBeSeen);
  if (awaited.length > FEW && memory.nextRound('read') <= ROUNDS_OF_LAG) {
    return {
      after: pollDelay(memory.roundsOf('read')),
      because: 'Waiting for Flickr to list the photos, to check them.',
    };
  }
  memory.forgetRounds('read');
  await inParallel(unread, 4, async ({ id, remote }) => {
    const info = await api.photos.info(remote.id);
    const current = library.withFlickrId(remote.id);
    if (info) take(context, id, info);
    else if (current) forget(library, current);
  });
  const doubts = library
    .some(photos.map(({ id }) => id))
    .flatMap(({ remote }) => (remote?.doubt && !remote.confirmed ? remote.doubt.until : []));
  if (!checking && doubts.length > 0) {
    return {
      after: Math.max(SECOND, Math.min(DOUBT_POLL, smallest(doubts) - context.clock.now())),
      because: 'An answer from Flickr was lost. Watching for that change to turn up late.',
    };
  }
}

/** Pages through the photostream from the batch's start, while that costs less than asking for each photo. */
async function readBatch(context: StepContext, photos: RemotePhoto[]): Promise<RemotePhoto[]> {
  if (photos.length === 0) return [];
  const { api, library } = context;
  const listed = new Map<string, FlickrPhoto>();
  const startedAt = library.batch.value.startedAt ?? context.flickrNow();
  const from =
    smallest(photos.map(({ remote }) => Math.min(remote.posted ?? Infinity, startedAt))) - MARGIN_SECONDS;
  for (let page = 1; ; page++) {
    const { items, pages } = await api.photos.own({ ...FIRST_PAGE, page }, { from });
    for (const item of items) listed.set(item.id, item);
    const unseen = photos.filter(({ remote }) => !listed.has(remote.id)).length;
    if (page >= pages || pages - page >= unseen) break;
  }
  raiseFloor(context, [...listed.values()]);
  noteTwins(library, [...listed.values()], context.rules().settings.hashTags);
  return photos.filter(({ id, remote }) => {
    const seen = listed.get(remote.id);
    if (seen) take(context, id, spelled(library, seen));
    return seen;
  });
}

/** Asks what has changed since the library last knew. A photo that is not among that holds what it held. */
async function readChanges(context: StepContext, photos: RemotePhoto[]): Promise<RemotePhoto[]> {
  const { api, library, memory } = context;
  const { changesSince, mirrored } = library.sync.value;
  if (photos.length <= 2 || changesSince === null) return [];
  const now = context.flickrNow();
  const { items, complete } = await listChanges(api, changesSince);
  const asked = new Set(photos.map(({ id }) => id));
  for (const seen of items) {
    const known = library.withFlickrId(seen.id);
    if (known && asked.delete(known.id)) take(context, known.id, spelled(library, seen));
    else if (known || mirrored) absorb(library, seen);
  }
  if (complete) {
    for (const { id } of library.some(asked).filter(({ remote }) => !remote?.mustBeSeen && !remote?.doubt)) {
      library.updateRemote(id, settled);
      memory.checked.add(id);
      asked.delete(id);
    }
    await library.flush();
    library.sync.patch({ changesSince: now });
  }
  return photos.filter(({ id }) => !asked.has(id));
}

function take({ library, memory, clock }: StepContext, id: number, seen: FlickrPhoto): void {
  memory.checked.add(id);
  library.updateRemote(id, (current) => {
    const photo = underDoubt(current, observed(current, seen), clock.now());
    const differences = planEdits(photo).filter((kind) => !photo.refused[kind]);
    // An edit made during the read has not been tried yet, so it is no failed mend.
    const tried = differences.some((kind) => !planEdits(current).includes(kind));
    if (!tried || memory.nextRound(`mend:${id}`) <= MENDS) return photo;
    return differences.reduce<Photo>(
      (result, kind) => refusing(result, kind, describeDifference(photo, kind)),
      photo,
    );
  });
}

/** A lost write that the user has since countermanded could still land, so what they want stays pending until it cannot. */
function underDoubt(before: RemotePhoto, after: RemotePhoto, now: number): RemotePhoto {
  const { doubt } = before.remote;
  if (!doubt) return after;
  if (doubt.until <= now) return { ...after, remote: { ...after.remote, doubt: undefined } };
  const wanted = fieldsOf(before);
  const contradicted = VALUE_NAMES.some(
    (name) => before.pending[name] !== undefined && !sameValue(name, wanted, { ...wanted, ...doubt.values }),
  );
  return contradicted
    ? { ...after, pending: before.pending, remote: { ...after.remote, confirmed: false } }
    : after;
}
