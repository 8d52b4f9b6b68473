<script lang="ts">
  import { bench } from './bench.svelte';

  const { methods } = bench;
</script>

<div class="filters" role="search">
  <input
    class="wide"
    type="search"
    aria-label="Method name"
    placeholder="Filter by name"
    data-find
    bind:value={methods.filter.name}
    {@attach (input) => input.focus()}
  />
  <input
    type="search"
    aria-label="Argument name"
    placeholder="Argument"
    bind:value={methods.filter.argument}
  />
  <select
    aria-label="Permission"
    class:muted={!methods.filter.permission}
    bind:value={methods.filter.permission}
  >
    <option value="">Any permission</option>
    <option value="none">No permission</option>
    <option value="read">Read</option>
    <option value="write">Write</option>
    <option value="delete">Delete</option>
  </select>
  <select aria-label="Login" class:muted={!methods.filter.login} bind:value={methods.filter.login}>
    <option value="">Login or not</option>
    <option value="yes">Needs login</option>
    <option value="no">No login</option>
  </select>
  <select aria-label="Signing" class:muted={!methods.filter.signing} bind:value={methods.filter.signing}>
    <option value="">Signed or not</option>
    <option value="yes">Needs signing</option>
    <option value="no">No signing</option>
  </select>
</div>

<style>
  .filters {
    display: grid;
    grid-template-columns: minmax(0, 4fr) minmax(0, 5fr);
    gap: 6px;
    padding: 10px;
    border-bottom: 1px solid var(--line);
    font-size: 12px;
  }
  .wide {
    grid-column: 1 / -1;
    font-size: 13px;
  }
</style>
