<script lang="ts">
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import FilterFields from './FilterFields.svelte';

  const { listing } = useServices().grid;
  const id = $props.id();
  let open = $state(false);
</script>

<Button
  kind="quiet"
  icon={ListFilter}
  style="anchor-name: --filter"
  popovertarget={id}
  disabled={listing.value.unfiltered === 0}
>
  Filter
</Button>
<div {id} popover role="group" aria-label="Filters" ontoggle={({ newState }) => (open = newState === 'open')}>
  {#if open}<FilterFields />{/if}
</div>

<style>
  [popover] {
    inset: anchor(--filter bottom) auto auto anchor(--filter left);
    gap: 6px;
    width: 310px;
    margin: 4px 0;
    padding: 12px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--raised);
    color: inherit;
    box-shadow: var(--shadow);
  }
  :popover-open {
    display: grid;
  }
</style>
