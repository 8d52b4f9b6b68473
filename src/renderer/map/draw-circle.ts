import * as L from 'leaflet';
import type { Place } from '../../shared/fields';
import { placeOf } from './map-view.svelte';

/** A shorter drag, in pixels, is a click, and leaves the radius open. */
const LEAST_DRAG = 6;

/** Lets the user drag a circle out from its centre. Returns a function that gives the map back. */
export function drawCircle(map: L.Map, done: (circle: Place & { radius?: number }) => void): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal };
  let circle: L.Circle | undefined;

  function begin(press: PointerEvent): void {
    if (press.button !== 0 || circle) return;
    const centre = map.mouseEventToLatLng(press);
    const radiusAt = (event: PointerEvent): number => centre.distanceTo(map.mouseEventToLatLng(event));
    const finish = (release: PointerEvent): void => {
      const dragged = Math.hypot(release.x - press.x, release.y - press.y) >= LEAST_DRAG;
      done({ ...placeOf(centre), radius: dragged ? Number(radiusAt(release).toPrecision(2)) : undefined });
    };
    circle = L.circle(centre, { radius: 0, className: 'zone', interactive: false }).addTo(map);
    window.addEventListener('pointermove', (event) => circle?.setRadius(radiusAt(event)), options);
    window.addEventListener('pointerup', finish, options);
  }

  map.dragging.disable();
  map.getContainer().addEventListener('pointerdown', begin, options);
  return () => {
    listening.abort();
    circle?.remove();
    map.dragging.enable();
  };
}
