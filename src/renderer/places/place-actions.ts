import type { Place } from '../../shared/fields';
import { count } from '../../shared/format';
import type { Placed } from '../../shared/place-contract';
import type { Settings } from '../../shared/settings';
import { request } from '../app/bridge';
import type { Services } from '../app/services';

/** What the map, the inspector and the settings can all do with locations. Each change offers its undo. */
export class PlaceActions {
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
  }

  place(ids: number[], { lat, lon }: Place): Promise<boolean> {
    return this.#report(request('photos.place', { ids, place: { lat, lon } }));
  }

  paste(ids: number[]): Promise<boolean> {
    return this.#report(request('photos.locate', { ids, text: null }));
  }

  async copy({ lat, lon }: Place): Promise<void> {
    const { feedback } = this.#services;
    if (await feedback.attempt(request('places.copy', { place: { lat, lon } })))
      feedback.show({ message: 'Location copied.' });
  }

  async remove(ids: number[]): Promise<void> {
    if (await this.#services.feedback.attempt(request('photos.edit', { ids, edit: { location: null } })))
      this.offerUndo(`Removed the location of ${count(ids.length, 'photo')}.`);
  }

  offerUndo(message: string): void {
    const { feedback, history } = this.#services;
    feedback.show({ message, action: { label: 'Undo', run: () => history.undo() } });
  }

  #report(placing: Promise<Placed>): Promise<boolean> {
    const { feedback } = this.#services;
    return feedback.attempt(
      placing.then(({ placed, refusal }) => {
        if (refusal) feedback.show({ message: refusal, failure: true });
        else this.offerUndo(`Placed ${count(placed, 'photo')}.`);
      }),
    );
  }
}

export function changeSettings(changes: Partial<Settings>): Promise<undefined> {
  return request('app.changeSettings', { changes });
}
