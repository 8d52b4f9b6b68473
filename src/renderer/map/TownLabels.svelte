<script lang="ts">
  import * as L from 'leaflet';
  import type { TownLabel } from '../../shared/place-contract';
  import { request } from '../app/bridge';
  import { Coalescer } from '../app/coalescer';
  import type { MapView } from './map-view.svelte';
  import { placeAt } from './mercator';

  const MOST_LABELS = 45;
  const LETTER_WIDTH = 6.5;
  const CLEARANCE = 22;
  const { map }: { map: MapView } = $props();
  const labels = L.layerGroup();
  /** By name and position, so that a label that stays in view is not made again. */
  let drawn: Record<string, L.Marker> = {};

  const loader = new Coalescer(async (isCurrent) => {
    const [from, to] = [placeAt(map.view.left, map.view.bottom), placeAt(map.view.right, map.view.top)];
    const box = { south: from.lat, west: from.lon, north: to.lat, east: to.lon };
    // The outline is still of use without names.
    const towns = await request('map.towns', box).catch(() => []);
    if (isCurrent()) draw(towns);
  });

  /** Larger towns come first, and take the room. */
  function draw(towns: TownLabel[]): void {
    const taken: L.Bounds[] = [];
    const kept: typeof drawn = {};
    for (const town of towns) {
      const position = map.latLngOf(town);
      const at = map.leaflet.project(position, map.view.zoom);
      const room = L.bounds(at, at.add([town.name.length * LETTER_WIDTH + CLEARANCE, CLEARANCE]));
      if (taken.some((other) => other.intersects(room))) continue;
      const key = `${town.name} ${position.join()}`;
      kept[key] = drawn[key] ?? labelAt(position, town.name).addTo(labels);
      if (taken.push(room) === MOST_LABELS) break;
    }
    for (const [key, label] of Object.entries(drawn)) if (!kept[key]) labels.removeLayer(label);
    drawn = kept;
  }

  function labelAt(position: L.LatLngTuple, name: string): L.Marker {
    const html = Object.assign(document.createElement('span'), { textContent: name, ariaHidden: 'true' });
    const icon = L.divIcon({ html, className: 'town', iconSize: [5, 5] });
    return L.marker(position, { icon, pane: 'towns', interactive: false, keyboard: false });
  }

  $effect(() => {
    labels.addTo(map.leaflet);
    return () => {
      loader.discard();
      labels.remove();
    };
  });

  $effect(() => {
    void map.view;
    void loader.run();
  });
</script>
