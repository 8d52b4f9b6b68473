import { cleanTag } from '../../../shared/tags';
import { detailsOf, windowsKeywords } from '../metadata/precedence';
import { tidyText, type Records } from '../metadata/records';
import { isStockCaption } from '../metadata/stock-captions';
import { repairUndeclaredUtf8 } from '../metadata/text';
import type { OutgoingRequest } from '../types';

/** IPTC cuts keywords and titles at 64 bytes and captions at 2,000, possibly inside a character. */
const CUT_LENGTHS = [64, 2000];

/** Records that Flickr may take a title or a caption from. Others count only when they are the file's only one. */
const TITLES = ['XMP-dc:Title', 'IPTC:ObjectName'];
const CAPTIONS = ['EXIF:ImageDescription', 'XMP-dc:Description', 'IPTC:Caption-Abstract'];
const KEYWORD_PATHS = [
  ['XMP-lr:HierarchicalSubject', '|'],
  ['XMP-digiKam:TagsList', '/'],
  ['XMP-microsoft:LastKeywordXMP', '/'],
] as const;

/** Sets what a file says in words against what the user wants said. */
export class Wishes {
  /** The embedded texts that must go. */
  readonly staleTitles: string[];
  readonly staleCaptions: string[];
  readonly staleKeywords: string[];
  readonly #tags: Set<string>;
  readonly #removedTags: Set<string>;

  constructor(
    private readonly request: OutgoingRequest,
    records: Records,
  ) {
    const shown = detailsOf(records);
    const real = (first: string | null, names: string[]): string[] =>
      [first ?? '', ...names.map((name) => records.text(name) ?? '')].filter(
        (text) => text && !isStockCaption(text, records),
      );
    this.staleTitles = real(shown.title, TITLES).filter((text) => !this.keepsTitle(text));
    this.staleCaptions = real(shown.description, CAPTIONS).filter((text) => !this.keepsCaption(text));

    this.#tags = new Set(request.tags.map(cleanTag));
    const flat = [
      ...records.list('XMP-dc:Subject'),
      ...records.list('IPTC:Keywords'),
      ...windowsKeywords(records),
    ];
    const unwanted = flat.filter((keyword) => !this.keepsKeyword(keyword));
    const removed = [...unwanted, ...request.file.keywords.filter((keyword) => !this.keepsKeyword(keyword))];
    this.#removedTags = new Set(removed.map(cleanTag));
    const unwantedPaths = KEYWORD_PATHS.flatMap(([name, separator]) =>
      records.list(name).filter((path) => !this.keepsPath(path, separator)),
    );
    this.staleKeywords = [...unwanted, ...unwantedPaths];
  }

  get staleTexts(): string[] {
    return [...new Set([...this.staleTitles, ...this.staleCaptions, ...this.staleKeywords])];
  }

  keepsTitle(text: string): boolean {
    return saysTheSame(text, this.request.title);
  }

  keepsCaption(text: string): boolean {
    return saysTheSame(text, this.request.description);
  }

  keepsKeyword(keyword: string): boolean {
    const isTag = (text: string): boolean => !cleanTag(text) || this.#tags.has(cleanTag(text));
    return spellings(keyword).some(
      // Some programs join the Windows list with commas.
      (text) =>
        isTag(text) || text.split(',').every(isTag) || this.request.tags.some((tag) => isCutFrom(text, tag)),
    );
  }

  /** In `Places|France|Paris` the keyword is the last level. The others only file it, unless they were removed too. */
  keepsPath(path: string, separator: string): boolean {
    const levels = path.split(separator);
    const parentsStay = levels.every((level) => !this.isRemovedKeyword(level));
    return this.keepsKeyword(path) || (parentsStay && this.keepsKeyword(levels.at(-1) ?? ''));
  }

  isRemovedKeyword(text: string): boolean {
    return spellings(text).some((spelling) => this.#removedTags.has(cleanTag(spelling)));
  }

  /** Whether some other field repeats a removed keyword, or quotes the old title or caption. */
  repeatsRemovedText(text: string): boolean {
    if (this.keepsTitle(text) || this.keepsCaption(text)) return false;
    const quotes = (old: string): boolean =>
      saysTheSame(text, old) || (old.length >= 12 && spellings(text).some((one) => one.includes(plain(old))));
    return this.isRemovedKeyword(text) || this.staleTitles.some(quotes) || this.staleCaptions.some(quotes);
  }
}

function plain(text: string): string {
  return tidyText(text).normalize('NFC').replace(/\s+/g, ' ');
}

function spellings(text: string): string[] {
  return [plain(text), plain(repairUndeclaredUtf8(text))];
}

function saysTheSame(embedded: string, wanted: string): boolean {
  return spellings(embedded).some((text) => text === plain(wanted) || isCutFrom(text, plain(wanted)));
}

function isCutFrom(text: string, whole: string): boolean {
  const lengths = [Buffer.byteLength(text), text.length];
  const atLimit = CUT_LENGTHS.some((limit) =>
    lengths.some((length) => length <= limit && length > limit - 4),
  );
  return atLimit && whole.startsWith(text);
}
