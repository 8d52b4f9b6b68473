<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { formatCoordinates } from '../../shared/coordinates';
  import type { Place } from '../../shared/fields';
  import type { SelectionSummary } from '../../shared/views';
  import { zoneAt } from '../../shared/zones';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Choice from '../inspector/Choice.svelte';
  import EntryField from '../inspector/EntryField.svelte';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import type { MenuItem } from '../ui/menu';
  import Menu from '../ui/Menu.svelte';
  import NearestTown from './NearestTown.svelte';
  import { PlaceActions } from './place-actions';
  import { ACCURACY_OPTIONS, LOCATION_PRIVACY_OPTIONS } from './place-text';
  import SavePlaceDialog from './SavePlaceDialog.svelte';
  import ZoneDialog from './ZoneDialog.svelte';

  const SAVED_IN_MENU = 8;
  const { summary }: { summary: SelectionSummary } = $props();
  const services = useServices();
  const { entries, main, grid, inspection, panes, feedback } = services;
  const actions = new PlaceActions(services);
  const { location, accuracy, locationPrivacy } = $derived(summary.values);
  const place = $derived(location.mixed ? null : location.value);
  const zone = $derived(zoneAt(main.settings.zones, place));
  const hasDrafts = $derived(summary.published < summary.count);
  // An account's defaults apply at upload. A photo that is on Flickr cannot go back to them.
  const unset = (label: string): { value: null; label: string; disabled: boolean } => ({
    value: null,
    label,
    disabled: summary.published > 0,
  });
  let menuAt = $state.raw<{ x: number; y: number } | null>(null);
  let saving = $state.raw<Place | null>(null);
  let fencing = $state.raw<Place | null>(null);

  const menu: MenuItem[][] = $derived(
    [
      [
        { label: 'Copy location', disabled: !place, run: () => place && actions.copy(place) },
        { label: 'Paste location', run: () => replace((ids) => actions.paste(ids)) },
      ],
      main.settings.savedPlaces.slice(0, SAVED_IN_MENU).map((saved) => ({
        label: `Place at “${saved.name}”`,
        run: () => replace((ids) => actions.place(ids, saved)),
      })),
      [
        { label: 'Save this place…', disabled: !place, run: () => (saving = place) },
        { label: 'Make a private zone here…', disabled: !place, run: () => (fencing = place) },
      ],
      [
        { label: 'Show the map', run: () => panes.showMap() },
        { label: 'Place by a GPS track…', run: () => feedback.attempt(request('tracks.choose', {})) },
      ],
    ].filter((group) => group.length > 0),
  );

  /** Text left in the field would otherwise hide the new location, and later overwrite it. */
  function replace(change: (ids: number[]) => unknown): void {
    entries.discard('location');
    change(grid.selection.ids);
  }

  function removeLocation(): void {
    entries.type('location', '');
    entries.apply('location');
  }

  function openMenu({ currentTarget }: { currentTarget: HTMLElement }): void {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    menuAt = { x: left, y: bottom + 4 };
  }
</script>

<div class="location">
  <EntryField
    name="location"
    label="Location"
    value={place ? formatCoordinates(place) : ''}
    placeholder={location.mixed
      ? `Mixed: ${summary.placed} of ${summary.count} have one`
      : 'Town, coordinates or map link'}
    suggest={(text) => request('places.suggest', { text })}
    spellcheck={false}
  >
    {#snippet aside()}
      <span class="row tools">
        {#if summary.placed > 0}
          <Button kind="link" onclick={removeLocation}>
            Remove<span class="visually-hidden">the location</span>
          </Button>
        {/if}
        <IconButton
          icon={Ellipsis}
          label="Copy, paste and saved places"
          small
          aria-haspopup="menu"
          aria-expanded={menuAt !== null}
          onclick={openMenu}
        />
      </span>
    {/snippet}
  </EntryField>
  {#if place}<NearestTown {place} {summary} />{/if}
  {#if zone && summary.published > 0}
    <p class="small exposed">
      Inside the private zone “{zone.name}”, and already on Flickr. Remove the location to take it off
      Flickr’s map. The original stored there may still hold the coordinates.
    </p>
  {:else if zone}
    <p class="small muted">Inside the private zone “{zone.name}”, so this stays on your computer.</p>
  {:else if main.settings.withholdLocation && summary.placed > 0 && hasDrafts}
    <p class="small muted">“Send without location” is on, so this stays on your computer.</p>
  {/if}
  {#if summary.placed > 0}
    <Choice
      label="Accuracy"
      shared={accuracy}
      options={[unset('Default'), ...ACCURACY_OPTIONS]}
      onchoose={(accuracy) => inspection.edit({ accuracy })}
    />
    <Choice
      label="Place seen by"
      shared={locationPrivacy}
      options={[unset('Account default'), ...LOCATION_PRIVACY_OPTIONS]}
      onchoose={(locationPrivacy) => inspection.edit({ locationPrivacy })}
    />
  {/if}
</div>
{#if menuAt}<Menu label="Places" at={menuAt} groups={menu} onclose={() => (menuAt = null)} />{/if}
{#if saving}<SavePlaceDialog place={saving} onclose={() => (saving = null)} />{/if}
{#if fencing}<ZoneDialog centre={fencing} onclose={() => (fencing = null)} />{/if}

<style>
  .location {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }
  /* The end of a town's name is what tells it from its namesakes. */
  .location :global([role='option']) {
    white-space: normal;
  }
  .tools {
    height: 17px;
  }
  .exposed {
    color: var(--danger);
  }
</style>
