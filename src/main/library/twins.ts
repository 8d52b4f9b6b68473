import { asciiFileName } from '../flickr/multipart';
import type { FlickrPhoto } from '../flickr/photo-schemas';
import { sameWords } from '../flickr/text';
import { hashIn } from './hash-tag';
import type { Library } from './library';
import { fieldsOf, fileStem, isCommitted, isLocal, type LocalPhoto } from './photo';

const TWIN_WINDOW_SECONDS = 2 * 3600;

interface Attempt {
  marked: boolean;
  startedAt: number;
  title: string;
}

/** Whether a listed photo that no known upload accounts for may be what became of an upload. */
export function couldBe(library: Library, seen: FlickrPhoto, photo: LocalPhoto, attempt: Attempt): boolean {
  // A sync may have mirrored it meanwhile, which says nothing of where it came from.
  const accounted = !!library.withFlickrId(seen.id)?.local;
  const hash = hashIn(seen.tags);
  if (hash) return hash === photo.local.hash && !accounted;
  if (attempt.marked || accounted || seen.posted < attempt.startedAt - 1) return false;
  // Flickr names a photo without a title after its file.
  const untitled =
    attempt.title.trim() === '' && `${seen.title}.` === asciiFileName(fileStem(photo.local.file), '');
  return untitled || sameWords(attempt.title, seen.title);
}

/** Photos that were sent a second time, and are on Flickr. */
export function resentPhotos(library: Library): LocalPhoto[] {
  return [...library.all()]
    .filter(isLocal)
    .filter(({ local, remote }) => remote && local.lostUploadAt !== null);
}

/** Records uploads that were given up for lost and have turned up beside their replacement. */
export function noteTwins(library: Library, listed: readonly FlickrPhoto[], hashTags: boolean): void {
  // Without a hash to go by, a stranger could be an upload whose id is still to come.
  const byHashOnly = hashTags || library.inBatch().some(isCommitted);
  for (const photo of resentPhotos(library)) {
    const attempt = {
      marked: byHashOnly,
      startedAt: photo.local.lostUploadAt ?? Infinity,
      title: fieldsOf(photo).title,
    };
    for (const seen of listed) {
      const known = library.twins.value.some(({ flickrId }) => flickrId === seen.id);
      // Deleting a stranger that only shares the title would be worse than keeping a twin.
      const plausible =
        hashIn(seen.tags) ||
        (seen.posted < attempt.startedAt + TWIN_WINDOW_SECONDS && seen.taken === photo.remote?.fields.taken);
      if (!known && plausible && couldBe(library, seen, photo, attempt))
        library.twins.set([...library.twins.value, { photoId: photo.id, flickrId: seen.id }]);
    }
  }
}
