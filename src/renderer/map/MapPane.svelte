<script lang="ts">
  import 'leaflet/dist/leaflet.css';
  import './map.css';
  import { onMount, untrack } from 'svelte';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import ExposedPhotos from '../places/ExposedPhotos.svelte';
  import { PlaceActions } from '../places/place-actions';
  import TrackPanel from '../places/TrackPanel.svelte';
  import { tracks } from '../places/tracks.svelte';
  import Backdrop from './Backdrop.svelte';
  import { MapView } from './map-view.svelte';
  import MapControls from './MapControls.svelte';
  import { xOf, yOf } from './mercator';
  import Pins from './Pins.svelte';
  import { emptyExtent, Points, stretch, type Extent } from './points';

  const PHOTO_ZOOM = 13;
  const TRACK_ZOOM = 16;
  const services = useServices();
  const { grid, drag, feedback } = services;
  const actions = new PlaceActions(services);
  let map = $state.raw<MapView>();
  /** Null until the main process has sent them. */
  let placed = $state.raw<Points | null>(null);
  /** Street tiles wait for this, so that none is fetched for a view that is left at once. */
  let aimed = $state(false);
  const shown = $derived(placed && tracks.proposed ? placed.with(tracks.proposed) : placed);
  /** As text, so that it changes only when the selected photos are somewhere else. */
  const selectedExtent = $derived(JSON.stringify(placed?.extentOf(grid.selection.ids) ?? null));
  const ready = $derived(placed !== null && !grid.listing.loading);

  const dropTarget = drag.target({
    hint: 'Place here',
    drop: (ids) => map && actions.place(ids, map.placeUnder(drag.pointer)),
  });

  function mountMap(element: HTMLElement): () => void {
    const made = untrack(() => new MapView(element));
    map = made;
    // After the layers, which take themselves off it.
    return () => queueMicrotask(() => made.close());
  }

  function trackExtent(): Extent | null {
    const extent = emptyExtent();
    for (const line of tracks.loaded?.lines ?? []) {
      for (let at = 0; at < line.length; at += 2) stretch(extent, xOf(line[at + 1] ?? 0), yOf(line[at] ?? 0));
    }
    return extent.left === Infinity ? null : extent;
  }

  function fitPhotos(animate: boolean): void {
    const extent = shown?.extentOf(grid.selection.ids) ?? shown?.extentOf(grid.listing.value.ids);
    if (extent) map?.fit(extent, PHOTO_ZOOM, animate);
  }

  onMount(() => {
    const stop = window.proofsheet.on(
      'positions',
      (moved) => (placed = (placed ?? new Points()).with(moved)),
    );
    void feedback.attempt(request('map.watch', { on: true }));
    return () => {
      stop();
      void feedback.attempt(request('map.watch', { on: false }));
    };
  });

  // On opening, and for each other view.
  $effect(() => {
    if (!ready) return;
    untrack(() => trackExtent() ?? fitPhotos(false));
    aimed = true;
  });

  $effect(() => {
    const extent = trackExtent();
    if (extent && map) untrack(() => map?.fit(extent, TRACK_ZOOM, false));
  });

  $effect(() => {
    void selectedExtent;
    untrack(() => {
      const extent = shown?.extentOf(grid.selection.ids);
      if (extent && !tracks.loaded) map?.reveal(extent);
    });
  });
</script>

<section class="pane" aria-label="Map">
  <ExposedPhotos />
  <div class="parts">
    <div class="stage">
      <div
        class="map"
        role="application"
        aria-label="Map of the photos. Arrow keys move it, and plus and minus zoom."
        {@attach mountMap}
        {@attach dropTarget}
      ></div>
      <div class="crosshair"></div>
      {#if map && aimed && placed && shown}
        <Backdrop {map} />
        <Pins {map} points={shown} />
        <MapControls {map} points={placed} onfit={() => fitPhotos(true)} />
      {/if}
    </div>
    {#if tracks.loaded}<TrackPanel loaded={tracks.loaded} />{/if}
  </div>
</section>

<style>
  .pane {
    display: flex;
    flex: 1;
    flex-direction: column;
    width: 100%;
    min-width: 0;
    height: 100%;
    min-height: 0;
    container-type: size;
  }
  .parts {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  @container (width > 640px) or (height < 420px) {
    .parts {
      flex-direction: row;
    }
  }
  .stage {
    position: relative;
    flex: 1;
    min-height: 120px;
  }
  .map {
    position: absolute;
    inset: 0;
    /* Leaflet's panes have z-indexes in the hundreds, which must not rise above menus and toasts. */
    isolation: isolate;
  }
  /* Where Enter places the photos. */
  .map:global(:focus-visible:is([data-tool='place'], [data-tool='move'])) + .crosshair {
    position: absolute;
    inset: calc(50% - 7px);
    border: 2px solid var(--accent);
    border-radius: 50%;
    pointer-events: none;
  }
  .stage:has(:global([data-drop-over]))::after,
  .stage:has(.map:focus-visible)::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 2px solid var(--accent);
    pointer-events: none;
  }
</style>
