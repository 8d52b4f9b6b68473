<script lang="ts">
  import { bench } from './bench.svelte';
</script>

<select aria-label="Answer format" bind:value={bench.format}>
  <option value="json">JSON</option>
  <option value="xml">XML</option>
</select>

<style>
  select {
    width: auto;
  }
</style>
