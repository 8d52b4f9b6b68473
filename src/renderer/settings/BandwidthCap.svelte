<script lang="ts">
  import { formatBytes } from '../../shared/format';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';

  const USUAL_CAPS = [100e3, 250e3, 500e3, 1e6, 2e6, 5e6, 10e6, 25e6];
  const { main } = useServices();
  const saving = new Task();
  const cap = $derived(main.settings.bandwidthCap);
  const caps = $derived(cap === null || USUAL_CAPS.includes(cap) ? USUAL_CAPS : [cap, ...USUAL_CAPS]);

  function choose(bandwidthCap: number | null): void {
    void saving.run(() => request('app.changeSettings', { changes: { bandwidthCap } }));
  }
</script>

<Field label="Bandwidth cap" error={saving.error}>
  {#snippet children(control)}
    <select {...control} bind:value={() => cap, choose}>
      <option value={null}>No cap</option>
      {#each caps as bytes (bytes)}<option value={bytes}>{formatBytes(bytes)}/s</option>{/each}
    </select>
  {/snippet}
</Field>
