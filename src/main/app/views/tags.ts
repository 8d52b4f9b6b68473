import type { Fields } from '../../../shared/fields';
import { cleanTag, uniqueTags } from '../../../shared/tags';
import { fold } from '../../../shared/query';
import { isHashTag } from '../../library/hash-tag';
import type { Library } from '../../library/library';
import { fieldsOf } from '../../library/photo';

const SUGGESTIONS = 8;

export interface TagCount {
  tag: string;
  count: number;
}

/** In order of first use. Spellings of one tag count together, under the first. */
export function countTags(photos: readonly Fields[]): TagCount[] {
  const byCleanForm = new Map<string, TagCount>();
  const bySpelling = new Map<string, number>();
  for (const { tags } of photos) for (const tag of tags) bySpelling.set(tag, (bySpelling.get(tag) ?? 0) + 1);
  for (const [tag, count] of bySpelling) {
    const clean = cleanTag(tag);
    const known = byCleanForm.get(clean);
    byCleanForm.set(clean, { tag: known?.tag ?? tag, count: (known?.count ?? 0) + count });
  }
  return [...byCleanForm.values()];
}

export const mostUsedFirst = (tags: TagCount[]): TagCount[] => tags.sort((a, b) => b.count - a.count);

/** Tags of the library and of the account that have a word beginning like that. */
export function completeTag(library: Library, prefix: string): string[] {
  const wanted = fold(prefix.trim());
  if (!wanted) return [];
  const used = mostUsedFirst(
    countTags(
      (library.sync.value.mirrored ? [...library.listed(), ...library.unsettled()] : [...library.all()]).map(
        fieldsOf,
      ),
    ),
  ).map(({ tag }) => tag);
  const matches = [...used, ...library.profile.value.tags].filter(
    (tag) => ` ${fold(tag)}`.includes(` ${wanted}`) && !isHashTag(tag),
  );
  return uniqueTags(matches).slice(0, SUGGESTIONS);
}
