<script lang="ts">
  import type { ArgsOf } from '../../shared/contract';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';

  type Kind = 'default' | 'other' | 'none';

  const { main } = useServices();
  const saving = new Task();
  const saved = main.settings.tiles;
  const own = saved?.url.startsWith('https://tile.openstreetmap.org/') ? null : saved;
  let kind = $state<Kind>(own ? 'other' : saved ? 'default' : 'none');
  let url = $state(own?.url ?? '');
  let attribution = $state(own?.attribution ?? '');
  const inUse = $derived(
    main.settings.tiles?.url === url.trim() && main.settings.tiles.attribution === attribution.trim(),
  );

  function save(tiles: ArgsOf<'map.setProvider'>['tiles']): void {
    void saving.run(() => request('map.setProvider', { tiles }));
  }

  function choose(chosen: Kind): void {
    kind = chosen;
    if (chosen !== 'other') save(chosen === 'default' ? chosen : null);
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    save({ url: url.trim(), attribution: attribution.trim() });
  }
</script>

<Field label="Street map" error={kind === 'other' ? null : saving.error}>
  {#snippet children(control)}
    <select {...control} bind:value={() => kind, choose}>
      <option value="default">OpenStreetMap</option>
      <option value="other">Another provider</option>
      <option value="none">None: the outline map only</option>
    </select>
  {/snippet}
</Field>
{#if kind === 'other'}
  <form {onsubmit}>
    <Field label="Tile address" error={saving.error}>
      {#snippet children(control)}
        <input {...control} placeholder={'https://tiles.example/{z}/{x}/{y}.png'} bind:value={url} />
      {/snippet}
    </Field>
    <Field label="Credit shown on the map">
      {#snippet children(control)}
        <div class="row">
          <input {...control} bind:value={attribution} />
          <Button type="submit" disabled={inUse}>{inUse ? 'In use' : 'Use'}</Button>
        </div>
      {/snippet}
    </Field>
  </form>
{/if}
<p class="small muted">
  A provider learns which areas you look at. The outline map (Natural Earth) and the place names (GeoNames, CC
  BY 4.0) are built in, and need no network.
</p>

<style>
  form {
    display: grid;
    gap: 6px;
  }
</style>
