<script lang="ts">
  import * as L from 'leaflet';
  import type { Zone } from '../../shared/settings';
  import { useServices } from '../app/services';
  import { tracks } from '../places/tracks.svelte';
  import type { MapView } from './map-view.svelte';
  import { nearestLongitude } from './mercator';

  const { map, onzone }: { map: MapView; onzone: (zone: Zone) => void } = $props();
  const { main } = useServices();
  const lines = $derived(tracks.loaded?.lines ?? []);
  const trackStart = $derived(lines[0]?.[1] ?? 0);
  const trackShift = $derived(Math.round(map.latLngOf({ lat: 0, lon: trackStart })[1] - trackStart));
  // Coarse, so that the circles are made again only when another copy of the world could come into view.
  const middle = $derived(Math.round((map.view.left + map.view.right - 1) * 18) * 10);

  $effect(() => {
    const layers = main.settings.zones.flatMap((zone) => {
      const centre: L.LatLngTuple = [zone.lat, nearestLongitude(zone.lon, middle)];
      const html = Object.assign(document.createElement('button'), {
        textContent: zone.name,
        ariaLabel: `Private zone: ${zone.name}`,
      });
      const icon = L.divIcon({ html, className: 'zone-name', iconSize: [0, 0] });
      return [
        L.circle(centre, { radius: zone.radius, className: 'zone', interactive: false }),
        L.marker(centre, { icon, keyboard: false, zIndexOffset: -1000 }).on('click', () => onzone(zone)),
      ];
    });
    const group = L.layerGroup(layers).addTo(map.leaflet);
    return () => group.remove();
  });

  $effect(() => {
    const segments = lines.map((line) =>
      Array.from({ length: line.length / 2 }, (_, at) =>
        L.latLng(line[2 * at] ?? 0, (line[2 * at + 1] ?? 0) + trackShift),
      ),
    );
    if (segments.length === 0) return;
    const track = L.polyline(segments, { className: 'track-line', interactive: false }).addTo(map.leaflet);
    return () => track.remove();
  });
</script>
