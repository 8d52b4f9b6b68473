import type { Wish } from '../../shared/explore-contract';
import type { PublicPhoto } from '../flickr/public-methods';
import type { Emitter } from '../system/emitter';
import { withoutRepeats, type KeptLists, type List } from './kept-lists';

/** The outbox's side of favourites. */
export interface WishBox {
  pending(): Record<string, Wish>;
  add(id: string, on: boolean): void;
  changed: Emitter;
}

export interface Asking {
  /** Whether a wish for the photo was open at any time since, so that the answer may be behind it. */
  unsettled(id: string): boolean;
}

const NONE: List = { source: { kind: 'favourites' }, photos: [], total: 0, nextPage: 1, profile: null };

/** Which photos are favourites: what Flickr last said, overlaid with what the user has asked for since. */
export class Favourites {
  private revision = 0;
  private wishesMade = 0;
  private readonly wishedAt = new Map<string, number>();

  constructor(
    private readonly kept: KeptLists,
    private readonly box: WishBox,
  ) {
    box.changed.on(() => this.revision++);
  }

  has(id: string): boolean {
    const wish = this.box.pending()[id];
    if (!wish) return this.kept.isFavourite(id);
    return wish.refusal === null ? wish.on : !wish.on;
  }

  set(photo: PublicPhoto, on: boolean): void {
    const { id } = photo.facts;
    this.wishedAt.set(id, ++this.wishesMade);
    this.kept.markFavourites([id], on);
    const list = this.kept.get(NONE.source) ?? NONE;
    if (on && !list.photos.some(({ facts }) => facts.id === id))
      this.kept.put({ ...list, photos: [photo, ...list.photos], total: list.total + 1 });
    this.box.add(id, on);
  }

  beforeAsking(): Asking {
    const [open, made] = [this.box.pending(), this.wishesMade];
    return { unsettled: (id) => open[id]?.refusal === null || (this.wishedAt.get(id) ?? 0) > made };
  }

  /** Learns from a page of Flickr's list, and puts before the first the favourites that it may not have yet. */
  reconcile(fetched: List, page: number, asked: Asking): List {
    const idsOf = (photos: PublicPhoto[]): string[] => photos.map(({ facts }) => facts.id);
    const listed = idsOf(fetched.photos);
    const held = page === 1 ? (this.kept.get(NONE.source)?.photos ?? []) : [];
    const ahead = held.filter(
      ({ facts: { id } }) => asked.unsettled(id) && this.has(id) && !listed.includes(id),
    );
    const sure = listed.filter((id) => !asked.unsettled(id) || this.has(id));
    if (page === 1 && fetched.nextPage === null) this.kept.setFavourites([...idsOf(ahead), ...sure]);
    else this.kept.markFavourites(sure, true);
    return {
      ...fetched,
      photos: withoutRepeats([...ahead, ...fetched.photos]),
      total: fetched.total + ahead.length,
    };
  }

  async wishesAfter(seen: number | null): Promise<{ revision: number; wishes: Record<string, Wish> }> {
    if (seen === this.revision) {
      await new Promise<void>((changed) => {
        const stop = this.box.changed.on(() => {
          stop();
          changed();
        });
      });
    }
    return { revision: this.revision, wishes: this.box.pending() };
  }
}
