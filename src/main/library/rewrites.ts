import type { Edit } from '../../shared/edit';
import { UserError } from '../../shared/errors';
import { cleanTag, tidyTag } from '../../shared/tags';
import type { Replacement } from '../../shared/library-contract';
import type { Library } from './library';
import { fieldsOf, type Photo } from './photo';

/** An edit for each photo that an operation over many would change. */
export type Rewrites = Map<Photo, Edit>;

/** The text is taken literally, on both sides. */
export function replaceText(
  photos: readonly Photo[],
  { find, replacement, fields, matchCase }: Replacement,
): Rewrites {
  const rewrites: Rewrites = new Map();
  if (!find) return rewrites;
  const pattern = new RegExp(
    find.normalize('NFC').replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'),
    matchCase ? 'gu' : 'giu',
  );
  for (const photo of photos) {
    const edit: Edit = {};
    for (const name of fields) {
      const before = fieldsOf(photo)[name].normalize('NFC');
      const after = before.replace(pattern, () => replacement);
      if (after !== before) edit[name] = after;
    }
    if (Object.keys(edit).length > 0) rewrites.set(photo, edit);
  }
  return rewrites;
}

/** Turns one or more tags into another, on every photo that has them. With `to` null, it removes them. */
export function renameTags(library: Library, from: readonly string[], to: string | null): Rewrites {
  const target = to === null ? null : tidyTag(to);
  if (target !== null && !cleanTag(target)) throw new UserError('A Flickr tag needs a letter or a digit.');
  const sources = new Set(from.map(cleanTag));
  const isTarget = (tag: string): boolean => target !== null && cleanTag(tag) === cleanTag(target);
  const rewrites: Rewrites = new Map();
  for (const photo of library.all()) {
    const found = fieldsOf(photo).tags.filter((tag) => sources.has(cleanTag(tag)) && tag !== target);
    if (found.length === 0 || photo.doomed) continue;
    const removeTags = found.filter((tag) => !isTarget(tag));
    // To Flickr another spelling is the same tag, so adding it would change nothing.
    rewrites.set(photo, {
      removeTags,
      ...(target !== null && { [found.some(isTarget) ? 'spellTags' : 'addTags']: [target] }),
    });
  }
  return rewrites;
}
