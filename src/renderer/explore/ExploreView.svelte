<script lang="ts">
  import Images from '@lucide/svelte/icons/images';
  import { onMount, tick, untrack } from 'svelte';
  import { useServices } from '../app/services';
  import EmptyState from '../ui/EmptyState.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import { Exploration, provideExploration } from './exploration.svelte';
  import ExploreBar from './ExploreBar.svelte';
  import ExploreGrid from './ExploreGrid.svelte';
  import LargeView from './LargeView.svelte';
  import ListHeading from './ListHeading.svelte';
  import { emptyText } from './source-text';
  import TroubleNotice from './TroubleNotice.svelte';

  const { main, feedback } = useServices();
  const exploration = provideExploration(new Exploration(feedback));
  const { feed } = exploration;
  const status = $derived(main.account.status);
  const viewed = $derived(exploration.viewing ? feed.photos[exploration.activeIndex] : undefined);
  let grid = $state<ExploreGrid>();

  onMount(() => {
    void exploration.start();
    return () => exploration.close();
  });

  // The keychain can answer after the view has opened.
  $effect(() => void (status && untrack(() => feed.trouble && exploration.retry())));

  // Closing the large view, or following a tag or a group, takes away whatever had the focus.
  $effect(() => {
    if (grid && !exploration.viewing)
      void tick().then(() => document.activeElement === document.body && grid?.focus());
  });

  // A page can be empty in the middle of a list.
  $effect(() => {
    if (feed.photos.length === 0 && !feed.loading) untrack(() => feed.more());
  });
</script>

<section aria-label="Explore" inert={exploration.viewing}>
  <ExploreBar />
  {#if feed.source}<ListHeading source={feed.source} />{/if}
  {#if feed.trouble}
    <TroubleNotice
      trouble={feed.trouble}
      alone={feed.photos.length === 0}
      note={feed.isKept && feed.photos.length > 0 ? 'These photos are from an earlier visit.' : undefined}
      busy={feed.loading}
      onretry={() => exploration.retry()}
    />
  {/if}
  {#if feed.photos.length > 0}
    <ExploreGrid bind:this={grid} />
  {:else if !feed.trouble}
    <div class="middle">
      {#if feed.source && feed.ended && !feed.loading}
        <EmptyState icon={Images} {...emptyText(feed.source)} />
      {:else}
        <p class="loading row muted" role="status"><Spinner /> Asking Flickr…</p>
      {/if}
    </div>
  {/if}
</section>
{#if viewed}<LargeView photo={viewed} />{/if}

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }
  .middle {
    display: grid;
    flex: 1;
    place-content: center;
  }
  .loading {
    animation: fade-in 150ms 200ms both;
  }
</style>
