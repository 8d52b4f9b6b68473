import type { Edit } from '../../shared/edit';
import { messageOf } from '../../shared/errors';
import type { SelectionSummary } from '../../shared/views';
import { request } from '../app/bridge';
import { Coalescer } from '../app/coalescer';
import type { Selection } from '../grid/selection.svelte';

/** What the selected photos have in common. The last summary stays up until the next has come. */
export class Inspection {
  summary = $state.raw<SelectionSummary | null>(null);
  error = $state<string | null>(null);
  readonly #selection: Selection;
  readonly #loader = new Coalescer(() => this.#load());

  constructor(selection: Selection) {
    this.#selection = selection;
  }

  refresh(): Promise<void> {
    return this.#loader.run();
  }

  /** Null means that any photo may have changed. */
  invalidate(ids: number[] | null): void {
    if (!ids || ids.some((id) => this.#selection.has(id))) void this.refresh();
  }

  /** Edits the photos that are selected now. */
  async edit(edit: Edit, gesture?: string): Promise<void> {
    await request('photos.edit', { ids: this.#selection.ids, edit, gesture });
  }

  async #load(): Promise<void> {
    const { ids } = this.#selection;
    try {
      const summary = ids.length > 0 ? await request('photos.summary', { ids }) : null;
      if (ids !== this.#selection.ids) return;
      this.summary = summary;
      this.error = null;
    } catch (error) {
      if (ids === this.#selection.ids) this.error = messageOf(error);
    }
  }
}
