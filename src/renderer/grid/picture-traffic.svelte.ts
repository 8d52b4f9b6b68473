import { untrack } from 'svelte';

const REMEMBERED = 5000;

/** What a tile on screen shows while its picture is on the way. */
type Showing = 'nothing' | 'preview';

/** Orders the loading: first tiles on screen that are blank, then those with a preview, then those nearby. */
export class PictureTraffic {
  readonly #waiting = $state({ nothing: 0, preview: 0 });
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- read once, when a tile appears
  readonly #seen = new Set<string>();
  readonly noneBlank = $derived(this.#waiting.nothing === 0);
  /** No picture on screen is still loading. */
  readonly clear = $derived(this.noneBlank && this.#waiting.preview === 0);

  /** Counts a tile on screen as waiting until the returned function is called. */
  hold(showing: Showing): () => void {
    untrack(() => this.#waiting[showing]++);
    // Later, because state that is read while an effect is torn down has its value from before the change.
    return () => queueMicrotask(() => this.#waiting[showing]--);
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
