import { SvelteMap } from 'svelte/reactivity';
import type { Tile } from '../../shared/views';
import { request } from '../app/bridge';
import { Coalescer } from '../app/coalescer';
import type { Feedback } from '../app/feedback.svelte';

const CAPACITY = 2000;

/** What the tiles near the screen show. A changed tile keeps its old content until the new has come. */
export class TileCache {
  readonly #tiles = new SvelteMap<number, Tile>();
  /** Asked for, and not changed since. */
  readonly #fresh = new Set<number>();
  readonly #loader: Coalescer;
  #wanted: number[] = [];

  constructor(feedback: Feedback) {
    this.#loader = new Coalescer(async () => void (await feedback.attempt(this.#load())));
  }

  get(id: number): Tile | undefined {
    return this.#tiles.get(id);
  }

  want(ids: number[]): void {
    this.#wanted = ids;
    void this.#loader.run();
  }

  /** Null means that any photo may have changed. */
  invalidate(ids: number[] | null): void {
    if (ids) for (const id of ids) this.#fresh.delete(id);
    else this.#fresh.clear();
    void this.#loader.run();
  }

  async #load(): Promise<void> {
    const ids = this.#wanted.filter((id) => !this.#fresh.has(id));
    if (ids.length === 0) return;
    for (const id of ids) this.#fresh.add(id);
    try {
      for (const tile of await request('grid.tiles', { ids })) this.#tiles.set(tile.id, tile);
    } catch (error) {
      for (const id of ids) this.#fresh.delete(id);
      throw error;
    }
    if (this.#tiles.size > CAPACITY + this.#wanted.length) this.#forgetUnwanted();
  }

  #forgetUnwanted(): void {
    const wanted = new Set(this.#wanted);
    for (const id of this.#tiles.keys()) {
      if (wanted.has(id)) continue;
      this.#tiles.delete(id);
      this.#fresh.delete(id);
    }
  }
}
