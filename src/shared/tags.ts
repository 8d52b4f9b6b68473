export const MAX_TAGS = 75;

const MACHINE_TAG = /^([a-z]\w*:[a-z]\w*=)(.+)$/is;

const MOST_REMEMBERED = 100_000;
const cleanForms = new Map<string, string>();

/** Flickr's identity for a tag: two spellings with the same clean form are one tag. */
export function cleanTag(tag: string): string {
  let clean = cleanForms.get(tag);
  if (clean === undefined) {
    const [, prefix = '', value = tag] = MACHINE_TAG.exec(tag) ?? [];
    clean = (prefix + value.normalize('NFC').replace(/[^\p{L}\p{N}\p{M}]/gu, '')).toLowerCase();
    if (cleanForms.size >= MOST_REMEMBERED) cleanForms.clear();
    cleanForms.set(tag, clean);
  }
  return clean;
}

/** A tag as Flickr can take it. It has no way to escape a double quote, so those are dropped. */
export function tidyTag(text: string): string {
  return text
    .normalize('NFC')
    .replaceAll('"', '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** Keeps the first spelling of each tag, and drops those that Flickr would reduce to nothing. */
export function uniqueTags(tags: Iterable<string>): string[] {
  const byCleanForm = new Map<string, string>();
  for (const tag of tags) {
    const clean = cleanTag(tag);
    if (clean && !byCleanForm.has(clean)) byCleanForm.set(clean, tag);
  }
  return [...byCleanForm.values()];
}

export function withoutTags(tags: readonly string[], unwanted: readonly string[]): string[] {
  if (unwanted.length === 0) return [...tags];
  const dropped = unwanted.map(cleanTag);
  return tags.filter((tag) => !dropped.includes(cleanTag(tag)));
}

export interface CheckedTags {
  tags: string[];
  /** One sentence for each tag that had to change or could not be used. */
  notes: string[];
}

export function checkTags(typed: readonly string[]): CheckedTags {
  const notes: string[] = [];
  for (const text of typed.map((tag) => tag.trim()).filter(Boolean)) {
    if (!cleanTag(text)) notes.push(`“${text}” was left out: a Flickr tag needs a letter or a digit.`);
    else if (text.includes('"'))
      notes.push(`Flickr tags cannot hold quotation marks, so ${text} becomes “${tidyTag(text)}”.`);
  }
  return { tags: uniqueTags(typed.map(tidyTag)), notes };
}

const SEPARATORS = ',;\\n\\r\\t，、；،';
const LIST_ENTRY = new RegExp(
  `[^\\S\\n\\r\\t]*(?:["“„]([^"“”]*)["”“](?=\\s*(?:[${SEPARATORS}"“„]|$))|([^${SEPARATORS}]+))`,
  'g',
);

/** Splits typed or pasted text at commas, semicolons, tabs and line ends. Quotes keep a comma in a tag. */
export function parseTagList(text: string): CheckedTags {
  const entries = [...text.matchAll(LIST_ENTRY)].map(([, quoted, bare = '']) => {
    return quoted ?? bare.replace(/^([a-z]\w*:[a-z]\w*=)"([^"]*)"\s*$/i, '$1$2');
  });
  return checkTags(entries);
}
