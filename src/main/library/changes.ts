import { z } from 'zod';
import { compactEdit, editSchema, mergeEdits, type Edit } from '../../shared/edit';
import { VALUE_NAMES } from '../../shared/fields';
import { cleanTag, withoutTags } from '../../shared/tags';
import type { Library } from './library';
import { fieldsInFile, fieldsOf, isUnsent, photoSchema, type Photo } from './photo';

/** What one user action does to one photo. Applying a change gives the change that takes it back. */
export const changeSchema = z.object({
  id: z.number().int(),
  edit: editSchema.optional(),
  /** Values that the user had not set. A draft goes back to having no say in them. */
  unset: z.array(z.enum(VALUE_NAMES)).optional(),
  /** Its location is one that the photo had as a draft, which the upload may have had reason to leave out. */
  draftLocation: z.literal(true).optional(),
  rank: z.number().optional(),
  rating: z.number().optional(),
  /** By group id, whether the photo is to be in it. */
  groups: z.record(z.string(), z.boolean()).optional(),
  remove: z.literal(true).optional(),
  restore: photoSchema.optional(),
});
export type Change = z.infer<typeof changeSchema>;

/** Returns the reversal, or null if there was nothing to do. */
export function applyChange(library: Library, change: Change): Change | null {
  const { id } = change;
  const photo = library.get(id);
  if (change.restore && !photo) {
    library.put({ ...change.restore, upload: null, refused: {} });
    return { id, remove: true };
  }
  if (!photo || photo.doomed || change.restore) return null;
  if (change.remove) {
    if (!isUnsent(photo)) return null;
    library.delete(id);
    for (const copy of photo.upload ? library.inBatch() : []) {
      if (copy.upload?.stage === 'duplicate' && copy.upload.of === id) library.put({ ...copy, upload: null });
    }
    return { id, restore: photo };
  }
  if (change.groups) return offer(library, photo, change.groups);
  const { rank = photo.rank, rating = photo.rating } = change;
  const hidden =
    change.draftLocation && !isUnsent(photo) && (photo.local?.withheld || change.unset?.includes('location'));
  const edit = hidden ? { ...change.edit, location: null } : change.edit;
  if (!edit && rank === photo.rank && rating === photo.rating) return null;
  library.put({ ...(edit ? edited(photo, edit, change.unset) : photo), rank, rating });
  return {
    id,
    ...(edit && reversalOf(photo, edit)),
    ...(rank !== photo.rank && { rank: photo.rank }),
    ...(rating !== photo.rating && { rating: photo.rating }),
  };
}

function offer(library: Library, photo: Photo, wishes: Record<string, boolean>): Change | null {
  const isIn = (group: string): boolean => !!photo.groups?.[group]?.wanted;
  const changed = Object.entries(wishes).filter(([group, wanted]) => wanted !== isIn(group));
  if (changed.length === 0) return null;
  const groups = {
    ...photo.groups,
    ...Object.fromEntries(changed.map(([group, wanted]) => [group, { wanted, state: 'pending' } as const])),
  };
  // What was never offered needs no taking back.
  library.put({
    ...photo,
    groups: photo.remote
      ? groups
      : Object.fromEntries(Object.entries(groups).filter(([, { wanted }]) => wanted)),
  });
  return { id: photo.id, groups: Object.fromEntries(changed.map(([group, wanted]) => [group, !wanted])) };
}

function edited(photo: Photo, edit: Edit, unset: Change['unset'] = []): Photo {
  const pending = mergeEdits(photo.pending, edit);
  if (isUnsent(photo)) {
    for (const name of unset) pending[name] = undefined;
    // A draft can lose only the tags in its file. Any other removal would hit a photo that it is recognised as.
    const inFile = new Set(fieldsInFile(photo.local).tags.map(cleanTag));
    pending.removeTags = pending.removeTags?.filter((tag) => inFile.has(cleanTag(tag)));
    pending.removeAlbums = undefined;
  }
  const conflicts = photo.remote?.conflicts?.filter((name) => edit[name] === undefined);
  return {
    ...photo,
    pending: compactEdit(pending),
    remote: photo.remote && {
      ...photo.remote,
      confirmed: false,
      conflicts: conflicts?.length ? conflicts : undefined,
    },
    // An edit may be the cure for what Flickr refused. A failed upload waits to be asked for again.
    refused: photo.remote ? {} : photo.refused,
  };
}

/** An edit with the old values, so it works the same whether or not the change has reached Flickr. */
function reversalOf(photo: Photo, edit: Edit): Pick<Change, 'edit' | 'unset' | 'draftLocation'> {
  const fields = fieldsOf(photo);
  const names = VALUE_NAMES.filter((name) => edit[name] !== undefined);
  // Flickr forgets these two with the location, and the old place must not come back more exposed.
  if (photo.remote && edit.location !== undefined) names.push('accuracy', 'locationPrivacy');
  const unset = names.filter((name) => photo.pending[name] === undefined);
  return {
    edit: compactEdit({
      ...Object.fromEntries(names.map((name) => [name, fields[name]])),
      addTags: edit.removeTags && withoutTags(fields.tags, withoutTags(fields.tags, edit.removeTags)),
      removeTags: withoutTags(edit.addTags ?? [], fields.tags),
      spellTags: edit.spellTags && withoutTags(fields.tags, withoutTags(fields.tags, edit.spellTags)),
      addAlbums: edit.removeAlbums?.filter((album) => fields.albums.includes(album)),
      removeAlbums: edit.addAlbums?.filter((album) => !fields.albums.includes(album)),
    }),
    ...(unset.length > 0 && { unset }),
    ...(!photo.remote && edit.location !== undefined && { draftLocation: true }),
  };
}
