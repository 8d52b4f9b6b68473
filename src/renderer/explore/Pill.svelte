<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../ui/IconButton.svelte';

  interface Props {
    text: string;
    title?: string;
    count?: number;
    pressed?: boolean;
    onclick: () => void;
    onremove?: () => void;
  }

  const { text, title, count, pressed, onclick, onremove }: Props = $props();
</script>

<li class:pressed class:removable={onremove}>
  <button type="button" {title} aria-pressed={pressed} {onclick}>
    <span class="truncated" dir="auto">{text}</span>
    {#if count !== undefined}<span class="count">{count.toLocaleString('en')}</span>{/if}
  </button>
  {#if onremove}<IconButton icon={X} label="Remove “{text}”" small onclick={onremove} />{/if}
</li>

<style>
  li {
    --radius: 12px;
    display: flex;
    max-width: 100%;
    border-radius: var(--radius);
    background: var(--pressed);
    font-size: 12px;
  }
  li:hover {
    background: var(--accent-wash);
  }
  li.pressed {
    background: var(--accent);
    color: var(--on-accent);
  }
  button {
    display: flex;
    gap: 6px;
    align-items: center;
    min-width: 0;
    height: 24px;
    padding: 0 9px;
    border-radius: var(--radius);
    outline-offset: 0;
  }
  .removable button {
    padding-right: 0;
  }
  .count {
    font-size: 11px;
    opacity: 0.8;
  }
</style>
