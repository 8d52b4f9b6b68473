<script lang="ts">
  import type { SelectionSummary } from '../../shared/views';
  import FileFacts from '../inspector/FileFacts.svelte';
  import ShortcutList from '../ui/ShortcutList.svelte';

  const SHORTCUTS: [string, string][] = [
    ['Previous, next', '← →'],
    ['Zoom to 100%', 'Z'],
    ['Rate', '0 to 5'],
    ['Reject', 'X'],
    ['Rotate', '[ ]'],
    ['Hide this panel', 'I'],
    ['Back to the grid', 'Space'],
  ];
  const { summary }: { summary: SelectionSummary | null } = $props();
</script>

{#if summary}
  {@const { description, taken } = summary.values}
  {#if taken.value}<p class="taken selectable">{taken.value}</p>{/if}
  {#if description.value}<p class="description selectable" dir="auto">{description.value}</p>{/if}
  {#if summary.tags.length > 0}
    <p class="small muted selectable">{summary.tags.map(({ tag }) => tag).join(' · ')}</p>
  {/if}
  {#if summary.file}<FileFacts file={summary.file} />{/if}
{/if}
<ShortcutList shortcuts={SHORTCUTS} />

<style>
  .taken {
    font-weight: 600;
  }
  .description {
    white-space: pre-line;
  }
</style>
