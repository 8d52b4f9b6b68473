<script lang="ts">
  import type { Edit } from '../../shared/edit';
  import type { SelectionSummary } from '../../shared/views';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import { Task } from '../ui/task.svelte';
  import Chip from './Chip.svelte';
  import ChipList from './ChipList.svelte';
  import EntryField from './EntryField.svelte';

  const { summary }: { summary: SelectionSummary } = $props();
  const { main, inspection, drag, grid, albums } = useServices();
  const editing = new Task();
  const edit = (change: Edit): unknown => editing.run(() => inspection.edit(change));

  function suggest(text: string): string[] {
    const wanted = text.trim().toLowerCase();
    return main.overview.albums
      .map(({ title }) => title)
      .filter((title) => title.toLowerCase().includes(wanted));
  }
</script>

<EntryField name="album" label="Add to album" placeholder="An album, or a new name" {suggest} />
<ChipList label="Albums" items={summary.albums} total={summary.count} key={({ id }) => id}>
  {#snippet chip(album)}
    <Chip
      text={album.title}
      count={album.count}
      total={summary.count}
      dropTarget={drag.albumTarget(album)}
      onspread={() => edit({ addAlbums: [album.id] })}
      onremove={() => edit({ removeAlbums: [album.id] })}
    />
  {/snippet}
</ChipList>
{#if grid.view.kind === 'album' && grid.selection.ids.length === 1}
  {@const { id } = grid.view}
  {@const [photo = 0] = grid.selection.ids}
  <p class="small"><Button kind="link" onclick={() => albums.setCover(id, photo)}>Make cover</Button></p>
{/if}
<ErrorText message={editing.error} />
