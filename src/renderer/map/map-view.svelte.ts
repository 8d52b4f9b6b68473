import * as L from 'leaflet';
import type { Place } from '../../shared/fields';
import type { View } from './clusters';
import { nearestCopy, nearestLongitude, placeAt, WORLD_PIXELS, xOf, yOf } from './mercator';
import type { Extent } from './points';

export const MAX_ZOOM = 19;
const FIT_PADDING = 56;
/** Pins are worked out again this often while the map is dragged. */
const DRAG_INTERVAL = 150;

/** Where the map was when it was last closed. */
let lastPosition: { centre: L.LatLng; zoom: number } | null = null;

/** A Leaflet map, with what it shows as reactive state. */
export class MapView {
  readonly leaflet: L.Map;
  view = $state.raw<View>({ left: 0, top: 0, right: 0, bottom: 0, zoom: 0 });
  readonly #resizes: ResizeObserver;
  readonly #animated = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  #notedAt = 0;

  constructor(element: HTMLElement) {
    this.leaflet = L.map(element, {
      // Leaflet's own controls take HTML, and do not look like the rest of the window.
      attributionControl: false,
      zoomControl: false,
      minZoom: 1,
      maxZoom: MAX_ZOOM,
      zoomAnimation: this.#animated,
      inertia: this.#animated,
      fadeAnimation: false,
      maxBounds: L.latLngBounds([-89, -1e6], [89, 1e6]),
      maxBoundsViscosity: 1,
    }).setView(lastPosition?.centre ?? [25, 10], lastPosition?.zoom ?? 2);
    // From the bottom: the outline and its names show wherever a street tile is missing.
    this.leaflet.createPane('outline').style.zIndex = '100';
    this.leaflet.createPane('towns').style.zIndex = '150';
    this.leaflet.on('moveend resize', () => this.#note());
    this.leaflet.on('drag', () => performance.now() - this.#notedAt > DRAG_INTERVAL && this.#note());
    this.#resizes = new ResizeObserver(() => this.#measure());
    this.#resizes.observe(element);
    this.#note();
  }

  get centre(): Place {
    return placeOf(this.leaflet.getCenter());
  }

  /** On the copy of the world that is in view. */
  latLngOf({ lat, lon }: Place): L.LatLngTuple {
    return [lat, nearestLongitude(lon, placeAt((this.view.left + this.view.right) / 2, 0).lon)];
  }

  placeUnder({ x, y }: { x: number; y: number }): Place {
    const { left, top } = this.leaflet.getContainer().getBoundingClientRect();
    return placeOf(this.leaflet.containerPointToLatLng([x - left, y - top]));
  }

  goTo(place: Place, zoom: number): void {
    this.leaflet.setView(this.latLngOf(place), zoom, { animate: this.#animated && undefined });
  }

  fit(extent: Extent, maxZoom: number, animate = true): void {
    const { left, top, right, bottom } = this.#nearby(extent);
    const [a, b] = [placeAt(left, top), placeAt(right, bottom)];
    // A panel may just have taken part of the map's room.
    this.#measure();
    this.leaflet.fitBounds(L.latLngBounds([a.lat, a.lon], [b.lat, b.lon]), {
      maxZoom,
      animate: animate && this.#animated && undefined,
      padding: [FIT_PADDING, FIT_PADDING],
    });
  }

  /** Moves only if some of it is out of sight, and never zooms in. */
  reveal(extent: Extent): void {
    const { left, top, right, bottom } = this.#nearby(extent);
    const { view } = this;
    if (left < view.left || right > view.right || top < view.top || bottom > view.bottom)
      this.fit(extent, view.zoom);
  }

  close(): void {
    lastPosition = { centre: this.leaflet.getCenter(), zoom: this.leaflet.getZoom() };
    this.#resizes.disconnect();
    // Leaflet ends a zoom's animation on a timer, which fails on a map that is gone unless this is cleared.
    Object.assign(this.leaflet, { _animatingZoom: false });
    this.leaflet.off('moveend resize drag').remove();
  }

  /** Zooming out stops where the world would no longer fill the shorter side. */
  #measure(): void {
    const { x, y } = this.leaflet.invalidateSize().getSize();
    const least = Math.max(1, Math.ceil(Math.log2(Math.min(x, y) / WORLD_PIXELS)));
    if (this.leaflet.getZoom() < least) this.leaflet.setZoom(least, { animate: false });
    this.leaflet.setMinZoom(least);
  }

  #nearby(extent: Extent): Extent {
    const middle = (extent.left + extent.right) / 2;
    const shift = nearestCopy(middle, (this.view.left + this.view.right) / 2) - middle;
    return { ...extent, left: extent.left + shift, right: extent.right + shift };
  }

  #note(): void {
    const bounds = this.leaflet.getBounds();
    this.#notedAt = performance.now();
    this.view = {
      left: xOf(bounds.getWest()),
      right: xOf(bounds.getEast()),
      top: yOf(bounds.getNorth()),
      bottom: yOf(bounds.getSouth()),
      zoom: this.leaflet.getZoom(),
    };
  }
}

export function placeOf({ lat, lng }: L.LatLng): Place {
  return { lat: Math.max(-90, Math.min(90, lat)), lon: nearestLongitude(lng, 0) };
}
