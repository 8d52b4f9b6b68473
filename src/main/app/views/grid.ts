import type { Filter, Listing, Tile, View } from '../../../shared/views';
import { zoneAt } from '../../../shared/zones';
import type { Library } from '../../library/library';
import { aspectOf, byRank, fieldsOf, isRejected, type Photo } from '../../library/photo';
import type { Desk } from '../desk';

export function listing(library: Library, view: View, filter: Filter): Listing {
  const photos = photosIn(library, view);
  const shown = photos.filter((photo) => passes(photo, filter));
  return {
    ids: Uint32Array.from(shown, ({ id }) => id),
    aspects: Float32Array.from(shown, aspectOf),
    unfiltered: photos.length,
  };
}

function photosIn(library: Library, view: View): Photo[] {
  if (view.kind === 'drafts') return library.listed();
  const posted = ({ remote }: Photo): number => remote?.posted ?? Number.MAX_SAFE_INTEGER;
  const belongs = (photo: Photo): boolean =>
    view.kind === 'album' ? fieldsOf(photo).albums.includes(view.id) : !!photo.remote;
  return [...library.all()].filter(belongs).sort((a, b) => posted(b) - posted(a) || byRank(a, b));
}

function passes(photo: Photo, { minRating, rejected }: Filter): boolean {
  if (rejected && isRejected(photo) !== (rejected === 'only')) return false;
  return minRating === undefined || photo.rating >= minRating;
}

export function tileOf({ outbox }: Desk, photo: Photo): Tile {
  const fields = fieldsOf(photo);
  const file = photo.local?.file;
  return {
    id: photo.id,
    title: fields.title,
    ...outbox.stateOf(photo),
    video: file ? file.kind === 'video' : !!photo.remote?.video,
    convertsFrom: file?.converts && !photo.remote ? file.format.replace(/^Extended /, '') : null,
    hasLocation: fields.location !== null,
    zone: zoneAt(outbox.rules.settings.zones, fields.location)?.name ?? null,
    privacy: fields.privacy,
    rating: photo.rating,
    tagCount: fields.tags.length,
    imageVersion: `${file ? Math.round(file.modified).toString(36) : photo.remote?.secret}-${fields.rotation}`,
  };
}
