import { untrack } from 'svelte';

const REMEMBERED = 5000;

/** Lets pictures on screen load before those that are only near it. */
export class PictureTraffic {
  #awaited = $state(0);
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- read once, when a tile appears
  readonly #seen = new Set<string>();
  /** No picture on screen is still loading. */
  readonly clear = $derived(this.#awaited === 0);

  /** Counts a picture on screen as loading until the returned function is called. */
  hold(): () => void {
    untrack(() => this.#awaited++);
    // Later, because state that is read while an effect is torn down has its value from before the change.
    return () => queueMicrotask(() => this.#awaited--);
  }

  /** A picture that has loaded once comes from a cache, and needs no preview. */
  hasLoaded(url: string): boolean {
    return this.#seen.has(url);
  }

  noteLoaded(url: string): void {
    if (this.#seen.size >= REMEMBERED) this.#seen.clear();
    this.#seen.add(url);
  }
}
