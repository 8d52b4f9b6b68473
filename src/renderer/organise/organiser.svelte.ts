import { count } from '../../shared/format';
import { request } from '../app/bridge';
import type { Feedback } from '../app/feedback.svelte';
import type { Questions } from '../app/questions.svelte';
import type { GridModel } from '../grid/grid-model.svelte';
import { questionAboutDeletion } from './estimate-text';

/** What can be done only to photos on Flickr, or to the whole library. */
export class Organiser {
  dialog = $state<'replace' | 'tags' | null>(null);
  readonly #grid: GridModel;
  readonly #questions: Questions;
  readonly #feedback: Feedback;

  constructor(grid: GridModel, questions: Questions, feedback: Feedback) {
    this.#grid = grid;
    this.#questions = questions;
    this.#feedback = feedback;
  }

  openOnFlickr(id: number): void {
    void this.#feedback.attempt(request('app.openLink', { link: { to: 'photo', id } }));
  }

  deleteSelection(): void {
    void this.#feedback.attempt(this.#delete(this.#grid.selection.ids));
  }

  async #delete(ids: number[]): Promise<void> {
    const estimate = await request('photos.previewDelete', { ids });
    if (estimate.published === 0 || !(await this.#questions.ask(questionAboutDeletion(estimate)))) return;
    await request('photos.deleteFromFlickr', { ids });
    // The first photo goes at once. If all are still there, the sign-in for the permission was given up.
    const begun = (await request('photos.previewDelete', { ids })).published < estimate.published;
    const verb = estimate.published === 1 ? 'Deleted' : 'Deleting';
    this.#feedback.show({
      message: begun ? `${verb} ${count(estimate.published, 'photo')} from Flickr.` : 'Nothing was deleted.',
    });
  }
}
