<script lang="ts">
  import { formatDuration } from '../../shared/format';
  import type { MatchOptions } from '../../shared/place-contract';
  import ErrorText from '../ui/ErrorText.svelte';
  import Field from '../ui/Field.svelte';
  import { formatShift, parseShift } from './place-text';

  interface Props {
    options: MatchOptions;
    /** Those in use for photos with no offset of their own. */
    zones: string[];
    error: string | null;
  }

  const GAP_MINUTES = [1, 5, 10, 30, 60, 120, 360, 720, 1440];
  const REACH_SECONDS = 2 * 3600;
  const NOTCHES = 300;
  let { options = $bindable(), zones, error }: Props = $props();
  const id = $props.id();
  /** The slider works round the last typed value, so it can refine a correction of any size. */
  let middle = $state(0);
  let notch = $state(0);
  let shiftError = $state<string | null>(null);

  /** Seconds near the middle, where clocks drift, and hours at the ends, where they were set wrong. */
  function slide(to: number): void {
    notch = to;
    shiftError = null;
    options.shiftSeconds = middle + to + Math.round((REACH_SECONDS - NOTCHES) * (to / NOTCHES) ** 3);
  }

  function typeShift(text: string): void {
    const seconds = parseShift(text || '0');
    shiftError =
      seconds === null ? 'Type seconds, like -90, or hours, minutes and seconds, like +1:00:00.' : null;
    if (seconds !== null) [options.shiftSeconds, middle, notch] = [seconds, seconds, 0];
  }
</script>

<div class="pair">
  <Field label="Camera’s time zone">
    {#snippet children(control)}
      <input
        {...control}
        list={id}
        placeholder={zones.length > 0 && options.zone === null ? zones.join(', ') : 'Where the track is'}
        title="For photos with no UTC offset of their own. A name like Europe/Paris, or an offset like +02:00."
        onchange={({ currentTarget }) => (options.zone = currentTarget.value.trim() || null)}
      />
      <datalist {id}>
        {#each Intl.supportedValuesOf('timeZone') as name (name)}<option value={name}></option>{/each}
      </datalist>
    {/snippet}
  </Field>
  <Field label="Longest gap">
    {#snippet children(control)}
      <select {...control} bind:value={options.maxGapSeconds}>
        {#each GAP_MINUTES as minutes (minutes)}
          <option value={minutes * 60}>{formatDuration(minutes * 60_000)}</option>
        {/each}
      </select>
    {/snippet}
  </Field>
</div>
<ErrorText message={error} />
<Field label="Correct the camera’s clock" error={shiftError}>
  {#snippet children(control)}
    <div class="pair">
      <input
        {...control}
        type="range"
        min={-NOTCHES}
        max={NOTCHES}
        aria-valuetext={formatShift(options.shiftSeconds)}
        bind:value={() => notch, slide}
      />
      <input
        aria-label="Time added to the camera’s clock"
        value={formatShift(options.shiftSeconds)}
        onchange={({ currentTarget }) => typeShift(currentTarget.value)}
      />
    </div>
  {/snippet}
</Field>

<style>
  .pair {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 88px;
    gap: 8px;
    align-items: center;
    font-variant-numeric: tabular-nums;
  }
  [type='range'] {
    margin: 0;
  }
</style>
