<script lang="ts" generics="Item extends { count: number }">
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';

  interface Props {
    label: string;
    items: Item[];
    /** How many photos are selected. */
    total: number;
    key: (item: Item) => string | number;
    chip: Snippet<[Item]>;
  }

  /** A shoot can have hundreds of tags that only a few photos share, which would bury the fields below. */
  const FOLDED = 6;
  const PAGE = 100;
  const { label, items, total, key, chip }: Props = $props();
  let extra = $state(0);
  const commonestFirst = $derived(items.toSorted((a, b) => b.count - a.count));
  const folded = $derived(items.filter(({ count }) => count === total).length + FOLDED);
  const hidden = $derived(items.length - folded - extra);
</script>

{#if items.length > 0}
  <ul class="pills" aria-label={label}>
    {#each commonestFirst.slice(0, folded + extra) as item (key(item))}{@render chip(item)}{/each}
    {#if items.length > folded}
      <li class="small">
        <Button kind="link" onclick={() => (extra = hidden > 0 ? extra + PAGE : 0)}>
          {hidden > 0 ? `${hidden.toLocaleString('en')} more` : 'Fewer'}
        </Button>
      </li>
    {/if}
  </ul>
{/if}

<style>
  ul {
    margin-top: -5px;
  }
  li {
    padding-left: 4px;
  }
</style>
