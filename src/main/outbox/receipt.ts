import type { Receipt } from '../../shared/activity';
import { count } from '../../shared/format';
import type { Library } from '../library/library';
import { fieldsOf, hasGroupIn, hasPending, needsAttention, type Photo } from '../library/photo';
import { describeConflicts } from './differences';

export const FILE_MISSING =
  'The file cannot be reached. Its edits are kept, and it goes on when the file is back.';

const CONFLICT = 'It was changed on Flickr as well. Choose which value to keep.';

/** A group's moderator or limit may take days, so neither holds up the receipt. */
export function isVerified(photo: Photo): boolean {
  return (
    !!photo.remote?.confirmed &&
    !hasPending(photo) &&
    !photo.doomed &&
    !needsAttention(photo) &&
    !hasGroupIn(photo, 'pending')
  );
}

export function refusalOf(photo: Photo): string | null {
  if (!needsAttention(photo)) return null;
  const byGroups = Object.values(photo.groups ?? {}).flatMap(({ reason }) => reason ?? []);
  return [...Object.values(photo.refused), ...byGroups, ...(photo.remote?.conflicts ? [CONFLICT] : [])].join(
    ' ',
  );
}

/** The photo that stands for this one on Flickr: itself, or the one that it is a copy of. */
export function standIn(library: Library, photo: Photo): Photo {
  return (photo.upload?.stage === 'duplicate' && library.get(photo.upload.of)) || photo;
}

/** Compares each photo with what Flickr was read to hold. `whyNot` explains one that has no refusal of its own. */
export function receiptFor(
  library: Library,
  photos: readonly Photo[],
  whyNot: (photo: Photo) => string,
): Receipt {
  const problems = photos.flatMap((photo) => {
    const subject = standIn(library, photo);
    return isVerified(subject)
      ? []
      : [
          {
            id: photo.id,
            title: fieldsOf(photo).title,
            message: [refusalOf(subject) ?? whyNot(subject), ...describeConflicts(subject)].join(' '),
            onFlickr: !!subject.remote,
            ...(refusalOf(subject) === CONFLICT && { conflicted: true }),
          },
        ];
  });
  const twins = library.twins.value.map(({ photoId, flickrId }) => {
    const photo = library.get(photoId);
    const message = `An upload that seemed lost has turned up as well, as photo ${flickrId}.`;
    return { id: photoId, title: photo ? fieldsOf(photo).title : flickrId, message, onFlickr: true };
  });
  const albumIds = new Set(photos.flatMap((photo) => photo.remote?.fields.albums ?? []));
  return {
    total: photos.length,
    verified: photos.length - problems.length,
    problems,
    twins,
    albums: library.albums.all
      .filter(({ id, flickrId }) => flickrId && albumIds.has(id))
      .map(({ id, title }) => ({ id, title })),
    notes: notesOn(library, photos),
  };
}

function notesOn(library: Library, photos: readonly Photo[]): string[] {
  const recognised = photos.filter(({ upload }) => upload?.stage === 'recognised');
  const copies = photos.filter(
    (photo) => photo.upload?.stage === 'duplicate' && standIn(library, photo).remote,
  );
  const stillPlaced = recognised.filter((photo) => photo.local?.file.location && !fieldsOf(photo).location);
  const inGroups = (state: 'moderated' | 'throttled'): number =>
    photos.filter((photo) => hasGroupIn(photo, state)).length;
  return [
    inGroups('moderated') > 0 &&
      `${count(inGroups('moderated'), 'photo awaits', 'photos await')} a group’s moderator.`,
    inGroups('throttled') > 0 &&
      `${count(inGroups('throttled'), 'photo waits', 'photos wait')} for a group’s limit, and will be offered again.`,
    recognised.length > 0 &&
      `${count(recognised.length, 'photo was', 'photos were')} on Flickr already, and not sent again.`,
    copies.length > 0 &&
      `${count(copies.length, 'file is', 'files are')} the same as another in this batch, and went up once.`,
    stillPlaced.length > 0 &&
      `For ${count(stillPlaced.length, 'photo')} without a location, the original that Flickr had already may still hold coordinates.`,
  ].filter((note) => note !== false);
}
