<script lang="ts">
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';

  const USUAL_EDGES = [6144, 4096, 3072, 2048, 1600, 1024];
  const { main } = useServices();
  const saving = new Task();
  const edge = $derived(main.settings.maxEdge);
  const edges = $derived(edge === null || USUAL_EDGES.includes(edge) ? USUAL_EDGES : [edge, ...USUAL_EDGES]);

  function choose(maxEdge: number | null): void {
    void saving.run(() => request('app.changeSettings', { changes: { maxEdge } }));
  }
</script>

<Field label="Size to send" error={saving.error}>
  {#snippet children(control)}
    <select {...control} bind:value={() => edge, choose}>
      <option value={null}>Full size</option>
      {#each edges as pixels (pixels)}<option value={pixels}>
          At most {pixels} pixels on the long edge
        </option>{/each}
    </select>
  {/snippet}
</Field>
