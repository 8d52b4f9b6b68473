<script lang="ts">
  import { formatCoordinates } from '../../shared/coordinates';
  import type { SelectionSummary } from '../../shared/views';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import EntryField from './EntryField.svelte';
  import ShiftDatesDialog from './ShiftDatesDialog.svelte';

  const { summary }: { summary: SelectionSummary } = $props();
  const { entries, main } = useServices();
  const { location, taken } = $derived(summary.values);
  let shifting = $state(false);

  function removeLocation(): void {
    entries.type('location', '');
    entries.apply('location');
  }
</script>

<EntryField
  name="location"
  label="Location"
  value={location.value && !location.mixed ? formatCoordinates(location.value) : ''}
  placeholder={location.mixed
    ? `Mixed: ${summary.placed} of ${summary.count} have one`
    : 'Latitude, longitude'}
>
  {#snippet aside()}
    {#if summary.placed > 0}
      <Button kind="link" onclick={removeLocation}>
        Remove<span class="visually-hidden">the location</span>
      </Button>
    {/if}
  {/snippet}
</EntryField>
{#if main.settings.withholdLocation && summary.placed > 0 && summary.published < summary.count}
  <p class="small muted">“Send without location” is on, so this stays on your computer.</p>
{/if}
<EntryField
  name="taken"
  label="Date taken"
  value={taken.mixed ? '' : (taken.value ?? '')}
  placeholder={taken.mixed ? 'Mixed' : 'YYYY-MM-DD HH:MM'}
>
  {#snippet aside()}
    {#if taken.value || taken.mixed}<Button kind="link" onclick={() => (shifting = true)}>Shift…</Button>{/if}
  {/snippet}
</EntryField>
{#if shifting}<ShiftDatesDialog onclose={() => (shifting = false)} />{/if}
