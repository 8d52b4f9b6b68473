<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Attachment } from 'svelte/attachments';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import IconButton from './IconButton.svelte';

  /** An item of a list of tags, albums or filters. With `onclick` it is a button, and takes a button's attributes. */
  interface Props extends HTMLButtonAttributes {
    text: string;
    /** Small print after the text, such as a count. */
    note?: string;
    /** It holds for only some of the photos. */
    partial?: boolean;
    pressed?: boolean;
    dropTarget?: Attachment;
    removeLabel?: string;
    onremove?: () => void;
  }

  const {
    text,
    note,
    partial = false,
    pressed,
    dropTarget,
    removeLabel,
    onremove,
    ...button
  }: Props = $props();
</script>

{#snippet content()}
  <span class="truncated" dir="auto">{text}</span>
  {#if note}<span class="note">{note}</span>{/if}
{/snippet}

<li class:partial class:pressed class:removable={onremove} {@attach dropTarget}>
  {#if button.onclick}
    <button type="button" class="body" aria-pressed={pressed} {...button}>{@render content()}</button>
  {:else}
    <span class="body" title={text}>{@render content()}</span>
  {/if}
  {#if onremove}<IconButton
      icon={X}
      label={removeLabel ?? `Remove “${text}”`}
      small
      onclick={onremove}
    />{/if}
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
  li:not(.pressed):has(button.body:hover) {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
  .pressed {
    --muted: var(--on-accent);
    background: var(--accent);
    color: var(--on-accent);
  }
  .body {
    display: flex;
    gap: 6px;
    align-items: center;
    min-width: 0;
    height: 24px;
    padding: 0 9px;
    border-radius: var(--radius);
  }
  .removable .body {
    padding-right: 0;
  }
  .note {
    flex: none;
    color: var(--muted);
    font-size: 11px;
  }
</style>
