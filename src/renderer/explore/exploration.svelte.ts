import { createContext } from 'svelte';
import type { ExplorePhoto, Source, TagCount, Wish } from '../../shared/explore-contract';
import { request } from '../app/bridge';
import type { Feedback } from '../app/feedback.svelte';
import { failedAttempt } from './attempt';
import { Feed } from './feed.svelte';

const LONGEST_TRAIL = 50;

/** Where the user is in Explore, and what they can do there. */
export class Exploration {
  readonly feed = new Feed({
    kept: (source) => request('explore.visit', { source }),
    page: (source, page) => request('explore.page', { source, page }),
  });
  privateTags = $state.raw<TagCount[]>([]);
  wishes = $state.raw<Partial<Record<string, Wish>>>({});
  /** The keyboard's photo, which is also the one in the large view. */
  activeId = $state<string | null>(null);
  readonly activeIndex = $derived(this.feed.photos.findIndex(({ id }) => id === this.activeId));
  viewing = $state(false);
  #trail = $state.raw<Source[]>([]);
  #release = (): void => {};
  #closed = false;
  readonly #feedback: Feedback;

  constructor(feedback: Feedback) {
    this.#feedback = feedback;
  }

  get canGoBack(): boolean {
    return this.#trail.length > 0;
  }

  async start(): Promise<void> {
    try {
      const { source, tags } = await request('explore.start', {});
      this.privateTags = tags;
      if (this.#closed) return;
      void this.#feedback.attempt(this.#followWishes());
      if (!this.feed.source) this.#show(source);
    } catch (error) {
      this.feed.loading = false;
      this.feed.trouble = failedAttempt(error).trouble;
    }
  }

  retry(): void {
    void (this.feed.source ? this.feed.retry() : this.start());
  }

  close(): void {
    this.#closed = true;
    this.feed.close();
  }

  go(source: Source): void {
    const present = this.feed.source;
    if (present && JSON.stringify(present) !== JSON.stringify(source))
      this.#trail = [...this.#trail, present].slice(-LONGEST_TRAIL);
    this.#show(source);
  }

  back(): void {
    const source = this.#trail.at(-1);
    this.#trail = this.#trail.slice(0, -1);
    if (source) this.#show(source);
  }

  view(index: number): void {
    const photo = this.feed.photos[index];
    if (!photo) return;
    this.activeId = photo.id;
    if (!this.viewing) this.#release = this.feed.hold();
    this.viewing = true;
  }

  stopViewing(): void {
    this.viewing = false;
    this.#release();
  }

  isFavourite({ id, favourite }: ExplorePhoto): boolean {
    const wish = this.wishes[id];
    if (!wish) return favourite;
    return wish.refusal === null ? wish.on : !wish.on;
  }

  async toggleFavourite(photo: ExplorePhoto): Promise<void> {
    const on = !this.isFavourite(photo);
    if (!(await this.#feedback.attempt(request('explore.favourite', { id: photo.id, on })))) return;
    this.feed.update(photo.id, { favourite: on });
    this.#feedback.announce(on ? 'Added to favourites' : 'Removed from favourites');
  }

  async tag(id: string, add: string[], remove: string[]): Promise<void> {
    const { own, all } = await request('explore.tag', { id, add, remove });
    this.feed.update(id, { privateTags: own });
    this.privateTags = all;
  }

  #show(source: Source): void {
    this.viewing = false;
    this.activeId = null;
    void this.feed.open(source);
  }

  async #followWishes(): Promise<void> {
    for (let seen: number | null = null; ;) {
      const { revision, wishes }: { revision: number; wishes: Record<string, Wish> } = await request(
        'explore.wishes',
        { seen },
      );
      if (this.#closed) return;
      for (const [id, { refusal }] of Object.entries(wishes)) {
        // The large view shows a refusal beside its photo.
        const inSight = this.viewing && this.activeId === id;
        if (refusal && !inSight && this.wishes[id]?.refusal === null)
          this.#feedback.show({ message: `A favourite could not be changed. ${refusal}`, failure: true });
      }
      this.wishes = wishes;
      seen = revision;
    }
  }
}

export const [useExploration, provideExploration] = createContext<Exploration>();
