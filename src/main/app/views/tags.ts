import type { Fields } from '../../../shared/fields';
import { cleanTag, uniqueTags } from '../../../shared/tags';
import { isHashTag } from '../../library/hash-tag';
import type { Library } from '../../library/library';
import { fieldsOf } from '../../library/photo';
import { tally } from '../../system/collections';

const SUGGESTIONS = 8;

export interface TagCount {
  tag: string;
  count: number;
}

/** In order of first use. Spellings of one tag count together, under the first. */
export function countTags(photos: readonly Fields[]): TagCount[] {
  const byCleanForm = new Map<string, TagCount>();
  for (const [tag, count] of tally(photos.flatMap(({ tags }) => tags))) {
    const clean = cleanTag(tag);
    const known = byCleanForm.get(clean);
    byCleanForm.set(clean, { tag: known?.tag ?? tag, count: (known?.count ?? 0) + count });
  }
  return [...byCleanForm.values()];
}

export const mostUsedFirst = (tags: TagCount[]): TagCount[] => tags.sort((a, b) => b.count - a.count);

/** Text without case or accents. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

/** Tags of the library and of the account that have a word beginning like that. */
export function completeTag(library: Library, prefix: string): string[] {
  const wanted = fold(prefix.trim());
  if (!wanted) return [];
  const used = mostUsedFirst(countTags([...library.all()].map(fieldsOf))).map(({ tag }) => tag);
  const matches = [...used, ...library.profile.value.tags].filter(
    (tag) => ` ${fold(tag)}`.includes(` ${wanted}`) && !isHashTag(tag),
  );
  return uniqueTags(matches).slice(0, SUGGESTIONS);
}
