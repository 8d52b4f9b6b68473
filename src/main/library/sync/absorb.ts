import { cleanTag } from '../../../shared/tags';
import type { FlickrPhoto } from '../../flickr/photo-schemas';
import type { Library } from '../library';
import { observed, remoteFrom } from '../observe';
import { hasPending, type Photo, type RemotePhoto } from '../photo';

const spellingsByList = new WeakMap<readonly string[], Map<string, string>>();

/** Lists give tags in their clean form. The account's tag list has how they were typed. */
export function spelled(library: Library, seen: FlickrPhoto): FlickrPhoto {
  const { tags } = library.profile.value;
  const spellings =
    spellingsByList.get(tags) ?? new Map(tags.toReversed().map((tag) => [cleanTag(tag), tag]));
  spellingsByList.set(tags, spellings);
  return { ...seen, tags: seen.tags.map((tag) => spellings.get(cleanTag(tag)) ?? tag) };
}

/** Takes a listed photo into the library. Returns whether it was news. */
export function absorb(library: Library, listed: FlickrPhoto): boolean {
  const known = library.withFlickrId(listed.id);
  if (!known) {
    const remote = remoteFrom(spelled(library, listed), null);
    library.put({
      id: library.newId(),
      rank: 0,
      rating: 0,
      local: null,
      remote,
      pending: {},
      upload: null,
      refused: {},
    });
    return true;
  }
  // The list may have been made before a write that the outbox has since seen through.
  if (listed.updated < known.remote.updated || (known.upload && !known.remote.confirmed)) return false;
  const current = withPendingKept(known, observed(known, spelled(library, listed)));
  if (JSON.stringify(current.remote) === JSON.stringify(known.remote)) return false;
  library.put(current);
  return true;
}

/** A write may be under way, so only the outbox's own reading may call a change done. */
function withPendingKept(before: RemotePhoto, after: RemotePhoto): Photo {
  if (before.remote.confirmed && !hasPending(before)) return after;
  const { familiar, mustBeSeen, guessed } = before.remote;
  return {
    ...after,
    pending: before.pending,
    remote: { ...after.remote, familiar, mustBeSeen, guessed, confirmed: false },
  };
}

/** The photo is gone from Flickr. A record with unsent changes stays, with the reason, until they are discarded. */
export function forget(library: Library, photo: RemotePhoto): void {
  if (photo.upload || (hasPending(photo) && !photo.doomed))
    library.put({ ...photo, refused: { ...photo.refused, read: GONE } });
  else library.delete(photo.id);
}

export const GONE = 'This photo is no longer on Flickr.';
