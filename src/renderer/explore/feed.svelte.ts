/* eslint-disable svelte/prefer-svelte-reactivity -- the sets and maps here are short-lived look-ups */
import type { Attempt, ExplorePhoto, Profile, Results, Source, Trouble } from '../../shared/explore-contract';
import { failedAttempt } from './attempt';

export interface FeedSupply {
  kept(source: Source): Promise<Results | null>;
  page(source: Source, page: number): Promise<Attempt<Results>>;
}

/** A list that only repeats itself is taken to have ended, or scrolling would spend the key's calls on it. */
const MOST_FRUITLESS_PAGES = 3;

/** The photos of one list: first what is kept of it, then Flickr's pages as they are wanted. */
export class Feed {
  source = $state.raw<Source | null>(null);
  photos = $state.raw<ExplorePhoto[]>([]);
  profile = $state.raw<Profile | null>(null);
  trouble = $state.raw<Trouble | null>(null);
  total = $state(0);
  loading = $state(true);
  /** The photos are from an earlier visit, and Flickr has not confirmed them yet. */
  isKept = $state(false);
  /** Goes up with each page from Flickr, which is a reason to try failed pictures again. */
  arrivals = $state(0);
  #nextPage = $state<number | null>(null);
  #fruitless = 0;
  /** Only the answer to the latest question counts. */
  #question = 0;
  #held: { replacement: Results | null } | null = null;
  readonly #supply: FeedSupply;

  constructor(supply: FeedSupply) {
    this.#supply = supply;
  }

  get ended(): boolean {
    return this.#nextPage === null;
  }

  async open(source: Source): Promise<void> {
    const question = ++this.#question;
    this.source = source;
    this.#held = this.trouble = null;
    this.#replace({ photos: [], total: 0, nextPage: 1, profile: null });
    this.loading = true;
    const kept = await this.#supply.kept(source).catch(() => null);
    if (question !== this.#question) return;
    if (kept) this.#replace({ ...kept, nextPage: 1 });
    this.isKept = kept !== null;
    await this.#load(1);
  }

  /** Asks for the next page, unless one is on its way or has just failed. */
  async more(): Promise<void> {
    if (!this.loading && !this.trouble && !this.#held?.replacement) await this.retry();
  }

  async retry(): Promise<void> {
    if (this.#nextPage !== null) await this.#load(this.#nextPage);
  }

  refresh(): Promise<void> {
    this.#nextPage = 1;
    this.isKept = this.photos.length > 0;
    return this.#load(1);
  }

  /** While a photo is open, the list may grow but is not replaced under it. Returns the release. */
  hold(): () => void {
    const held: { replacement: Results | null } = { replacement: null };
    this.#held = held;
    return () => {
      if (this.#held !== held) return;
      this.#held = null;
      if (!held.replacement) return;
      // What the user did meanwhile is newer than the answer.
      const shown = new Map(this.photos.map((photo) => [photo.id, photo]));
      const photos = held.replacement.photos.map((photo) => shown.get(photo.id) ?? photo);
      this.#replace({ ...held.replacement, photos });
    };
  }

  update(id: string, changes: Partial<ExplorePhoto>): void {
    this.photos = this.photos.map((photo) => (photo.id === id ? { ...photo, ...changes } : photo));
  }

  /** Ignores whatever is still on its way. */
  close(): void {
    this.#question++;
  }

  async #load(page: number): Promise<void> {
    const { source } = this;
    if (!source) return;
    const question = ++this.#question;
    this.loading = true;
    const { value, trouble } = await this.#supply.page(source, page).catch(failedAttempt);
    if (question !== this.#question) return;
    this.loading = false;
    this.trouble = trouble;
    if (!value) return;
    this.arrivals++;
    if (page > 1) this.#append(value);
    else if (this.#held) this.#held.replacement = value;
    else this.#replace(value);
  }

  #replace({ photos, total, nextPage, profile }: Results): void {
    this.photos = photos;
    this.total = total;
    this.profile = profile;
    this.isKept = false;
    this.#nextPage = nextPage;
    this.#fruitless = 0;
  }

  #append({ photos, total, nextPage }: Results): void {
    const shown = new Set(this.photos.map(({ id }) => id));
    const unseen = photos.filter(({ id }) => !shown.has(id));
    this.#fruitless = unseen.length > 0 ? 0 : this.#fruitless + 1;
    this.photos = [...this.photos, ...unseen];
    this.total = total;
    this.#nextPage = this.#fruitless < MOST_FRUITLESS_PAGES ? nextPage : null;
  }
}
