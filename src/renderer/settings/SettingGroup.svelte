<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, children }: { title?: string; children: Snippet } = $props();
</script>

<section>
  {#if title}<h3>{title}</h3>{/if}
  {@render children()}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    padding: 16px 0;
  }
  section:not(:first-of-type) {
    border-top: 1px solid var(--line);
  }
  h3,
  section > :global([role='switch']),
  section > :global(.field label) {
    color: var(--text);
    font-size: 13px;
    font-weight: 600;
  }
  section :global(select) {
    max-width: 300px;
  }
</style>
