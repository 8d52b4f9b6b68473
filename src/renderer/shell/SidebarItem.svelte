<script lang="ts">
  import type { Attachment } from 'svelte/attachments';
  import type { Icon } from '../ui/icon';

  interface Props {
    icon: Icon;
    label: string;
    count: number;
    note?: string;
    current?: boolean;
    /** Without it the item leads nowhere, and only takes drops. */
    onopen?: () => void;
    dropTarget?: Attachment;
  }

  const { icon: Glyph, label, count, note, current = false, onopen, dropTarget }: Props = $props();

  function onclick(event: MouseEvent): void {
    event.preventDefault();
    onopen?.();
  }
</script>

{#snippet content()}
  <span class="glyph"><Glyph size={15} /></span>
  <span class="grow truncated">{label}</span>
  {#if note}<span class="note muted">{note}</span>{/if}
  {#if count > 0}<span class="small muted">{count.toLocaleString('en')}</span>{/if}
{/snippet}

<li {@attach dropTarget}>
  {#if onopen}
    <a
      class="item row"
      href="#view"
      title={label}
      draggable="false"
      aria-current={current ? 'page' : undefined}
      {onclick}
    >
      {@render content()}
    </a>
  {:else}
    <div class="item row" title="Drag photos here to tag them “{label}”">{@render content()}</div>
  {/if}
</li>

<style>
  li {
    border-radius: var(--radius);
  }
  .item {
    height: 30px;
    padding: 0 8px;
    border-radius: inherit;
    outline-offset: -2px;
    color: inherit;
    font-variant-numeric: tabular-nums;
    text-decoration: none;
    cursor: default;
  }
  a:hover {
    background: var(--hover);
  }
  a[aria-current] {
    background: var(--pressed);
    font-weight: 500;
  }
  .glyph {
    display: flex;
    color: var(--muted);
  }
  [aria-current] .glyph {
    color: var(--accent);
  }
  .note {
    padding: 0 4px;
    border: 1px solid var(--line-strong);
    border-radius: 4px;
    font-size: 10px;
  }
</style>
