<script lang="ts">
  import * as L from 'leaflet';
  import { untrack } from 'svelte';
  import type { Place } from '../../shared/fields';
  import { count } from '../../shared/format';
  import { imageUrl } from '../../shared/image-url';
  import type { Tile } from '../../shared/views';
  import { placeOf, type MapView } from './map-view.svelte';
  import { placeAt } from './mercator';

  interface Props {
    map: MapView;
    x: number;
    y: number;
    size: number;
    tile: Tile | undefined;
    selected: 'all' | 'some' | 'none';
    /** It shows where a track would put the photos. */
    proposed: boolean;
    movable: boolean;
    onselect: (adding: boolean) => void;
    onopen: () => void;
    /** Resolves when the move has been made or refused. */
    onmove: (place: Place) => Promise<unknown>;
  }

  const SIZE = 44;
  const TAIL = 7;
  const PICTURE_TRIES = 3;
  const COMPACT = new Intl.NumberFormat('en', { notation: 'compact' });
  const { map, x, y, size, tile, selected, proposed, movable, onselect, onopen, onmove }: Props = $props();
  let marker = $state.raw<L.Marker>();
  let dragging = $state(false);
  let failures = $state(0);

  function mount(html: HTMLElement): () => void {
    const icon = L.divIcon({
      html,
      className: '',
      iconSize: [SIZE, SIZE],
      iconAnchor: [SIZE / 2, SIZE + TAIL],
    });
    const made = L.marker([0, 0], { icon, keyboard: false, autoPan: true });
    made.on('click', ({ originalEvent: { shiftKey, ctrlKey, metaKey } }) =>
      onselect(shiftKey || ctrlKey || metaKey),
    );
    made.on('dblclick', () => onopen());
    made.on('dragstart', () => (dragging = true));
    made.on('dragend', () => void onmove(placeOf(made.getLatLng())).finally(() => (dragging = false)));
    marker = made.addTo(untrack(() => map.leaflet));
    return () => made.remove();
  }

  $effect(() => {
    const { lat, lon } = placeAt(x, y);
    if (!dragging) marker?.setLatLng([lat, lon]).setZIndexOffset(selected === 'none' ? 0 : 1000);
  });

  $effect(() => {
    if (movable) marker?.dragging?.enable();
    else marker?.dragging?.disable();
  });
</script>

<!-- Leaflet takes the button into its own pane, and leaves this holder for Svelte to remove. -->
<div hidden>
  <button
    type="button"
    class={selected}
    class:proposed
    class:movable
    aria-pressed={selected === 'some' ? 'mixed' : selected === 'all'}
    aria-label={size === 1 ? `Pin: ${tile?.title ?? ''}` : `Pin: ${count(size, 'photo')}`}
    title={size === 1 ? tile?.title : `${count(size, 'photo')}. Double-click to zoom in.`}
    {@attach mount}
  >
    {#if tile && !tile.video && failures < PICTURE_TRIES}
      <!-- The grid calls off the pictures of photos that it does not show, so one refusal is not final. -->
      <img
        src={imageUrl(tile, 'tile') + (failures > 0 ? `?${failures}` : '')}
        alt=""
        draggable="false"
        decoding="async"
        onerror={() => failures++}
      />
    {/if}
    {#if size > 1}<span>{COMPACT.format(size)}</span>{/if}
  </button>
</div>

<style>
  button {
    --edge: light-dark(#ffffff, #d8d8d8);
    position: relative;
    display: block;
    width: 100%;
    height: 100%;
    border: 2px solid var(--edge);
    border-radius: 7px;
    background: var(--line-strong);
    box-shadow: 0 1px 4px rgb(0 0 0 / 0.45);
  }
  button::after {
    content: '';
    position: absolute;
    top: calc(100% + 1px);
    left: calc(50% - 6px);
    border: 6px solid transparent;
    border-top: 8px solid var(--edge);
    border-bottom: 0;
  }
  .all,
  .some {
    --edge: var(--accent);
  }
  .all {
    box-shadow:
      0 0 0 1.5px var(--accent),
      0 1px 5px rgb(0 0 0 / 0.45);
  }
  .proposed {
    border-style: dashed;
    background: var(--accent);
  }
  .movable {
    cursor: grab;
  }
  img {
    display: block;
    /* Against Leaflet's rule for images in markers. */
    width: 100% !important;
    height: 100%;
    border-radius: 5px;
    object-fit: cover;
  }
  span {
    position: absolute;
    top: -8px;
    right: -8px;
    min-width: 18px;
    padding: 0 5px;
    border-radius: 9px;
    background: var(--text);
    color: var(--canvas);
    font-size: 11px;
    font-weight: 600;
    line-height: 18px;
  }
  :is(.all, .some) span {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
