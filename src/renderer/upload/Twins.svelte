<script lang="ts">
  import type { ReceiptEntry } from '../../shared/activity';
  import { count } from '../../shared/format';
  import { request } from '../app/bridge';
  import FlickrLink from '../app/FlickrLink.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import { Task } from '../ui/task.svelte';

  const { twins }: { twins: ReceiptEntry[] } = $props();
  const removing = new Task();
  const copies = $derived(count(twins.length, 'second copy', 'second copies'));
  let confirming = $state(false);

  function remove(): void {
    confirming = false;
    void removing.run(() => request('upload.removeTwins', {}));
  }
</script>

{#each twins as { id, title, message }, index (index)}
  <p class="selectable">
    <FlickrLink link={{ to: 'photo', id }}>{title || 'Untitled'}</FlickrLink>
    {message}
  </p>
{/each}
<div><Button busy={removing.busy} onclick={() => (confirming = true)}>Remove the second copies</Button></div>
<ErrorText message={removing.error} />

{#if confirming}
  <Dialog title="Delete {copies} from Flickr?" onclose={() => (confirming = false)}>
    <p class="muted">
      One copy of each photo stays. Deleting cannot be undone, and takes any comments and faves on the second
      copies with it. Flickr may first ask you to allow Proofsheet to delete.
    </p>
    <div class="row end">
      <Button onclick={() => (confirming = false)}>Keep them</Button>
      <Button kind="danger" onclick={remove}>Delete {copies}</Button>
    </div>
  </Dialog>
{/if}
