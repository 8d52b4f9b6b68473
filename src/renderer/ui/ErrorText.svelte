<script lang="ts">
  const { message, id }: { message: string | null; id?: string } = $props();
</script>

{#if message}<p {id} class="small selectable" role="alert">{message}</p>{/if}

<style>
  p {
    color: var(--danger);
  }
</style>
