import { basename } from 'node:path';
import { BLANK_FIELDS, sameValue, VALUE_NAMES } from '../../../shared/fields';
import { MAX_TAGS } from '../../../shared/tags';
import type { FileDetails, SelectionSummary } from '../../../shared/views';
import type { Library } from '../../library/library';
import { fieldsOf, isRemote, type Photo } from '../../library/photo';
import { nameOfValue, showValue } from '../../outbox/differences';
import { groupBy, largest, tally } from '../../system/collections';
import type { Desk } from '../desk';
import { countTags } from './tags';

const CONFLICTS_SHOWN = 5;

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
    conflicts: conflictsIn(photos),
    groups: groupsOf(library, photos),
    file: photos.length === 1 ? fileDetails(photos[0]) : null,
  };
}

function conflictsIn(photos: Photo[]): SelectionSummary['conflicts'] {
  const contested = photos.filter(({ remote }) => remote?.conflicts).filter(isRemote);
  const examples = contested.slice(0, CONFLICTS_SHOWN).flatMap((photo) =>
    (photo.remote.conflicts ?? []).map((name) => ({
      id: photo.id,
      title: fieldsOf(photo).title,
      field: nameOfValue(name),
      mine: showValue(name, fieldsOf(photo)),
      theirs: showValue(name, photo.remote.fields),
    })),
  );
  return { count: contested.length, examples };
}

function groupsOf(library: Library, photos: Photo[]): SelectionSummary['groups'] {
  const wishes = photos.flatMap(({ groups }) =>
    groups ? Object.entries(groups).filter(([, { wanted }]) => wanted) : [],
  );
  return [...groupBy(wishes, ([id]) => id)].map(([id, entries]) => {
    const states = tally(entries.map(([, { state }]) => state));
    return {
      id,
      name: library.profile.value.groups.find((group) => group.id === id)?.name ?? id,
      count: entries.length,
      waiting: states.get('pending') ?? 0,
      moderated: states.get('moderated') ?? 0,
      throttled: states.get('throttled') ?? 0,
    };
  });
}

function fileDetails(photo: Photo | undefined): FileDetails | null {
  if (!photo?.local) return null;
  const { path, size, format, width, height, camera, offset, location } = photo.local.file;
  return { name: basename(path), size, format, width, height, camera, offset, location };
}
