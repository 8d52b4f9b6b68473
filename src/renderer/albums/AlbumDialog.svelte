<script lang="ts">
  import { onMount } from 'svelte';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';

  const { album }: { album: number | 'new' } = $props();
  const { albums, feedback } = useServices();
  const saving = new Task();
  /** What has been typed. A text that was not touched is not sent. */
  const typed = $state<{ title?: string; description?: string }>({});
  let description = $state('');
  const title = $derived(album === 'new' ? '' : (albums.find(album)?.title ?? ''));
  const close = (): null => (albums.editing = null);

  onMount(() => {
    const id = album;
    if (id !== 'new')
      void saving.run(async () => ({ description } = await request('albums.details', { id })));
  });

  async function save(): Promise<void> {
    if (album !== 'new') {
      if (Object.keys(typed).length > 0) await request('albums.describe', { id: album, ...typed });
      return;
    }
    const id = await request('albums.create', { title: typed.title ?? '' });
    if (typed.description) await request('albums.describe', { id, description: typed.description });
    feedback.show({ message: 'Drag photos onto the album. It reaches Flickr with its first photo.' });
  }

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!(await saving.run(save))) return;
    albums.revision++;
    close();
  }
</script>

<Dialog title={album === 'new' ? 'New album' : 'Rename or describe the album'} onclose={close}>
  <form class="stack" {onsubmit}>
    <Field label="Album name">
      {#snippet children(control)}
        <input
          {...control}
          spellcheck="true"
          dir="auto"
          bind:value={() => typed.title ?? title, (text) => (typed.title = text)}
          onfocus={(event) => event.currentTarget.select()}
        />
      {/snippet}
    </Field>
    <Field label="About the album">
      {#snippet children(control)}
        <textarea
          {...control}
          spellcheck="true"
          dir="auto"
          rows="4"
          bind:value={() => typed.description ?? description, (text) => (typed.description = text)}
        ></textarea>
      {/snippet}
    </Field>
    <ErrorText message={saving.error} />
    <div class="row end">
      <Button onclick={close}>Cancel</Button>
      <Button kind="primary" type="submit" busy={saving.busy}>{album === 'new' ? 'Create' : 'Save'}</Button>
    </div>
  </form>
</Dialog>

<style>
  textarea {
    resize: none;
  }
</style>
