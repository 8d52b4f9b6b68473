import type { Api } from '../flickr/api';
import { allPages } from '../flickr/paging';
import type { Library } from '../library/library';
import { noteTwins, resentPhotos } from '../library/twins';
import { smallest } from '../system/collections';
import { MARGIN_SECONDS } from './steps/look';

const WATCH_SECONDS = 24 * 3600;

/** Looks again for uploads that were given up for lost in the last day. Without any, it makes no call. */
export async function lookForTwins(
  api: Api,
  library: Library,
  unixNow: number,
  hashTags: boolean,
): Promise<void> {
  const recent = resentPhotos(library)
    .flatMap(({ local }) => local.lostUploadAt ?? [])
    .filter((at) => at > unixNow - WATCH_SECONDS);
  if (recent.length === 0) return;
  const { items } = await allPages((page) =>
    api.photos.own(page, { from: smallest(recent) - MARGIN_SECONDS }),
  );
  noteTwins(library, items, hashTags);
}

/** Needs the permission to delete. */
export async function removeTwins(api: Api, library: Library): Promise<void> {
  for (const twin of library.twins.value) {
    await api.photos.delete(twin.flickrId);
    library.twins.set(library.twins.value.filter((other) => other !== twin));
    const mirror = library.withFlickrId(twin.flickrId);
    if (mirror) library.delete(mirror.id);
    stopWatching(library, twin.photoId);
  }
}

/** The user has seen them, and lets them be. */
export function keepTwins(library: Library): void {
  for (const { photoId } of library.twins.value) stopWatching(library, photoId);
  library.twins.set([]);
}

function stopWatching(library: Library, id: number): void {
  library.update(id, (photo) => ({ ...photo, local: photo.local && { ...photo.local, lostUploadAt: null } }));
}
