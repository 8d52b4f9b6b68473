import { cleanTag } from '../../shared/tags';
import { fold, type Criteria } from '../../shared/query';
import type { Library } from './library';
import { aspectOf, byRank, fieldsOf, isRejected, needsAttention, type Photo } from './photo';

type Test = (photo: Photo) => boolean;

const WARM_AT_ONCE = 1000;

/** Published photos, newest first, and where each id stands among them. */
interface Shelf {
  photos: Photo[];
  positions: number[];
}

/** The library's published photos in order, and each photo's words and shape, all kept ready between searches. */
export class Catalogue {
  private readonly words: (string | undefined)[] = [];
  private readonly aspects: (number | undefined)[] = [];
  private readonly shelves = new Map<'posted' | 'taken', Shelf>();
  private lastSearch: { among: readonly Photo[]; words: string[]; found: Photo[] } | null = null;

  constructor(private readonly library: Library) {
    library.photoChanged.on(({ id, before, after }) => {
      this.words[id] = this.aspects[id] = undefined;
      this.lastSearch = null;
      if (!before?.remote && !after?.remote) return;
      for (const [by, { photos, positions }] of this.shelves) {
        const position = positions[id];
        const stays =
          position !== undefined &&
          before &&
          after?.remote &&
          !after.doomed &&
          timeOf(before, by) === timeOf(after, by);
        if (stays) photos[position] = after;
        else this.shelves.delete(by);
      }
    });
    library.loaded.then(() => this.shelves.clear()).catch(() => {});
  }

  published(by: 'posted' | 'taken' = 'posted'): readonly Photo[] {
    const shelf = this.shelves.get(by) ?? this.sort(by);
    this.shelves.set(by, shelf);
    return shelf.photos;
  }

  aspectOf(photo: Photo): number {
    return (this.aspects[photo.id] ??= aspectOf(photo));
  }

  /** Prepares the words a little at a time, so that the first search is as quick as the others. */
  async warm(pause: () => Promise<unknown>): Promise<void> {
    let count = 0;
    for (const photo of this.library.all()) {
      this.wordsOf(photo);
      if (++count % WARM_AT_ONCE === 0) await pause();
    }
  }

  matching(photos: readonly Photo[], criteria: readonly Criteria[]): readonly Photo[] {
    const words = criteria.flatMap((some) => some.words ?? []).map(fold);
    return criteria
      .flatMap((some) => this.testsFor(some))
      .reduce(
        (remaining, test) => remaining.filter(test),
        words.length > 0 ? this.withWords(photos, words) : photos,
      );
  }

  /** Typing on can only narrow a search, so the next key looks among the last results. */
  private withWords(among: readonly Photo[], words: string[]): Photo[] {
    const last = this.lastSearch;
    const narrows =
      last?.among === among && last.words.every((earlier) => words.some((word) => word.includes(earlier)));
    const found = (narrows ? last.found : among).filter((photo) => {
      const text = this.wordsOf(photo);
      return words.every((word) => text.includes(word));
    });
    this.lastSearch = { among, words, found };
    return found;
  }

  private sort(by: 'posted' | 'taken'): Shelf {
    const photos = [...this.library.all()]
      .filter((photo) => photo.remote && !photo.doomed)
      .map((photo) => ({ photo, time: timeOf(photo, by) }))
      .sort((a, b) => b.time - a.time || byRank(a.photo, b.photo))
      .map(({ photo }) => photo);
    const positions: number[] = [];
    photos.forEach(({ id }, position) => (positions[id] = position));
    return { photos, positions };
  }

  private wordsOf(photo: Photo): string {
    return (this.words[photo.id] ??= searchableText(photo));
  }

  private testsFor({
    tag,
    album,
    albumTitle,
    from,
    to,
    privacy,
    license,
    media,
    lacking,
    flickrId,
    minRating,
    rejected,
    attention,
  }: Criteria): Test[] {
    const titled =
      albumTitle === undefined
        ? []
        : this.library.albums.all.filter(({ title }) => fold(title) === fold(albumTitle));
    const tests: (Test | false)[] = [
      tag !== undefined && hasTag(tag),
      album !== undefined && ((photo) => fieldsOf(photo).albums.includes(album)),
      albumTitle !== undefined && ((photo) => titled.some(({ id }) => fieldsOf(photo).albums.includes(id))),
      from !== undefined && ((photo) => dateOf(photo) >= from),
      // A bound may be only a year or a month, and then takes in the whole of it.
      to !== undefined && ((photo) => dateOf(photo).slice(0, to.length) <= to),
      privacy !== undefined && ((photo) => fieldsOf(photo).privacy === privacy),
      license !== undefined && ((photo) => fieldsOf(photo).license === license),
      media !== undefined && ((photo) => isVideo(photo) === (media === 'video')),
      lacking === 'tags' && ((photo) => fieldsOf(photo).tags.length === 0),
      lacking === 'location' && ((photo) => !fieldsOf(photo).location),
      lacking === 'album' && ((photo) => fieldsOf(photo).albums.length === 0),
      flickrId !== undefined && ((photo) => photo.remote?.id === flickrId),
      minRating !== undefined && ((photo) => photo.rating >= minRating),
      rejected !== undefined && ((photo) => isRejected(photo) === (rejected === 'only')),
      !!attention && needsAttention,
    ];
    return tests.filter((test) => test !== false);
  }
}

function searchableText(photo: Photo): string {
  const { title, description, tags } = fieldsOf(photo);
  return fold([title, description.replace(/<\/?[a-z][^>]*>/gi, ''), ...tags].join('\n'));
}

function hasTag(wanted: string): Test {
  const comparable = (tag: string): string => fold(cleanTag(tag));
  const verdicts = new Map<string, boolean>();
  const matches = (tag: string): boolean => {
    if (!verdicts.has(tag)) verdicts.set(tag, comparable(tag) === comparable(wanted));
    return verdicts.get(tag) === true;
  };
  return (photo) => fieldsOf(photo).tags.some(matches);
}

export const isVideo = (photo: Photo): boolean => photo.local?.file.kind === 'video' || !!photo.remote?.video;

/** Milliseconds. A photo without a date taken goes by its date posted, and one not yet read by being the newest. */
export function timeOf(photo: Photo, by: 'posted' | 'taken'): number {
  const taken = by === 'taken' && fieldsOf(photo).taken;
  return (taken && Date.parse(`${taken.replace(' ', 'T')}Z`)) || (photo.remote?.posted ?? 2 ** 32) * 1000;
}

function dateOf(photo: Photo): string {
  return fieldsOf(photo).taken ?? new Date(timeOf(photo, 'posted')).toISOString();
}
