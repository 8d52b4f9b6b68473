<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import ImagePlus from '@lucide/svelte/icons/image-plus';
  import Images from '@lucide/svelte/icons/images';
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import { count } from '../../shared/format';
  import { useServices } from '../app/services';
  import { dispatch } from '../commands/dispatch';
  import { describeNoMatch } from '../culling/filter-text';
  import EmptyLibrary from '../sync/EmptyLibrary.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Spinner from '../ui/Spinner.svelte';

  const { oncontextmenu }: { oncontextmenu: (event: MouseEvent) => void } = $props();
  const services = useServices();
  const { grid, main } = services;
  const { listing } = grid;
  const albumCount = $derived.by(() => {
    const { view } = grid;
    return (view.kind === 'album' && main.overview.albums.find(({ id }) => id === view.id)?.count) || 0;
  });

  function showAll(): void {
    void grid.clearFilter();
    grid.viewport.focus();
  }
</script>

{#if listing.error || listing.count === 0}
  <div class="status" class:failed={listing.error} role="presentation" {oncontextmenu}>
    {#if listing.error}
      <EmptyState icon={CircleAlert} title="The photos could not be listed" text={listing.error}>
        <Button onclick={() => listing.refresh()}>Try again</Button>
      </EmptyState>
    {:else if listing.value.unfiltered > 0 && !listing.loading}
      <EmptyState icon={ListFilter} title="No photos match the filter" text={describeNoMatch(listing.filter)}>
        <Button onclick={showAll}>Show all {listing.value.unfiltered.toLocaleString('en')}</Button>
      </EmptyState>
    {:else if listing.loading || (grid.showsDrafts && main.importing?.running)}
      <p class="loading muted"><Spinner /> Looking for photos…</p>
    {:else if grid.showsDrafts}
      <EmptyState
        icon={ImagePlus}
        title="Drop a shoot here"
        text="Photos, videos or whole folders. Drag them into order, tag them and place them. Nothing is sent until you press Upload."
      >
        <Button kind="primary" onclick={() => dispatch('add-files', services)}>Choose files…</Button>
        <Button onclick={() => dispatch('add-folder', services)}>Choose a folder…</Button>
      </EmptyState>
    {:else if grid.view.kind !== 'album'}
      <EmptyLibrary />
    {:else}
      <EmptyState
        icon={Images}
        title={albumCount > 0
          ? `Its ${count(albumCount, 'photo has', 'photos have')} not been fetched yet`
          : 'This album is empty'}
        text="Drag photos onto its name in the sidebar to add them."
      />
    {/if}
  </div>
{/if}

<style>
  .status {
    position: absolute;
    inset: 2px;
    display: grid;
    place-items: center;
    overflow: auto;
  }
  .failed {
    background: var(--canvas);
  }
  .loading {
    display: flex;
    gap: 8px;
    align-items: center;
    /* Most waits are over before this would show. */
    animation: fade-in 150ms 250ms both;
  }
</style>
