<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { formatCoordinates } from '../../shared/coordinates';
  import type { Zone } from '../../shared/settings';
  import { useServices } from '../app/services';
  import SettingGroup from '../settings/SettingGroup.svelte';
  import SettingSwitch from '../settings/SettingSwitch.svelte';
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

<SettingGroup>
  <SettingSwitch name="withholdLocation" label="Send without location" />
  <p class="small muted">
    Photos are not put on Flickr’s map, and the copy that is sent holds no coordinates. Your own files are not
    changed.
  </p>
</SettingGroup>
<SettingGroup title="Private zones">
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
</SettingGroup>
<SettingGroup title="Saved places">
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
</SettingGroup>
<SettingGroup><TileProvider /></SettingGroup>
{#if editing}<ZoneDialog centre={editing} onclose={() => (editing = null)} />{/if}

<style>
  ul:not(:has(li)) {
    display: none;
  }
  li {
    min-height: 24px;
  }
</style>
