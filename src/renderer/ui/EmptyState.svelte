<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './icon';

  const {
    icon: Glyph,
    title,
    text,
    children,
  }: { icon: Icon; title: string; text: string; children?: Snippet } = $props();
</script>

<div class="empty">
  <span class="glyph"><Glyph size={28} strokeWidth={1.5} /></span>
  <h2>{title}</h2>
  <p class="muted selectable">{text}</p>
  {#if children}<div class="row actions">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    gap: 6px;
    justify-items: center;
    max-width: 400px;
    padding: 24px;
    text-align: center;
  }
  .glyph {
    display: grid;
    place-items: center;
    width: 64px;
    height: 64px;
    margin-bottom: 8px;
    border-radius: 50%;
    background: var(--hover);
    color: var(--muted);
  }
  h2 {
    font-size: 17px;
    font-weight: 600;
  }
  .actions {
    margin-top: 12px;
  }
</style>
