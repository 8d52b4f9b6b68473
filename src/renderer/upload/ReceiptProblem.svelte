<script lang="ts">
  import type { ReceiptEntry } from '../../shared/activity';
  import { request } from '../app/bridge';
  import FlickrLink from '../app/FlickrLink.svelte';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';

  const { problem }: { problem: ReceiptEntry } = $props();
  const { grid, panes, feedback } = useServices();
  const title = $derived(problem.title || 'Untitled');

  /** In the grid and not on Flickr, which a photo that failed may never have reached. */
  async function show(): Promise<void> {
    const { id } = problem;
    await panes.openView({ kind: 'drafts' });
    await grid.filterBy({});
    if (grid.listing.order.indexOf(id) < 0) await grid.open({ kind: 'published' });
    grid.showPhotos([id]);
    grid.viewport.focus();
  }
</script>

<div class="row">
  <p class="grow selectable">
    <Button kind="link" role="link" onclick={show}>{title}</Button>: {problem.message}
  </p>
  {#if problem.onFlickr}
    <FlickrLink link={{ to: 'photo', id: problem.id }}>
      Open<span class="visually-hidden">“{title}”</span> on Flickr
    </FlickrLink>
  {/if}
  {#if problem.conflicted}
    <Button kind="link" aria-label="Choose for “{title}”" onclick={show}>Choose</Button>
  {:else}
    <Button
      kind="link"
      aria-label="Retry “{title}”"
      onclick={() => feedback.attempt(request('upload.retry', { ids: [problem.id] }))}
    >
      Retry
    </Button>
  {/if}
</div>
