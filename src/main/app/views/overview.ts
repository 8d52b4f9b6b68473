import type { Overview } from '../../../shared/views';
import { fieldsOf } from '../../library/photo';
import { tally } from '../../system/collections';
import type { Desk } from '../desk';
import { countTags, mostUsedFirst } from './tags';

const TAGS_SHOWN = 40;

export function overviewOf({ library, editor }: Desk): Overview {
  const listed = library.listed();
  const waiting = [...new Set([...listed, ...library.unsettled()])];
  const joining = tally(
    waiting.flatMap(
      ({ pending, remote }) => pending.addAlbums?.filter((id) => !remote?.fields.albums.includes(id)) ?? [],
    ),
  );
  return {
    drafts: listed.length,
    published: library.publishedCount,
    albums: library.albums.all
      .filter(({ id, flickrId }) => flickrId || joining.has(id))
      .map(({ id, title, count, flickrId }) => ({
        id,
        title,
        count: count + (joining.get(id) ?? 0),
        onFlickr: flickrId !== null,
      })),
    tags: mostUsedFirst(countTags(listed.map(fieldsOf))).slice(0, TAGS_SHOWN),
    undo: editor.history.undoLabel,
    redo: editor.history.redoLabel,
  };
}
