import { count } from '../../shared/format';
import { request } from '../app/bridge';
import type { Feedback } from '../app/feedback.svelte';
import { cullFor, type Cull } from './cull-keys';

/** Rates, rejects and rotates. */
export class Culler {
  readonly #feedback: Feedback;
  /** Rejecting first asks how the photos stand, and a quick next key must not overtake it. */
  #last: Promise<unknown> = Promise.resolve();

  constructor(feedback: Feedback) {
    this.#feedback = feedback;
  }

  apply(cull: Cull, ids: number[]): void {
    if (ids.length > 0) this.#last = this.#last.then(() => this.#feedback.attempt(this.#send(cull, ids)));
  }

  /** Tells whether the key was used. A held key acts once, or under a filter it would run through the shoot. */
  handleKey(event: KeyboardEvent, ids: number[]): boolean {
    const cull = cullFor(event);
    if (cull && !event.repeat) this.apply(cull, ids);
    return cull !== null;
  }

  async #send(cull: Cull, ids: number[]): Promise<void> {
    const photos = count(ids.length, 'photo');
    if (cull.kind === 'rotate') {
      await request('photos.rotate', { ids, degrees: cull.degrees });
      return this.#feedback.announce(`Rotated ${photos} ${cull.degrees < 0 ? 'left' : 'right'}.`);
    }
    const rating = cull.kind === 'rate' ? cull.stars : (await allRejected(ids)) ? 0 : -1;
    await request('photos.rate', { ids, rating });
    this.#feedback.announce(rating < 0 ? `Rejected ${photos}.` : `Gave ${photos} ${count(rating, 'star')}.`);
  }
}

async function allRejected(ids: number[]): Promise<boolean> {
  const { rating } = await request('photos.summary', { ids });
  return !rating.mixed && rating.value < 0;
}
