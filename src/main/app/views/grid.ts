import type { Filter, Listing, Tile, View } from '../../../shared/views';
import { zoneAt } from '../../../shared/zones';
import { parseQuery } from '../../../shared/query';
import { photosInAlbum } from '../../library/album-changes';
import { fieldsOf, needsAttention, type Photo } from '../../library/photo';
import { isVideo, timeOf } from '../../library/search';
import type { Desk } from '../desk';

export function listing(desk: Desk, view: View, filter: Filter): Listing {
  const { query = '', order = 'posted', ...criteria } = filter;
  const photos = photosIn(desk, view, order);
  const shown = desk.catalogue.matching(photos, [...parseQuery(query), criteria]);
  const [ids, aspects] = [new Uint32Array(shown.length), new Float32Array(shown.length)];
  shown.forEach((photo, index) => {
    ids[index] = photo.id;
    aspects[index] = desk.catalogue.aspectOf(photo);
  });
  const byDate = view.kind === 'published' || view.kind === 'lacking';
  return {
    ids,
    aspects,
    unfiltered: photos.length,
    months: byDate ? monthsOf(shown, order) : [],
    partial: desk.library.partial,
  };
}

function photosIn({ library, catalogue }: Desk, view: View, order: 'posted' | 'taken'): readonly Photo[] {
  switch (view.kind) {
    case 'drafts':
      return library.listed();
    case 'published':
      return catalogue.published(order);
    case 'lacking':
      return catalogue.matching(catalogue.published(order), [{ lacking: view.what }]);
    case 'attention':
      return library.unsettled().filter(needsAttention);
    case 'all':
      return library
        .listed()
        .filter(({ remote }) => !remote)
        .concat(catalogue.published(order));
    case 'album': {
      const album = library.albums.get(view.id);
      return album ? photosInAlbum(library, album) : [];
    }
  }
}

/** The photos run newest first, so each month's end is found by halving. */
function monthsOf(photos: readonly Photo[], order: 'posted' | 'taken'): Listing['months'] {
  const months: Listing['months'] = [];
  const timeAt = (index: number): number =>
    Math.min(Date.now(), photos[index] ? timeOf(photos[index], order) : -Infinity);
  for (let index = 0; index < photos.length;) {
    const month = new Date(timeAt(index)).toISOString().slice(0, 7);
    const start = Date.parse(`${month}-01T00:00:00Z`);
    months.push({ month, index });
    let end = photos.length;
    for (index++; index < end;) {
      const middle = (index + end) >> 1;
      if (timeAt(middle) >= start) index = middle + 1;
      else end = middle;
    }
  }
  return months;
}

export function tileOf({ outbox, pictures }: Desk, photo: Photo): Tile {
  const fields = fieldsOf(photo);
  const file = photo.local?.file;
  return {
    id: photo.id,
    title: fields.title,
    ...outbox.stateOf(photo),
    video: isVideo(photo),
    convertsFrom: file?.converts && !photo.remote ? file.format.replace(/^Extended /, '') : null,
    hasLocation: fields.location !== null,
    zone: zoneAt(outbox.rules.settings.zones, fields.location)?.name ?? null,
    privacy: fields.privacy,
    rating: photo.rating,
    tagCount: fields.tags.length,
    imageVersion: `${file ? Math.round(file.modified).toString(36) : photo.remote?.secret}-${(file ? fields : photo.remote?.fields)?.rotation}-${pictures.tileSize}`,
  };
}
