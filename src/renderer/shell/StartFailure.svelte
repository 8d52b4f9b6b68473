<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';

  const { message }: { message: string } = $props();
</script>

<main>
  <EmptyState icon={CircleAlert} title="Proofsheet could not open your library" text={message}>
    <Button kind="primary" onclick={() => location.reload()}>Try again</Button>
  </EmptyState>
</main>

<style>
  main {
    display: grid;
    place-items: center;
    height: 100%;
  }
</style>
