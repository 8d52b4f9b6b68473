import { z } from 'zod';
import { profileSchema, sourceSchema, type Source } from '../../shared/explore-contract';
import { publicPhotoSchema, type PublicPhoto } from '../flickr/public-methods';
import { JsonFile, type Storage } from '../system/json-file';

export const MOST_LISTS = 10;
export const MOST_PAGES = 3;
const MOST_FAVOURITE_IDS = 10_000;

const listSchema = z.object({
  source: sourceSchema,
  photos: z.array(publicPhotoSchema),
  total: z.number(),
  nextPage: z.number().nullable(),
  profile: profileSchema.nullable(),
});
export type List = z.infer<typeof listSchema>;

const keptSchema = z.object({
  last: sourceSchema,
  /** The most recently fetched first. */
  lists: z.array(listSchema),
  /** Photos known to be favourites, the latest first. */
  favouriteIds: z.array(z.string()),
});
type Kept = z.infer<typeof keptSchema>;

const keyOf = (source: Source): string => JSON.stringify(Object.entries(source).sort());

export function withoutRepeats(photos: PublicPhoto[]): PublicPhoto[] {
  return [...new Map(photos.map((photo) => [photo.facts.id, photo])).values()];
}

/** The start of the last few lists, so that Explore opens at once, and offline. */
export class KeptLists {
  private favouriteIds: Set<string>;

  private constructor(private readonly file: JsonFile<Kept>) {
    this.favouriteIds = new Set(file.data.favouriteIds);
  }

  static async open(storage: Storage, path: string): Promise<KeptLists> {
    const empty: Kept = { last: { kind: 'interesting', date: null }, lists: [], favouriteIds: [] };
    // Flickr has all of this, so losing it is not worth an alarm.
    return new KeptLists(await new JsonFile({ ...storage, report() {} }, path, keptSchema, empty).load());
  }

  get last(): Source {
    return this.file.data.last;
  }

  get photos(): PublicPhoto[] {
    return this.file.data.lists.flatMap(({ photos }) => photos).reverse();
  }

  visit(source: Source): void {
    if (keyOf(source) !== keyOf(this.last)) this.save({ last: source });
  }

  get(source: Source): List | undefined {
    return this.file.data.lists.find((list) => keyOf(list.source) === keyOf(source));
  }

  /** A first page starts the list afresh. A later one is kept only if it follows on. */
  add(page: number, fetched: List): void {
    if (page === 1) return this.put(fetched);
    const held = this.get(fetched.source);
    if (page <= MOST_PAGES && held?.nextPage === page)
      this.put({
        ...fetched,
        profile: held.profile,
        photos: withoutRepeats([...held.photos, ...fetched.photos]),
      });
  }

  put(list: List): void {
    const others = this.file.data.lists.filter(({ source }) => keyOf(source) !== keyOf(list.source));
    // The favourites stay, as they hold the photos whose change has not reached Flickr yet.
    const lists = [list, ...others].filter(
      ({ source }, index) => index < MOST_LISTS || source.kind === 'favourites',
    );
    this.save({ lists });
  }

  replace(photo: PublicPhoto): void {
    const lists = this.file.data.lists.map((list) => ({
      ...list,
      photos: list.photos.map((held) => (held.facts.id === photo.facts.id ? photo : held)),
    }));
    this.save({ lists });
  }

  isFavourite(id: string): boolean {
    return this.favouriteIds.has(id);
  }

  markFavourites(ids: string[], on: boolean): void {
    if (ids.every((id) => this.isFavourite(id) === on)) return;
    const marked = new Set(ids);
    const others = [...this.favouriteIds].filter((id) => !marked.has(id));
    this.setFavourites(on ? [...marked, ...others] : others);
  }

  setFavourites(ids: string[]): void {
    this.favouriteIds = new Set(ids.slice(0, MOST_FAVOURITE_IDS));
    this.save({ favouriteIds: [...this.favouriteIds] });
  }

  settled(): Promise<void> {
    return this.file.settled();
  }

  private save(changes: Partial<Kept>): void {
    this.file.save({ ...this.file.data, ...changes }).catch(() => {});
  }
}
