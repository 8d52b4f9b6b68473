<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Filter } from '../../shared/views';
  import { useServices } from '../app/services';
  import IconButton from '../ui/IconButton.svelte';
  import { chipsOf } from './filters';

  const { grid, albums } = useServices();
  const { listing } = grid;
  const chips = $derived(chipsOf(listing.filter, (id) => albums.find(id)?.title));

  function drop(name?: keyof Filter): void {
    void (name ? grid.changeFilter({ [name]: undefined }) : grid.clearFilter());
    grid.viewport.focus();
  }
</script>

{#if listing.filtered}
  <section class="row wrap small" aria-label="Filter">
    <strong role="status">
      {listing.count.toLocaleString('en')} of {listing.value.unfiltered.toLocaleString('en')}
    </strong>
    {#each chips as { name, text } (name)}
      <span class="chip">
        <span class="truncated">{text}</span>
        <IconButton icon={X} label="Stop filtering by “{text}”" small onclick={() => drop(name)} />
      </span>
    {/each}
    <span class="grow"></span>
    <IconButton icon={X} label="Clear the filter" small onclick={() => drop()} />
  </section>
{/if}

<style>
  section {
    flex: none;
    gap: 4px;
    min-height: 35px;
    padding: 5px 10px 5px 16px;
    border-bottom: 1px solid var(--line);
  }
  strong {
    margin-right: 6px;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  .chip {
    --radius: 12px;
    display: flex;
    align-items: center;
    max-width: 240px;
    padding-left: 9px;
    border-radius: var(--radius);
    background: var(--accent-wash);
  }
</style>
