<script lang="ts">
  import * as L from 'leaflet';
  import { APP_SCHEME } from '../../shared/image-url';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import { MAX_ZOOM, type MapView } from './map-view.svelte';
  import TownLabels from './TownLabels.svelte';

  const { map }: { map: MapView } = $props();
  const { main, feedback } = useServices();
  const setting = $derived(JSON.stringify(main.settings.tiles));
  /** Undefined until the main process has said. */
  let provider = $state.raw<{ attribution: string } | null>();
  let missing = $state(false);
  let attempt = $state(0);
  const outlined = $derived(provider === null || missing);

  $effect(() => {
    void setting;
    void feedback.attempt(request('map.provider', {}).then((answer) => (provider = answer)));
  });

  $effect(() => {
    void attempt;
    missing = false;
    if (!provider) return;
    // The query keeps the page from using a picture that it remembers from another provider.
    const streets = L.tileLayer(`${APP_SCHEME}://map/{z}/{x}/{y}?${Date.now()}`, {
      maxZoom: MAX_ZOOM,
      // Only tiles that the user stops to look at are asked for.
      updateWhenIdle: true,
      updateWhenZooming: false,
    });
    let failed = false;
    streets.on('loading', () => (failed = false));
    streets.on('tileerror', () => (missing = failed = true));
    streets.on('load', () => (missing = failed));
    streets.on('tileunload tileabort', (event) => {
      const { coords, tile } = event as L.TileEvent;
      if (tile.classList.contains('leaflet-tile-loaded')) return;
      const { z, y } = coords;
      // At worst a tile is fetched for nothing.
      request('map.dropTile', { z, x: ((coords.x % 2 ** z) + 2 ** z) % 2 ** z, y }).catch(() => {});
    });
    streets.addTo(map.leaflet);
    return () => streets.remove();
  });

  $effect(() => {
    const { leaflet } = map;
    const scheme = matchMedia('(prefers-color-scheme: dark)');
    const closing = new AbortController();
    const { signal } = closing;
    void feedback.attempt(
      import('./outline').then(({ OutlineLayer }) => {
        if (signal.aborted) return;
        const outline = new OutlineLayer().addTo(leaflet);
        scheme.addEventListener('change', () => outline.redraw(), { signal });
      }),
    );
    return () => closing.abort();
  });
</script>

<svelte:window ononline={() => attempt++} />

{#if outlined}<TownLabels {map} />{/if}
<div class="credits">
  {#if missing}
    <p role="status">
      The street map cannot be reached, so this is the outline map.
      <Button kind="link" onclick={() => attempt++}>Try again</Button>
    </p>
  {/if}
  <p>{[provider?.attribution, outlined && 'Natural Earth · GeoNames'].filter(Boolean).join(' · ')}</p>
</div>

<style>
  .credits {
    position: absolute;
    right: 0;
    bottom: 0;
    display: grid;
    justify-items: end;
    font-size: 11px;
  }
  p {
    padding: 1px 6px;
    background: color-mix(in srgb, var(--panel) 88%, transparent);
    color: var(--muted);
  }
</style>
