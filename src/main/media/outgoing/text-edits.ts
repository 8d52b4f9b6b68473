import { textsOf, type FoundTag } from '../exiftool/tags';
import { isStored, replace } from './edits';
import type { Wishes } from './wishes';

const TITLE = /^(Title|ObjectName|XPTitle|DisplayName)(-[\w-]+)?$/;
const CAPTION =
  /^(Description|ImageDescription|Caption|Caption-Abstract|XPComment|LongDescription)(-[\w-]+)?$/;
const KEYWORD_LIST = /^(Subject|Keywords|Keyword|WeightedFlatSubject|LastKeywordIPTC)$/;
const KEYWORD_PATHS = new Map([
  ['HierarchicalSubject', '|'],
  ['CatalogSets', '|'],
  ['TagsList', '/'],
  ['LastKeywordXMP', '/'],
]);
/** Who made it, with what and when stays, even if a removed keyword said the same. */
const FACTS =
  /Make|Model|Lens|Creator|Artist|Author|By-line|Credit|Copyright|Rights|Date|Software|Format|Version|ID$/;
const FREE_TEXT_FAMILIES = new Set(['XMP', 'IPTC', 'File']);
const FREE_TEXT_NAMES = /Comment|Subject|Title|Description|Caption|Keyword|DocumentName|Information|Headline/;

export interface TextEdit {
  tag: FoundTag;
  args: string[];
}

/** The changes that take removed words out of every tag that holds them. None once a file is clean. */
export function textEdits(tags: FoundTag[], wishes: Wishes): TextEdit[] {
  return tags.filter(isStored).flatMap((tag) => {
    const kept = keptValues(tag, wishes);
    return kept ? [{ tag, args: replace(tag, kept) }] : [];
  });
}

/** Undefined if the tag can stay as it is. */
function keptValues({ family, name, value }: FoundTag, wishes: Wishes): string[] | undefined {
  const texts = textsOf(value).filter((text) => text.trim() !== '');
  const keepOnly = (all: string[], keeps: (text: string) => boolean): string[] | undefined =>
    all.every(keeps) ? undefined : all.filter(keeps);
  const removeIf = (unwanted: (text: string) => boolean): [] | undefined =>
    texts.some(unwanted) ? [] : undefined;

  if (family === 'ICC_Profile') return undefined;
  if (TITLE.test(name) && wishes.staleTitles.length > 0) return removeIf((text) => !wishes.keepsTitle(text));
  if (CAPTION.test(name) && wishes.staleCaptions.length > 0)
    return removeIf((text) => !wishes.keepsCaption(text));

  const separator = KEYWORD_PATHS.get(name);
  if (separator) return keepOnly(texts, (path) => wishes.keepsPath(path, separator));
  if (KEYWORD_LIST.test(name) && (family === 'IPTC' || (family === 'XMP' && name !== 'Keywords'))) {
    return keepOnly(texts, (keyword) => wishes.keepsKeyword(keyword));
  }
  if (name === 'XPKeywords' || KEYWORD_LIST.test(name)) {
    const entries = texts.flatMap((text) => text.split(';'));
    const kept = keepOnly(entries, (keyword) => wishes.keepsKeyword(keyword));
    return kept?.length ? [kept.join(';')] : kept;
  }
  if (name === 'Categories')
    return removeIf((xml) => xml.split(/<[^>]*>/).some((part) => wishes.isRemovedKeyword(part)));

  if (FACTS.test(name) || !(FREE_TEXT_FAMILIES.has(family) || FREE_TEXT_NAMES.test(name))) return undefined;
  // A number or a switch is a setting that happens to match, not a copy.
  return removeIf(
    (text) => /\p{L}/u.test(text) && !/^(true|false)$/i.test(text) && wishes.repeatsRemovedText(text),
  );
}
