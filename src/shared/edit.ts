import { z } from 'zod';
import { VALUE_NAMES, valuesSchema, type Fields } from './fields';
import { cleanTag, uniqueTags, withoutTags } from './tags';

/**
 * A change to fields. Tags and albums change by addition and removal, so that an edit of many photos
 * merges, and a tag added on flickr.com in the meantime survives.
 */
export const editSchema = valuesSchema
  .extend({
    addTags: z.array(z.string()),
    removeTags: z.array(z.string()),
    /** New spellings for tags that the photo has. */
    spellTags: z.array(z.string()),
    addAlbums: z.array(z.number().int()),
    removeAlbums: z.array(z.number().int()),
  })
  .partial();
export type Edit = z.infer<typeof editSchema>;

export function applyEdit(fields: Fields, edit: Edit): Fields {
  const result = { ...fields };
  for (const name of VALUE_NAMES) if (edit[name] !== undefined) Object.assign(result, { [name]: edit[name] });
  if (edit.addTags || edit.removeTags) {
    result.tags = uniqueTags([...withoutTags(fields.tags, edit.removeTags ?? []), ...(edit.addTags ?? [])]);
  }
  if (edit.spellTags) {
    const spellings = new Map(edit.spellTags.map((tag) => [cleanTag(tag), tag]));
    result.tags = result.tags.map((tag) => spellings.get(cleanTag(tag)) ?? tag);
  }
  if (edit.addAlbums || edit.removeAlbums) {
    result.albums = [...new Set([...without(fields.albums, edit.removeAlbums), ...(edit.addAlbums ?? [])])];
  }
  return result;
}

/** One edit with the effect of `earlier` and then `later`. */
export function mergeEdits(earlier: Edit, later: Edit): Edit {
  if (
    isEmptyEdit(earlier) &&
    !(later.addTags && later.removeTags) &&
    !(later.addAlbums && later.removeAlbums)
  )
    return compactEdit(later);
  const added = later.addTags ?? [];
  const removed = later.removeTags ?? [];
  return compactEdit({
    ...earlier,
    ...compactEdit(later),
    addTags: uniqueTags([...withoutTags(earlier.addTags ?? [], removed), ...added]),
    removeTags: withoutTags(uniqueTags([...(earlier.removeTags ?? []), ...removed]), added),
    spellTags: withoutTags(uniqueTags([...(later.spellTags ?? []), ...(earlier.spellTags ?? [])]), removed),
    addAlbums: [...new Set([...without(earlier.addAlbums, later.removeAlbums), ...(later.addAlbums ?? [])])],
    removeAlbums: without(
      [...new Set([...(earlier.removeAlbums ?? []), ...(later.removeAlbums ?? [])])],
      later.addAlbums,
    ),
  });
}

/** Drops the parts that ask for nothing. */
export function compactEdit(edit: Edit): Edit {
  const compact: Record<string, unknown> = {};
  for (const name in edit) {
    const value = edit[name as keyof Edit];
    if (value !== undefined && !(Array.isArray(value) && value.length === 0)) compact[name] = value;
  }
  return compact;
}

export function isEmptyEdit(edit: Edit): boolean {
  return Object.keys(edit).length === 0;
}

function without(ids: readonly number[] = [], unwanted: readonly number[] = []): number[] {
  return ids.filter((id) => !unwanted.includes(id));
}
