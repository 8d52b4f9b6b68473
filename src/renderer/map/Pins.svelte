<script lang="ts">
  import { onMount } from 'svelte';
  import { useServices } from '../app/services';
  import { TileCache } from '../grid/tile-cache';
  import { PlaceActions } from '../places/place-actions';
  import { tracks } from '../places/tracks.svelte';
  import { clusterPhotos } from './clusters';
  import { MAX_ZOOM, type MapView } from './map-view.svelte';
  import Pin from './Pin.svelte';
  import { maskOf, type Points } from './points';

  const { map, points }: { map: MapView; points: Points } = $props();
  const services = useServices();
  const { grid, feedback } = services;
  const actions = new PlaceActions(services);
  const tiles = new TileCache(feedback);
  const isSelected = $derived(maskOf(grid.selection.ids, points.xs.length));
  const isProposed = $derived(maskOf(tracks.proposed?.ids ?? [], points.xs.length));
  const clusters = $derived(clusterPhotos(points, grid.listing.value.ids, map.view));

  $effect(() => tiles.want(clusters.map(({ ids }) => ids[0] ?? 0)));
  onMount(() => window.proofsheet.on('photos', ({ ids }) => tiles.invalidate(ids)));

  function share(ids: number[], mask: Uint8Array): 'all' | 'some' | 'none' {
    const first = mask[ids[0] ?? 0];
    if (ids.some((id) => mask[id] !== first)) return 'some';
    return first ? 'all' : 'none';
  }

  function atOneSpot(ids: number[]): boolean {
    const [first = 0] = ids;
    const { xs, ys } = points;
    return ids.every((id) => xs[id] === xs[first] && ys[id] === ys[first]);
  }

  function select(ids: number[], adding: boolean): void {
    const { selection } = grid;
    if (!adding) return grid.showPhotos(ids);
    if (share(ids, isSelected) !== 'all') return selection.set([...selection.ids, ...ids]);
    const inPin = maskOf(ids, points.xs.length);
    selection.set(selection.ids.filter((id) => !inPin[id]));
  }

  function zoomTo(ids: number[]): void {
    const extent = points.extentOf(ids);
    if (extent) map.fit(extent, atOneSpot(ids) ? map.view.zoom + 3 : MAX_ZOOM);
  }
</script>

{#each clusters as { x, y, ids } (ids[0])}
  {@const selected = share(ids, isSelected)}
  {@const proposed = share(ids, isProposed) !== 'none'}
  <!-- A pin of scattered photos moves only once it is selected, so that dragging the map cannot gather them. -->
  <Pin
    {map}
    {x}
    {y}
    size={ids.length}
    tile={tiles.get(ids[0] ?? 0)}
    {selected}
    {proposed}
    movable={!proposed && (selected === 'all' || atOneSpot(ids))}
    onselect={(adding) => select(ids, adding)}
    onopen={() => zoomTo(ids)}
    onmove={(place) => actions.place(ids, place)}
  />
{/each}
