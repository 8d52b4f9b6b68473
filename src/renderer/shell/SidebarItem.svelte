<script lang="ts">
  import type { Attachment } from 'svelte/attachments';
  import type { HTMLLiAttributes } from 'svelte/elements';
  import type { Icon } from '../ui/icon';

  interface Props extends HTMLLiAttributes {
    icon: Icon;
    label: string;
    count: number;
    note?: string;
    problem?: string | null;
    /** The side on which a dragged item would land. */
    insertion?: 'before' | 'after';
    current?: boolean;
    onopen: () => void;
    dropTarget?: Attachment;
  }

  const {
    icon: Glyph,
    label,
    count,
    note,
    problem,
    insertion,
    current = false,
    onopen,
    dropTarget,
    ...rest
  }: Props = $props();

  function onclick(event: MouseEvent): void {
    event.preventDefault();
    onopen();
  }
</script>

<li class={insertion} {...rest} {@attach dropTarget}>
  <a
    class="item row"
    href="#view"
    title={problem ? `${label}: ${problem}` : label}
    draggable="false"
    aria-current={current ? 'page' : undefined}
    {onclick}
  >
    <span class="glyph" class:problem><Glyph size={15} /></span>
    <span class="grow truncated">{label}</span>
    {#if note}<span class="note muted">{note}</span>{/if}
    {#if count > 0}<span class="small muted">
        {count.toLocaleString('en', count >= 10_000 ? { notation: 'compact' } : {})}
      </span>{/if}
  </a>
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
  .item .problem {
    color: var(--danger);
  }
  .before {
    box-shadow: 0 -2px var(--accent);
  }
  .after {
    box-shadow: 0 2px var(--accent);
  }
  .before,
  .after {
    border-radius: 0;
  }
  .note {
    padding: 0 4px;
    border: 1px solid var(--line-strong);
    border-radius: 4px;
    font-size: 10px;
  }
</style>
