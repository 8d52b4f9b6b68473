import type { Overview } from '../../../shared/views';
import { fieldsOf, needsAttention } from '../../library/photo';
import type { Desk } from '../desk';
import { countTags, mostUsedFirst } from './tags';

const TAGS_SHOWN = 40;

export function overviewOf({ library }: Desk): Overview {
  const listed = library.listed();
  const unsettled = library.unsettled();
  const growth = new Map<number, number>();
  for (const { pending, remote } of [...listed.filter((photo) => !photo.remote), ...unsettled]) {
    const isIn = (id: number): boolean => !!remote?.fields.albums.includes(id);
    for (const id of pending.addAlbums ?? []) if (!isIn(id)) growth.set(id, (growth.get(id) ?? 0) + 1);
    for (const id of pending.removeAlbums ?? []) if (isIn(id)) growth.set(id, (growth.get(id) ?? 0) - 1);
  }
  return {
    drafts: listed.length,
    published: library.publishedCount - unsettled.filter(({ doomed }) => doomed).length,
    attention: unsettled.filter(needsAttention).length,
    groups: library.profile.value.groups,
    albums: library.albums.all
      .filter(
        ({ id, flickrId, kept, pending, refusal }) =>
          (flickrId || kept || growth.has(id)) && (!pending.deleted || refusal),
      )
      .map(({ id, title, count, flickrId, refusal }) => ({
        id,
        title,
        count: count + (growth.get(id) ?? 0),
        onFlickr: flickrId !== null,
        problem: refusal,
      })),
    tags: mostUsedFirst(countTags(listed.map(fieldsOf))).slice(0, TAGS_SHOWN),
  };
}
