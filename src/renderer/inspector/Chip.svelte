<script lang="ts">
  import type { Attachment } from 'svelte/attachments';
  import Pill from '../ui/Pill.svelte';

  interface Props {
    text: string;
    /** How many of the `total` selected photos have it. */
    count: number;
    total: number;
    dropTarget?: Attachment;
    onspread: () => void;
    onremove: () => void;
  }

  const { text, count, total, dropTarget, onspread, onremove }: Props = $props();
  const partial = $derived(count < total);
  const share = $derived(`${count.toLocaleString('en')} of ${total.toLocaleString('en')}`);
</script>

<Pill
  {text}
  {partial}
  note={partial ? share : undefined}
  title="Give it to all"
  aria-label="{text}, {share}: give it to all"
  onclick={partial ? onspread : undefined}
  {dropTarget}
  {onremove}
/>
