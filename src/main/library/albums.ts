import { UserError } from '../../shared/errors';
import type { FlickrAlbum } from '../flickr/album-methods';
import type { Album } from './records';
import type { SavedValue } from './saved-value';

const comparable = (title: string): string =>
  title.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase();

export const sameTitle = (a: string, b: string): boolean => comparable(a) === comparable(b);

/** The account's albums, and those that are planned. */
export class Albums {
  constructor(
    private readonly saved: SavedValue<Album[]>,
    private readonly newId: () => number,
  ) {}

  get all(): readonly Album[] {
    return this.saved.value;
  }

  get(id: number): Album | undefined {
    return this.all.find((album) => album.id === id);
  }

  /** The album with that title, in any case, or a newly planned one. */
  named(title: string): Album {
    const tidy = title.normalize('NFC').trim();
    if (!tidy) throw new UserError('An album needs a title.');
    const known =
      this.all.find((album) => album.title === tidy) ??
      this.all.find((album) => sameTitle(album.title, tidy));
    if (known) return known;
    const album = this.blank(tidy);
    this.saved.set([album, ...this.all]);
    return album;
  }

  update(id: number, changes: Partial<Album>): void {
    this.saved.set(this.all.map((album) => (album.id === id ? { ...album, ...changes } : album)));
  }

  /** Takes in Flickr's list. A planned album becomes the listed one with its title. */
  merge(items: readonly FlickrAlbum[]): void {
    const unmatched = new Set(this.all);
    const byFlickrId = new Map(this.all.map((album) => [album.flickrId, album]));
    const planned = this.all.filter((album) => album.flickrId === null);
    const listed = items.map(({ id, title, count }): Album => {
      const known =
        byFlickrId.get(id) ?? planned.find((album) => unmatched.has(album) && sameTitle(album.title, title));
      if (known) unmatched.delete(known);
      return { ...(known ?? this.blank(title)), flickrId: id, title, count, creating: null };
    });
    // Lists lag, so one that is missing is kept. If it is gone, the next call on it tells.
    this.saved.set([...unmatched, ...listed]);
  }

  private blank(title: string): Album {
    return { id: this.newId(), title, flickrId: null, count: 0, creating: null, ranked: null };
  }
}
