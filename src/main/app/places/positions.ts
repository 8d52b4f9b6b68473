import { samePlace, type Place } from '../../../shared/fields';
import type { Positions } from '../../../shared/place-contract';
import type { Library } from '../../library/library';
import { fieldsOf, type Photo } from '../../library/photo';

/** Gathers a burst of changes into one message. */
const GAP = 30;

const placeOf = (photo: Photo | undefined): Place | null => (photo ? fieldsOf(photo).location : null);

export function packPositions(places: ReadonlyMap<number, Place | null>): Positions {
  const degrees = new Float64Array(places.size * 2);
  let at = 0;
  for (const place of places.values()) {
    degrees[at++] = place?.lat ?? NaN;
    degrees[at++] = place?.lon ?? NaN;
  }
  return { ids: Uint32Array.from(places.keys()), degrees };
}

/** Sends every placed photo, then only those that move. Returns a function that stops it. */
export function watchPositions(library: Library, send: (positions: Positions) => void): () => void {
  const unsent = new Map<number, Place | null>();
  let timer: NodeJS.Timeout | undefined;
  const flush = (): void => {
    timer = undefined;
    send(packPositions(unsent));
    unsent.clear();
  };

  for (const photo of library.all()) {
    const place = placeOf(photo);
    if (place) unsent.set(photo.id, place);
  }
  flush();
  const stop = library.photoChanged.on(({ id, before, after }) => {
    if (samePlace(placeOf(before), placeOf(after))) return;
    unsent.set(id, placeOf(after));
    timer ??= setTimeout(flush, GAP);
  });
  return () => {
    stop();
    clearTimeout(timer);
  };
}
