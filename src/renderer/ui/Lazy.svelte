<script lang="ts">
  import type { Component } from 'svelte';
  import { messageOf } from '../../shared/errors';
  import ErrorText from './ErrorText.svelte';

  const { load }: { load: () => Promise<{ default: Component }> } = $props();
</script>

{#await load() then { default: Loaded }}
  <Loaded />
{:catch error}
  <ErrorText message={messageOf(error)} />
{/await}
