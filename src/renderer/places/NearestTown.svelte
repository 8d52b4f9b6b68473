<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Place } from '../../shared/fields';
  import type { NearestTown } from '../../shared/place-contract';
  import { cleanTag } from '../../shared/tags';
  import type { SelectionSummary } from '../../shared/views';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import { describeNearest, namesOf } from './place-text';

  const { place, summary }: { place: Place; summary: SelectionSummary } = $props();
  const { actions, grid } = useServices();
  // As numbers, so that a new summary with the same location asks nothing.
  const lat = $derived(place.lat);
  const lon = $derived(place.lon);
  let nearest = $state.raw<NearestTown | null>(null);
  const onAll = $derived(
    summary.tags.filter(({ count }) => count === summary.count).map(({ tag }) => cleanTag(tag)),
  );
  const offered = $derived(nearest ? namesOf(nearest).filter((name) => !onAll.includes(cleanTag(name))) : []);

  $effect(() => {
    let current = true;
    // The name is a convenience, and the coordinates stand without it.
    void request('places.nearest', { place: { lat, lon } })
      .catch(() => null)
      .then((found) => current && (nearest = found));
    return () => (current = false);
  });
</script>

<p class="small muted selectable" title="Place names from GeoNames">
  {nearest ? describeNearest(nearest) : '\u00a0'}
</p>
{#if offered.length > 0}
  <div class="offers small">
    {#each offered as name (name)}
      <button
        type="button"
        title="Add as a tag"
        aria-label="Tag “{name}”"
        onclick={() => actions.addTag(grid.selection.ids, name)}
      >
        <Plus size={12} /><span class="truncated">{name}</span>
      </button>
    {/each}
  </div>
{/if}

<style>
  .offers {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }
  button {
    display: flex;
    gap: 3px;
    align-items: center;
    max-width: 100%;
    padding: 2px 8px 2px 5px;
    border: 1px dashed var(--line-strong);
    border-radius: 12px;
    color: var(--muted);
  }
  button:hover {
    background: var(--hover);
    color: var(--text);
  }
</style>
