<script lang="ts">
  import FlickrLink from '../app/FlickrLink.svelte';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';

  const { grid, organiser } = useServices();
  const only = $derived(grid.selection.ids.length === 1 ? grid.selection.ids[0] : undefined);
</script>

<div class="row wrap">
  <Button kind="danger" onclick={() => organiser.deleteSelection()}>Delete from Flickr…</Button>
  {#if only !== undefined}
    <span class="small"><FlickrLink link={{ to: 'photo', id: only }}>Open on Flickr</FlickrLink></span>
  {/if}
</div>

<style>
  div {
    justify-content: space-between;
  }
</style>
