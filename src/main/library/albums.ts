import { UserError } from '../../shared/errors';
import type { FlickrAlbum } from '../flickr/album-methods';
import type { Album } from './records';
import type { SavedValue } from './saved-value';

const comparable = (title: string): string =>
  title.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase();

export const sameTitle = (a: string, b: string): boolean => comparable(a) === comparable(b);

export function tidyTitle(title: string): string {
  const tidy = title.normalize('NFC').trim();
  if (!tidy) throw new UserError('An album needs a title.');
  return tidy;
}

/** The account's albums, and those that are planned. */
export class Albums {
  constructor(
    private readonly saved: SavedValue<Album[]>,
    private readonly newId: () => number,
    private readonly orderIsPending: () => boolean,
  ) {}

  get all(): readonly Album[] {
    return this.saved.value;
  }

  get(id: number): Album | undefined {
    return this.all.find((album) => album.id === id);
  }

  /** The album with that title, in any case, or a newly planned one. */
  named(title: string): Album {
    const tidy = tidyTitle(title);
    const live = this.all.filter(({ pending }) => !pending.deleted);
    const known =
      live.find((album) => album.title === tidy) ?? live.find((album) => sameTitle(album.title, tidy));
    if (known) return known;
    const album = this.blank(tidy);
    this.saved.set([album, ...this.all]);
    return album;
  }

  update(id: number, changes: Partial<Album>): void {
    this.saved.set(this.all.map((album) => (album.id === id ? { ...album, ...changes } : album)));
  }

  replaceMember(photoId: number, replacement: number): void {
    for (const { id, members } of this.all) {
      if (members.includes(photoId))
        this.update(id, { members: members.with(members.indexOf(photoId), replacement) });
    }
  }

  /** Albums that are not named go first, where Flickr puts new ones. */
  arrange(ids: readonly number[]): void {
    const places = new Map(ids.map((id, place) => [id, place]));
    this.saved.set(this.all.toSorted((a, b) => (places.get(a.id) ?? -1) - (places.get(b.id) ?? -1)));
  }

  /** Takes in Flickr's list. A planned album becomes the listed one with its title. */
  merge(items: readonly FlickrAlbum[]): void {
    const order = this.all.map(({ id }) => id);
    const unmatched = new Set(this.all);
    const byFlickrId = new Map(this.all.map((album) => [album.flickrId, album]));
    const planned = this.all.filter(
      (album) => album.flickrId === null && (album.creating || !album.pending.deleted),
    );
    const listed = items.map(({ id, title, description, primary, count, updated }): Album => {
      const known =
        byFlickrId.get(id) ??
        planned.find(
          (album) => unmatched.has(album) && sameTitle(album.creating?.title ?? album.title, title),
        );
      const album = known ?? this.blank(title);
      unmatched.delete(album);
      const texts = {
        ...(!album.pending.title && { title }),
        ...(!album.pending.description && { description }),
      };
      return { ...album, ...texts, flickrId: id, cover: primary, count, updated, creating: null };
    });
    // Lists lag, so one that is missing is kept until a call on it says that it is gone.
    this.saved.set([...unmatched, ...listed]);
    if (this.orderIsPending()) this.arrange(order);
  }

  private blank(title: string): Album {
    const onFlickr = { flickrId: null, count: 0, cover: null, updated: 0, members: [], membersReadAt: null };
    return {
      id: this.newId(),
      title,
      description: '',
      kept: false,
      ...onFlickr,
      pending: {},
      refusal: null,
      creating: null,
      ranked: null,
    };
  }
}
