<script lang="ts">
  import { onMount } from 'svelte';
  import { messageOf } from '../../shared/errors';
  import { count } from '../../shared/format';
  import { parseWallClock } from '../../shared/wall-clock';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';
  import { joinShift, secondsBetween, shifted, splitShift, UNITS } from './date-shift';
  import { datedSample, type DatedPhoto } from './dated-sample';

  const { onclose }: { onclose: () => void } = $props();
  const { grid, feedback, entries } = useServices();
  const ids = grid.listing.order.arrange(grid.selection.ids);
  const task = new Task();
  let sample = $state.raw<DatedPhoto[]>([]);
  let direction = $state(1);
  let amounts = $state<(number | null)[]>(UNITS.map(() => null));
  /** The amount and the first photo's new date are two ways to say one thing, and each follows the other. */
  let typedDate = $state<string | null>(null);
  let dateProblem = $state<string | null>(null);
  let showsProblem = $state(false);
  const seconds = $derived(direction * joinShift(amounts));
  const first = $derived(sample[0]);
  const firstDate = $derived(typedDate ?? (first && shifted(first.taken, seconds)) ?? '');

  onMount(
    () =>
      void task.run(async () => {
        await entries.applyAll();
        sample = await datedSample(ids);
      }),
  );

  function typeDate(text: string): void {
    typedDate = text;
    showsProblem = false;
    if (!first) return;
    try {
      const difference = secondsBetween(first.taken, parseWallClock(text));
      direction = difference < 0 ? -1 : 1;
      amounts = splitShift(difference).map((amount) => amount || null);
      dateProblem = null;
    } catch (error) {
      dateProblem = messageOf(error);
    }
  }

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    showsProblem = true;
    if (dateProblem || !(await task.run(() => request('photos.shiftDates', { ids, seconds })))) return;
    feedback.show({ message: 'Dates shifted.' });
    onclose();
  }
</script>

<Dialog title="Shift the dates of {count(ids.length, 'photo')}" {onclose}>
  <form class="stack" {onsubmit}>
    <p class="muted">
      For a camera whose clock was wrong. Every date moves by the same amount, and a photo with no date stays
      without.
    </p>
    <div class="amount" oninput={() => (typedDate = dateProblem = null)}>
      <Field label="Direction">
        {#snippet children(control)}
          <select {...control} bind:value={direction}>
            <option value={1}>Later</option>
            <option value={-1}>Earlier</option>
          </select>
        {/snippet}
      </Field>
      {#each UNITS as { name }, index (name)}
        <Field label={name}>
          {#snippet children(control)}
            <input
              {...control}
              type="number"
              min="0"
              max="99999"
              placeholder="0"
              bind:value={amounts[index]}
            />
          {/snippet}
        </Field>
      {/each}
    </div>
    <Field label="Or set the first photo to" error={showsProblem ? dateProblem : null}>
      {#snippet children(control)}
        <input
          {...control}
          disabled={!first}
          placeholder="YYYY-MM-DD HH:MM"
          bind:value={() => firstDate, typeDate}
        />
      {/snippet}
    </Field>
    <table class="small">
      <thead class="muted"><tr><th>Photo</th><th>Before</th><th>After</th></tr></thead>
      <tbody>
        {#each sample as { id, title, taken } (id)}
          <tr>
            <td class="truncated">{title || 'Untitled'}</td>
            <td class="muted">{taken}</td>
            <td>{shifted(taken, seconds) ?? 'Out of range'}</td>
          </tr>
        {/each}
      </tbody>
    </table>
    <ErrorText message={task.error} />
    <div class="row end">
      <Button onclick={onclose}>Cancel</Button>
      <Button kind="primary" type="submit" busy={task.busy} disabled={seconds === 0 && !dateProblem}>
        Shift dates
      </Button>
    </div>
  </form>
</Dialog>

<style>
  .amount {
    display: grid;
    grid-template-columns: 96px repeat(4, 1fr);
    gap: 8px;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
    font-variant-numeric: tabular-nums;
  }
  th {
    border-bottom: 1px solid var(--line);
    font-weight: normal;
    text-align: left;
  }
  th,
  td {
    padding: 4px 8px 4px 0;
  }
</style>
