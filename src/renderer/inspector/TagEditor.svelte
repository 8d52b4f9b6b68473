<script lang="ts">
  import type { Edit } from '../../shared/edit';
  import { cleanTag } from '../../shared/tags';
  import type { SelectionSummary } from '../../shared/views';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import ErrorText from '../ui/ErrorText.svelte';
  import { Task } from '../ui/task.svelte';
  import Chip from './Chip.svelte';
  import ChipList from './ChipList.svelte';
  import EntryField from './EntryField.svelte';
  import { completeTag, splitAtLastTag } from './tag-completion';

  const SHOW_LIMIT_WITHIN = 15;
  const { summary }: { summary: SelectionSummary } = $props();
  const { inspection, drag } = useServices();
  const editing = new Task();
  const edit = (change: Edit): unknown => editing.run(() => inspection.edit(change));
  const room = $derived(summary.tagLimit - summary.mostTags);

  async function suggest(text: string): Promise<string[]> {
    const onAll = summary.tags.filter(({ count }) => count === summary.count).map(({ tag }) => cleanTag(tag));
    const { partial } = splitAtLastTag(text);
    if (!partial && text) return [];
    return (await request('tags.complete', { prefix: partial })).filter(
      (tag) => !onAll.includes(cleanTag(tag)),
    );
  }

  /** A one-line field would turn the line ends of a pasted list into spaces, and so into one long tag. */
  function onpaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\r\n\t]/.test(pasted)) return;
    event.preventDefault();
    // The only way to insert text that the field's own undo knows about.
    document.execCommand('insertText', false, pasted.trim().replace(/[\r\n\t]+/g, ', '));
  }
</script>

<EntryField
  name="tags"
  label="Add tags"
  placeholder="Separate with commas"
  {suggest}
  complete={completeTag}
  {onpaste}
>
  {#snippet aside()}
    {#if room <= SHOW_LIMIT_WITHIN}
      <span class:full={room <= 0}>{summary.mostTags} of {summary.tagLimit} tags</span>
    {/if}
  {/snippet}
</EntryField>
<ChipList label="Tags" items={summary.tags} total={summary.count} key={({ tag }) => tag}>
  {#snippet chip({ tag, count })}
    <Chip
      text={tag}
      {count}
      total={summary.count}
      dropTarget={drag.tagTarget(tag)}
      onspread={() => edit({ addTags: [tag] })}
      onremove={() => edit({ removeTags: [tag] })}
    />
  {/snippet}
</ChipList>
<ErrorText message={editing.error} />

<style>
  .full {
    color: var(--danger);
    font-weight: 600;
  }
</style>
