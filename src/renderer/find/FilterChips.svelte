<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Filter } from '../../shared/views';
  import { useServices } from '../app/services';
  import IconButton from '../ui/IconButton.svelte';
  import Pill from '../ui/Pill.svelte';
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
  <section class="row small" aria-label="Filter">
    <strong role="status">
      {listing.count.toLocaleString('en')} of {listing.value.unfiltered.toLocaleString('en')}
    </strong>
    <ul class="pills grow">
      {#each chips as { name, text } (name)}
        <Pill {text} removeLabel="Stop filtering by “{text}”" onremove={() => drop(name)} />{/each}
    </ul>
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
</style>
