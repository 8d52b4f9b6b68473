<script lang="ts">
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import X from '@lucide/svelte/icons/x';
  import type { Filter } from '../../shared/views';
  import { useServices } from '../app/services';
  import IconButton from '../ui/IconButton.svelte';
  import type { MenuItem } from '../ui/menu';
  import MenuButton from '../ui/MenuButton.svelte';
  import { describeStars } from './filter-text';

  const REJECTED: [Filter['rejected'], string][] = [
    [undefined, 'Show rejected'],
    ['hide', 'Hide rejected'],
    ['only', 'Only rejected'],
  ];
  const { grid } = useServices();
  const { listing } = grid;

  function choose(filter: Filter): void {
    void grid.filterBy(filter);
    grid.viewport.focus();
  }

  // A rejected photo has no stars, so asking for either lets go of the other.
  const groups = $derived.by((): MenuItem[][] => {
    const { minRating, rejected } = listing.filter;
    return [
      [undefined, 1, 2, 3, 4, 5].map((stars) => ({
        label: stars ? describeStars(stars) : 'Any rating',
        checked: stars === minRating,
        run: () =>
          choose({ minRating: stars, rejected: stars && rejected === 'only' ? undefined : rejected }),
      })),
      REJECTED.map(([value, label]) => ({
        label,
        checked: value === rejected,
        run: () => choose({ minRating: value === 'only' ? undefined : minRating, rejected: value }),
      })),
    ];
  });
</script>

<div class="filter" class:on={listing.filtered}>
  <MenuButton label="Filter" icon={ListFilter} {groups} disabled={listing.value.unfiltered === 0} />
  {#if listing.filtered}
    <span class="small" role="status">
      {listing.count.toLocaleString('en')} of {listing.value.unfiltered.toLocaleString('en')}
    </span>
    <IconButton icon={X} label="Clear the filter" small onclick={() => choose({})} />
  {/if}
</div>

<style>
  .filter {
    display: flex;
    flex: none;
    gap: 2px;
    align-items: center;
    border-radius: var(--radius);
    font-variant-numeric: tabular-nums;
  }
  .on {
    padding-right: 3px;
    background: var(--accent-wash);
  }
</style>
