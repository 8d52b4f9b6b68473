import { mergeEdits, type Edit } from '../../../shared/edit';
import { isMorePublic } from '../../../shared/fields';
import { allPages, FIRST_PAGE, type Collected } from '../../flickr/paging';
import { MACHINE_TAGS_A_SEARCH, SEARCH_CAP } from '../../flickr/photo-methods';
import type { FlickrPhoto, Page } from '../../flickr/photo-schemas';
import { ANY_HASH_TAG, hashIn, hashTag } from '../../library/hash-tag';
import { byRank, fieldsOf, isLocal, isQueued, type LocalPhoto, type Photo } from '../../library/photo';
import { refreshPreferences } from '../../library/profile';
import { SECOND } from '../../system/clock';
import { chunks, groupBy } from '../../system/collections';
import { pollDelay, type StepContext, type StepResult } from './context';
import { raiseFloor } from './order';
import { noteTwins } from '../../library/twins';

/** Up to this many pages it is cheaper, and surer, to list the whole account than to search it. */
const SMALL_ACCOUNT_PAGES = 3;
const PREFERENCES_KEEP = 20 * SECOND;
const LOOKS_AT_A_SHORT_LIST = 3;

/** Before anything is sent: what the account allows, and which files are on Flickr or in the batch twice. */
export async function survey(context: StepContext, photos: LocalPhoto[]): Promise<StepResult> {
  const { api, clock, library, memory } = context;
  if (Math.abs(clock.now() - library.profile.value.readAt) > PREFERENCES_KEEP)
    await refreshPreferences(api, library, clock.now());
  const newest = await api.photos.own(FIRST_PAGE);
  if (library.batch.value.startedAt === null) library.batch.patch({ startedAt: context.flickrNow() });
  if (library.sync.value.changesSince === null) library.sync.patch({ changesSince: context.flickrNow() });
  const { items, complete } = await markedPhotos(context, photos, newest);
  if (memory.roundsOf('survey') === 0) memory.byHash.clear();
  const seen = [...newest.items, ...items];
  for (const photo of seen) {
    const hash = hashIn(photo.tags);
    if (hash) memory.byHash.set(hash, photo);
  }
  // A short page could hide a photo that is there. Another look is unlikely to be short in the same place.
  if (!complete && memory.nextRound('survey') < LOOKS_AT_A_SHORT_LIST) return { after: pollDelay(2) };
  memory.forgetRounds('survey');
  // The library knows of recent uploads that the lists may not show yet.
  const known = [...library.all()].flatMap(({ remote }) =>
    remote?.posted ? [{ id: remote.id, posted: remote.posted }] : [],
  );
  raiseFloor(context, [...seen, ...known]);
  noteTwins(library, seen, context.rules().settings.hashTags);
  await setAsideDuplicates(context, photos);
  for (const { id } of photos) memory.surveyed.add(id);
}

/** The account's photos that may be these files, by whichever way takes the fewest calls. */
async function markedPhotos(
  context: StepContext,
  photos: LocalPhoto[],
  newest: Page<FlickrPhoto>,
): Promise<Collected<FlickrPhoto>> {
  const { api } = context;
  const listAll = (): Promise<Collected<FlickrPhoto>> => allPages((page) => api.photos.own(page), newest);
  if (newest.pages <= SMALL_ACCOUNT_PAGES) return listAll();

  const searches = Math.ceil(photos.length / MACHINE_TAGS_A_SEARCH);
  if (searches > 1) {
    const first = await api.photos.withMachineTags([ANY_HASH_TAG], FIRST_PAGE);
    if (first.total <= SEARCH_CAP && first.pages <= searches)
      return allPages((page) => api.photos.withMachineTags([ANY_HASH_TAG], page), first);
    if (newest.pages <= searches) return listAll();
  }
  const found: Collected<FlickrPhoto> = { items: [], complete: true };
  for (const group of chunks(photos, MACHINE_TAGS_A_SEARCH)) {
    const tags = [...(await hashesOf(context, group)).values()].map(hashTag);
    if (tags.length === 0) continue;
    const { items, complete } = await allPages((page) => api.photos.withMachineTags(tags, page));
    found.items.push(...items);
    found.complete &&= complete;
  }
  return found;
}

/** Reads the file only if its hash is not yet known. */
export async function hashOf(
  { files, library, signal }: StepContext,
  { id, local }: LocalPhoto,
): Promise<string> {
  const known = library.get(id)?.local?.hash;
  if (known) return known;
  const hash = await files.hash(local.file, signal);
  library.update(id, (photo) =>
    photo.local?.file === local.file ? { ...photo, local: { ...photo.local, hash } } : photo,
  );
  return hash;
}

/** Leaves out files that cannot be read. Their uploads report why, and have them surveyed again. */
async function hashesOf(context: StepContext, photos: LocalPhoto[]): Promise<Map<number, string>> {
  const hashes = new Map<number, string>();
  for (const photo of photos) {
    const hash = await hashOf(context, photo).catch(() => context.signal.throwIfAborted());
    if (hash) hashes.set(photo.id, hash);
  }
  return hashes;
}

/** Only files of equal size are read. Of equal ones, the first to go or the best ranked stands for all. */
async function setAsideDuplicates(context: StepContext, surveyed: LocalPhoto[]): Promise<void> {
  const { library } = context;
  const sizes = new Set(surveyed.map(({ local }) => local.file.size));
  const candidates = library
    .inBatch()
    .filter(isLocal)
    .filter(({ local, upload }) => sizes.has(local.file.size) && upload?.stage !== 'duplicate');
  for (const sameSize of groupBy(candidates, ({ local }) => local.file.size).values()) {
    if (sameSize.length === 1) continue;
    const hashes = await hashesOf(context, sameSize);
    const current = library.some(hashes.keys()).filter((photo) => photo.upload);
    for (const equal of groupBy(current, ({ id }) => hashes.get(id)).values()) {
      const [original, ...copies] = equal.sort(
        (a, b) => Number(isQueued(a)) - Number(isQueued(b)) || byRank(a, b),
      );
      if (!original) continue;
      for (const copy of copies.filter(isQueued)) {
        library.update(original.id, (photo) => ({
          ...photo,
          pending: mergeEdits(mergeEdits(copy.pending, photo.pending), stricterOf(copy, photo)),
          remote: photo.remote && { ...photo.remote, confirmed: false },
        }));
        library.put({ ...copy, upload: { stage: 'duplicate', of: original.id } });
      }
    }
  }
}

/** One upload stands for both, so it is no more public than either asks. */
function stricterOf(copy: Photo, original: Photo): Edit {
  const [theirs, ours] = [fieldsOf(copy).privacy, fieldsOf(original).privacy];
  if (!isMorePublic(ours, theirs)) return copy.pending.privacy ? { privacy: ours } : {};
  return { privacy: isMorePublic(theirs, ours) ? 'private' : theirs };
}
