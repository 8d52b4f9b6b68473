import { basename } from 'node:path';
import { BLANK_FIELDS, sameValue, VALUE_NAMES } from '../../../shared/fields';
import { MAX_TAGS } from '../../../shared/tags';
import type { FileDetails, SelectionSummary } from '../../../shared/views';
import { fieldsOf, type Photo } from '../../library/photo';
import { largest, tally } from '../../system/collections';
import type { Desk } from '../desk';
import { countTags } from './tags';

/** What the inspector shows for any number of photos. */
export function summariseSelection({ library, outbox }: Desk, ids: readonly number[]): SelectionSummary {
  const photos = library.some(ids);
  const all = photos.map(fieldsOf);
  const [first = BLANK_FIELDS] = all;
  const values = VALUE_NAMES.map((name) => [
    name,
    { value: first[name], mixed: all.some((fields) => !sameValue(name, fields, first)) },
  ]);
  const rating = photos[0]?.rating ?? 0;
  const albums = tally(all.flatMap((fields) => fields.albums));
  const problems = tally(photos.flatMap((photo) => outbox.stateOf(photo).problem ?? []));
  return {
    count: photos.length,
    published: photos.filter(({ remote }) => remote).length,
    values: Object.fromEntries(values) as SelectionSummary['values'],
    rating: { value: rating, mixed: photos.some((photo) => photo.rating !== rating) },
    placed: all.filter(({ location }) => location).length,
    tags: countTags(all),
    mostTags: Math.max(0, largest(all.map(({ tags }) => tags.length))),
    tagLimit: MAX_TAGS,
    albums: library.albums.all
      .filter(({ id }) => albums.has(id))
      .map(({ id, title }) => ({ id, title, count: albums.get(id) ?? 0 })),
    problems: [...problems].map(([message, count]) => ({ message, count })),
    file: photos.length === 1 ? fileDetails(photos[0]) : null,
  };
}

function fileDetails(photo: Photo | undefined): FileDetails | null {
  if (!photo?.local) return null;
  const { path, size, format, width, height, camera, offset, location } = photo.local.file;
  return { name: basename(path), size, format, width, height, camera, offset, location };
}
