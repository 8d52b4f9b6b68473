<script lang="ts">
  import type { ReceiptEntry } from '../../shared/activity';
  import { count } from '../../shared/format';
  import { request } from '../app/bridge';
  import FlickrLink from '../app/FlickrLink.svelte';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import { Task } from '../ui/task.svelte';

  const { twins }: { twins: ReceiptEntry[] } = $props();
  const { questions } = useServices();
  const removing = new Task();
  const copies = $derived(count(twins.length, 'second copy', 'second copies'));

  async function remove(): Promise<void> {
    const agreed = await questions.ask({
      title: `Delete ${copies} from Flickr?`,
      consequences: [
        'One copy of each photo stays. Deleting cannot be undone, and takes any comments and faves on the second copies with it.',
        'Flickr may first ask you to allow Proofsheet to delete.',
      ],
      confirm: `Delete ${copies}`,
      danger: true,
    });
    if (agreed) await removing.run(() => request('upload.removeTwins', {}));
  }
</script>

{#each twins as { id, title, message }, index (index)}
  <p class="selectable">
    <FlickrLink link={{ to: 'photo', id }}>{title || 'Untitled'}</FlickrLink>: {message}
  </p>
{/each}
<div><Button busy={removing.busy} onclick={remove}>Remove the second copies</Button></div>
<ErrorText message={removing.error} />
