import type { View, Workspace } from '../../shared/views';
import { request } from './bridge';
import { Coalescer } from './coalescer';
import type { Feedback } from './feedback.svelte';

/** Text for more photos than this is saved in a pause of the typing, as sending their ids would hold up each key. */
const MANY_PHOTOS = 2000;
const PAUSE_MILLIS = 600;

/** Where the user is. Every change is saved at once, so that a kill loses none of it. */
export class SavedWorkspace {
  #view: View;
  #rowHeight: number;
  #unfinished: Workspace['unfinished'];
  #pause: ReturnType<typeof setTimeout> | undefined;
  readonly #saver: Coalescer;

  constructor(saved: Workspace, feedback: Feedback) {
    this.#view = $state.raw(saved.view);
    this.#rowHeight = $state(saved.rowHeight);
    this.#unfinished = $state.raw(saved.unfinished);
    this.#saver = new Coalescer(async () => {
      const workspace = { view: this.#view, rowHeight: this.#rowHeight, unfinished: this.#unfinished };
      await feedback.attempt(request('app.saveWorkspace', { workspace }));
    });
  }

  get view(): View {
    return this.#view;
  }

  set view(view: View) {
    this.#view = view;
    void this.#saver.run();
  }

  get rowHeight(): number {
    return this.#rowHeight;
  }

  set rowHeight(rowHeight: number) {
    this.#rowHeight = rowHeight;
    void this.#saver.run();
  }

  get unfinished(): Workspace['unfinished'] {
    return this.#unfinished;
  }

  set unfinished(unfinished: Workspace['unfinished']) {
    this.#unfinished = unfinished;
    clearTimeout(this.#pause);
    if ((unfinished?.ids.length ?? 0) <= MANY_PHOTOS) void this.#saver.run();
    else this.#pause = setTimeout(() => void this.#saver.run(), PAUSE_MILLIS);
  }
}

export function sameView(a: View, b: View): boolean {
  if (a.kind === 'lacking' && b.kind === 'lacking') return a.what === b.what;
  return a.kind === 'album' && b.kind === 'album' ? a.id === b.id : a.kind === b.kind;
}
