import type { Outcome } from '../../shared/contract';
import type { Edit } from '../../shared/edit';
import { messageOf } from '../../shared/errors';
import type { SelectionSummary } from '../../shared/views';
import { request } from '../app/bridge';
import { Coalescer } from '../app/coalescer';
import type { Selection } from '../grid/selection.svelte';
import { tagsAfter } from './tag-counts';

/** While a big job changes the selection without end, summing it up rests for this many times as long as it took. */
const IDLE_SHARE = 3;
const QUICK_MILLIS = 40;

/** What the selected photos have in common. The last summary stays up until the next has come. */
export class Inspection {
  summary = $state.raw<SelectionSummary | null>(null);
  error = $state<string | null>(null);
  readonly #selection: Selection;
  readonly #loader = new Coalescer((isCurrent) => this.#load(isCurrent));
  #summarised: number[] = [];
  #restsUntil = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(selection: Selection) {
    this.#selection = selection;
  }

  refresh(): Promise<void> {
    clearTimeout(this.#timer);
    return this.#loader.run();
  }

  /** Null means that any photo may have changed. */
  invalidate(ids: number[] | null): void {
    if (ids && !ids.some((id) => this.#selection.has(id))) return;
    const rest = this.#restsUntil - performance.now();
    if (rest <= 0) return void this.refresh();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.refresh(), rest);
  }

  /** The user is changing something, and wants to see it at once. */
  endRest(): void {
    this.#restsUntil = 0;
  }

  /** Shows a change of tags ahead of the main process, which takes a while over thousands of photos. */
  anticipate({ ids, edit }: { ids: number[]; edit: Edit }, answer: Promise<Outcome<unknown>>): void {
    if (!this.summary || ids !== this.#summarised || !(edit.addTags || edit.removeTags)) return;
    this.#loader.discard();
    this.summary = { ...this.summary, tags: tagsAfter(this.summary, edit) };
    // A refused edit causes no event, and the guess has to go all the same.
    void answer.then(() => this.refresh());
  }

  /** Edits the photos that are selected now. */
  async edit(edit: Edit, gesture?: string): Promise<void> {
    await request('photos.edit', { ids: this.#selection.ids, edit, gesture });
  }

  async #load(isCurrent: () => boolean): Promise<void> {
    const { ids } = this.#selection;
    const started = performance.now();
    try {
      const summary = ids.length > 0 ? await request('photos.summary', { ids }) : null;
      if (ids !== this.#selection.ids || !isCurrent()) return;
      this.#summarised = ids;
      const took = performance.now() - started;
      this.#restsUntil = took > QUICK_MILLIS ? performance.now() + took * IDLE_SHARE : 0;
      this.summary = summary;
      this.error = null;
    } catch (error) {
      if (ids === this.#selection.ids) this.error = messageOf(error);
    }
  }
}
