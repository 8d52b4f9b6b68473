<script lang="ts">
  import type { SelectionSummary } from '../../shared/views';
  import LocationEditor from '../places/LocationEditor.svelte';
  import Button from '../ui/Button.svelte';
  import EntryField from './EntryField.svelte';
  import ShiftDatesDialog from './ShiftDatesDialog.svelte';

  const { summary }: { summary: SelectionSummary } = $props();
  const { taken } = $derived(summary.values);
  let shifting = $state(false);
</script>

<LocationEditor {summary} />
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
