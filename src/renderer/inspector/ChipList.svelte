<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';

  interface Props {
    label: string;
    items: Item[];
    key: (item: Item) => string | number;
    chip: Snippet<[Item]>;
  }

  /** Thousands of photos can have thousands of tags between them. */
  const PAGE = 80;
  const { label, items, key, chip }: Props = $props();
  let limit = $state(PAGE);
</script>

{#if items.length > 0}
  <ul aria-label={label}>
    {#each items.slice(0, limit) as item (key(item))}{@render chip(item)}{/each}
    {#if items.length > limit}
      <li class="small">
        <Button kind="link" onclick={() => (limit += PAGE)}>{items.length - limit} more</Button>
      </li>
    {/if}
  </ul>
{/if}

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    align-items: center;
    margin-top: -5px;
  }
</style>
