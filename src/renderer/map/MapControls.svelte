<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import Route from '@lucide/svelte/icons/route';
  import Shield from '@lucide/svelte/icons/shield';
  import type * as L from 'leaflet';
  import type { Place } from '../../shared/fields';
  import { count } from '../../shared/format';
  import type { Zone } from '../../shared/settings';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import { PlaceActions } from '../places/place-actions';
  import SavePlaceDialog from '../places/SavePlaceDialog.svelte';
  import { tracks } from '../places/tracks.svelte';
  import ZoneDialog from '../places/ZoneDialog.svelte';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import type { MenuItem } from '../ui/menu';
  import Menu from '../ui/Menu.svelte';
  import { drawCircle } from './draw-circle';
  import { placeOf, type MapView } from './map-view.svelte';
  import PlaceSearch from './PlaceSearch.svelte';
  import type { Points } from './points';
  import Shapes from './Shapes.svelte';

  /** A click waits this long to see whether it is half of a double click, which zooms. */
  const DOUBLE_CLICK = 280;
  const { map, points, onfit }: { map: MapView; points: Points; onfit: () => void } = $props();
  const services = useServices();
  const { grid, feedback } = services;
  const actions = new PlaceActions(services);
  const selected = $derived(grid.selection.ids);
  const photos = $derived(count(selected.length, 'photo'));
  let tool = $state<'move' | 'zone' | null>(null);
  // A stray click may give photos a location, but it takes a press on "Move" to change one.
  const unplaced = $derived(selected.length > 0 && !tracks.loaded && !selected.some((id) => points.has(id)));
  const placing = $derived(tool === 'move' ? selected.length > 0 : tool === null && unplaced);
  const nonePlaced = $derived(!grid.listing.value.ids.some((id) => points.has(id)));
  let menu = $state.raw<{ at: { x: number; y: number }; place: Place } | null>(null);
  let zone = $state.raw<(Place & Partial<Zone>) | null>(null);
  let saving = $state.raw<Place | null>(null);

  function place(at: Place): void {
    tool = null;
    void actions.place(selected, at);
  }

  function menuFor(at: Place): MenuItem[][] {
    return [
      [
        {
          label: `Place ${selected.length > 0 ? photos : 'photos'} here`,
          disabled: selected.length === 0,
          run: () => place(at),
        },
      ],
      [
        { label: 'Copy location', run: () => actions.copy(at) },
        { label: 'Save this place…', run: () => (saving = at) },
        { label: 'Make a private zone here…', run: () => (zone = at) },
      ],
    ];
  }

  function startMoving(): void {
    tool = 'move';
    map.leaflet.getContainer().focus();
  }

  $effect(() => {
    if (!placing) return;
    void selected;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const handlers: L.LeafletEventHandlerFnMap = {
      click({ latlng, originalEvent }) {
        clearTimeout(timer);
        if (originalEvent.detail < 2) timer = setTimeout(() => place(placeOf(latlng)), DOUBLE_CLICK);
      },
      keydown({ originalEvent: { key, target } }) {
        if (key === 'Enter' && target === map.leaflet.getContainer()) place(map.centre);
      },
    };
    map.leaflet.on(handlers);
    return () => {
      map.leaflet.off(handlers);
      clearTimeout(timer);
    };
  });

  $effect(() => {
    const open = ({ latlng, originalEvent: { x, y } }: L.LeafletMouseEvent): void => {
      menu = { at: { x, y }, place: placeOf(latlng) };
    };
    map.leaflet.on('contextmenu', open);
    return () => map.leaflet.off('contextmenu', open);
  });

  $effect(() => {
    if (tool === 'zone') return drawCircle(map.leaflet, (circle) => ([zone, tool] = [circle, null]));
  });

  $effect(() => {
    map.leaflet.getContainer().dataset.tool = tool ?? (placing ? 'place' : 'none');
  });
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (tool = null)} />

<Shapes {map} onzone={(chosen) => (zone = chosen)} />
<div class="top row">
  <PlaceSearch {map} />
  <div class="tools">
    <IconButton
      icon={Route}
      label="Open a GPS track"
      onclick={() => feedback.attempt(request('tracks.choose', {}))}
    />
    <IconButton
      icon={Shield}
      label="Draw a private zone"
      aria-pressed={tool === 'zone'}
      onclick={() => (tool = tool === 'zone' ? null : 'zone')}
    />
  </div>
</div>
<div class="tools zoom">
  <IconButton icon={Plus} label="Zoom the map in" onclick={() => map.leaflet.zoomIn()} />
  <IconButton icon={Minus} label="Zoom the map out" onclick={() => map.leaflet.zoomOut()} />
  <IconButton icon={Maximize} label="Fit the map to the photos" onclick={onfit} />
</div>
{#if tool || (!tracks.loaded && (selected.length > 0 || nonePlaced))}
  <div class="hint row small">
    {#if tool === 'zone'}
      Drag outwards from the middle of the zone.
    {:else if placing}
      Click the map to place {photos}.
    {:else if selected.length > 0}
      <Button kind="link" onclick={startMoving}>Move {photos} with a click</Button>
    {:else}
      No photo here has a location yet.
    {/if}
    {#if tool}<Button kind="link" onclick={() => (tool = null)}>Cancel</Button>{/if}
  </div>
{/if}
{#if menu}<Menu label="Map" at={menu.at} groups={menuFor(menu.place)} onclose={() => (menu = null)} />{/if}
{#if zone}<ZoneDialog centre={zone} onclose={() => (zone = null)} />{/if}
{#if saving}<SavePlaceDialog place={saving} onclose={() => (saving = null)} />{/if}

<style>
  .top {
    position: absolute;
    inset: 10px 10px auto;
    justify-content: space-between;
    pointer-events: none;
  }
  .top > :global(*) {
    pointer-events: auto;
  }
  .tools,
  .hint {
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: 0 1px 3px rgb(0 0 0 / 0.12);
  }
  .tools {
    display: flex;
  }
  .tools :global([aria-pressed='true']) {
    background: var(--accent);
    color: var(--on-accent);
  }
  .zoom {
    position: absolute;
    top: 48px;
    right: 10px;
    flex-direction: column;
  }
  .hint {
    position: absolute;
    bottom: 40px;
    left: 50%;
    width: max-content;
    max-width: calc(100% - 20px);
    padding: 5px 12px;
    border-radius: 15px;
    pointer-events: none;
    translate: -50%;
  }
  .hint :global(button) {
    pointer-events: auto;
  }
</style>
