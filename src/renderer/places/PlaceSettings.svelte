<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { formatCoordinates } from '../../shared/coordinates';
  import type { Zone } from '../../shared/settings';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { Task } from '../ui/task.svelte';
  import ExposedPhotos from './ExposedPhotos.svelte';
  import { changeSettings } from './place-actions';
  import TileProvider from './TileProvider.svelte';
  import ZoneDialog from './ZoneDialog.svelte';

  const { main } = useServices();
  const { zones, savedPlaces } = $derived(main.settings);
  const saving = new Task();
  let editing = $state.raw<Zone | null>(null);

  function forget(index: number): void {
    void saving.run(() => changeSettings({ savedPlaces: savedPlaces.toSpliced(index, 1) }));
  }
</script>

<div class="places">
  <TileProvider />

  <h3 class="small muted">Private zones</h3>
  <ul aria-label="Private zones">
    {#each zones as zone, index (index)}
      <li class="row">
        <span class="truncated">{zone.name}</span>
        <span class="grow truncated small muted">
          {Math.round(zone.radius).toLocaleString('en')} m round {formatCoordinates(zone)}
        </span>
        <Button kind="link" aria-label="Change “{zone.name}”" onclick={() => (editing = zone)}>
          Change…
        </Button>
      </li>
    {/each}
  </ul>
  <p class="small muted">
    Draw one on the map, round home or school. A photo inside it goes up with no location, on Flickr’s map or
    in the file. Zones stay on this computer.
  </p>
  <ExposedPhotos />

  <h3 class="small muted">Saved places</h3>
  <ul aria-label="Saved places">
    {#each savedPlaces as place, index (index)}
      <li class="row">
        <span class="truncated">{place.name}</span>
        <span class="grow truncated small muted">{formatCoordinates(place)}</span>
        <IconButton icon={X} label="Forget “{place.name}”" small onclick={() => forget(index)} />
      </li>
    {/each}
  </ul>
  <p class="small muted">Save one from the menu beside the Location field, or right-click the map.</p>
  <ErrorText message={saving.error} />
</div>
{#if editing}<ZoneDialog centre={editing} onclose={() => (editing = null)} />{/if}

<style>
  .places {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
  h3 {
    margin-top: 6px;
    font-weight: 600;
  }
  ul:not(:has(li)) {
    display: none;
  }
  li {
    min-height: 24px;
  }
</style>
