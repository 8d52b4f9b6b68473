<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Attachment } from 'svelte/attachments';
  import IconButton from '../ui/IconButton.svelte';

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
  const share = $derived(`${count.toLocaleString('en')} of ${total.toLocaleString('en')}`);
</script>

<li class:partial={count < total} {@attach dropTarget}>
  {#if count < total}
    <button
      type="button"
      class="body"
      title="Give it to all"
      aria-label="Give “{text}” to all, now on {share}"
      onclick={onspread}
    >
      <span class="truncated" dir="auto">{text}</span>
      <span class="share muted">{share}</span>
    </button>
  {:else}
    <span class="body" title={text}><span class="truncated" dir="auto">{text}</span></span>
  {/if}
  <IconButton icon={X} label="Remove “{text}”" small onclick={onremove} />
</li>

<style>
  li {
    --radius: 12px;
    display: flex;
    max-width: 100%;
    border: 1px solid transparent;
    border-radius: 13px;
    background: var(--pressed);
    font-size: 12px;
  }
  .partial {
    border: 1px dashed var(--muted);
    background: none;
  }
  .partial:has(.body:hover) {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
  .body {
    display: flex;
    gap: 6px;
    align-items: center;
    min-width: 0;
    padding-left: 9px;
    border-radius: var(--radius);
  }
  .share {
    flex: none;
    font-size: 11px;
  }
</style>
