import { cleanTag } from '../../shared/tags';
import { fold, type Criteria } from '../../shared/query';
import type { Library } from './library';
import { fieldsOf, isRejected, needsAttention, type Photo } from './photo';

type Test = (photo: Photo) => boolean;

const WARM_AT_ONCE = 1000;

/** The library's published photos in order, and each photo's words, both kept ready between searches. */
export class Catalogue {
  private readonly words: (string | undefined)[] = [];
  private readonly orders = new Map<'posted' | 'taken', number[]>();

  constructor(private readonly library: Library) {
    library.photoChanged.on(({ id, before, after }) => {
      this.words[id] = undefined;
      if (!before?.remote && !after?.remote) return;
      if (
        !before?.remote ||
        !after?.remote ||
        before.doomed !== after.doomed ||
        before.remote.posted !== after.remote.posted
      )
        this.orders.clear();
      else if (this.orders.has('taken') && fieldsOf(before).taken !== fieldsOf(after).taken)
        this.orders.delete('taken');
    });
    library.loaded.then(() => this.orders.clear()).catch(() => {});
  }

  /** Newest first. */
  published(by: 'posted' | 'taken' = 'posted'): Photo[] {
    const order = this.orders.get(by) ?? this.sort(by);
    this.orders.set(by, order);
    return this.library.some(order);
  }

  /** Prepares the words a little at a time, so that the first search is as quick as the others. */
  async warm(pause: () => Promise<unknown>): Promise<void> {
    let count = 0;
    for (const photo of this.library.all()) {
      this.wordsOf(photo);
      if (++count % WARM_AT_ONCE === 0) await pause();
    }
  }

  matching(photos: Photo[], criteria: readonly Criteria[]): Photo[] {
    return criteria
      .flatMap((some) => this.testsFor(some))
      .reduce((remaining, test) => remaining.filter(test), photos);
  }

  private sort(by: 'posted' | 'taken'): number[] {
    const entries = [...this.library.all()]
      .filter((photo) => photo.remote && !photo.doomed)
      .map((photo) => ({ id: photo.id, rank: photo.rank, time: timeOf(photo, by) }));
    return entries.sort((a, b) => b.time - a.time || a.rank - b.rank || a.id - b.id).map(({ id }) => id);
  }

  private wordsOf(photo: Photo): string {
    return (this.words[photo.id] ??= searchableText(photo));
  }

  private testsFor({
    words = [],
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
      ...words.map(fold).map((word) => (photo: Photo) => this.wordsOf(photo).includes(word)),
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
