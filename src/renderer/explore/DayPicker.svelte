<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import IconButton from '../ui/IconButton.svelte';

  /** A null date is the latest day. */
  const { date, onpick }: { date: string | null; onpick: (date: string | null) => void } = $props();
  const FIRST_DAY = '2004-01-01';
  const DAY = 86_400_000;
  const dayAt = (time: number): string => new Date(time).toISOString().slice(0, 10);
  const today = dayAt(Date.now());

  function step(days: number): void {
    const day = dayAt(Date.parse(date ?? today) + days * DAY);
    onpick(day < today ? day : null);
  }
</script>

<div class="row">
  <IconButton
    icon={ChevronLeft}
    label="The day before"
    disabled={date === FIRST_DAY}
    onclick={() => step(-1)}
  />
  <!-- A year is out of range until its last digit is typed, so a half-typed date asks for nothing. -->
  <input
    type="date"
    aria-label="Day"
    min={FIRST_DAY}
    max={today}
    value={date ?? today}
    onchange={({ currentTarget: { value, validity } }) =>
      value && validity.valid && onpick(value < today ? value : null)}
  />
  <IconButton icon={ChevronRight} label="The day after" disabled={date === null} onclick={() => step(1)} />
</div>

<style>
  div {
    gap: 2px;
  }
  input[type='date'] {
    width: auto;
    padding-block: 3px;
  }
</style>
