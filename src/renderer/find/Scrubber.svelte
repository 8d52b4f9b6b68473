<script lang="ts">
  import { useServices } from '../app/services';
  import { clamp } from '../grid/geometry';
  import { MARGIN } from '../grid/viewport.svelte';
  import { labelsOf, nameMonth, stopAt, stopsOf } from './timeline';

  const LABEL_HEIGHT = 22;
  const INSET = 14;
  const { listing, viewport } = useServices().grid;
  const length = $derived(Math.max(1, viewport.height - 2 * INSET));
  /** Pixels of the grid to one of the scrubber. */
  const scale = $derived(Math.max(viewport.layout.height, viewport.height, 1) / length);
  const stops = $derived(stopsOf(listing.value.months, viewport.layout));
  const labels = $derived(labelsOf(stops, LABEL_HEIGHT * scale));
  const current = $derived(stopAt(stops, viewport.top + MARGIN + 1));
  const currentMonth = $derived(stops[current]?.month);
  const currentName = $derived(currentMonth && nameMonth(currentMonth));
  const thumbAt = $derived(Math.max(0, viewport.top) / scale);
  let pointerAt = $state<number | null>(null);
  const pointedMonth = $derived(
    pointerAt === null ? undefined : stops[stopAt(stops, pointerAt * scale)]?.month,
  );

  const goTo = (top: number): void => viewport.scrollBy(top - MARGIN - viewport.top);

  function onpointermove(event: PointerEvent & { currentTarget: HTMLElement }): void {
    pointerAt = clamp(event.clientY - event.currentTarget.getBoundingClientRect().top - INSET, 0, length);
    if (event.currentTarget.hasPointerCapture(event.pointerId)) goTo(pointerAt * scale);
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    onpointermove(event);
  }

  function onkeydown(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1, PageDown: 12, PageUp: -12, End: Infinity, Home: -Infinity }[
      event.key
    ];
    if (by === undefined) return;
    event.preventDefault();
    // Several months can start in one row, and a step back has to leave that row.
    const from = by < 0 ? stops.findIndex(({ top }) => top === stops[current]?.top) : current;
    goTo(stops[clamp(from + by, 0, stops.length - 1)]?.top ?? 0);
  }
</script>

<div
  class="scrubber"
  role="slider"
  tabindex="0"
  aria-label="Date"
  aria-orientation="vertical"
  aria-valuemin={0}
  aria-valuemax={Math.max(0, stops.length - 1)}
  aria-valuenow={Math.max(0, stops.length - 1 - current)}
  aria-valuetext={currentName}
  {onpointerdown}
  {onpointermove}
  {onkeydown}
  onpointerleave={() => (pointerAt = null)}
  onwheel={({ deltaY }) => viewport.scrollBy(deltaY)}
>
  {#each labels as { month, top, text, isYear } (month)}
    <span class="label" class:isYear style:top="{INSET + top / scale}px">{text}</span>
  {/each}
  {#if currentName}
    <span class="thumb" style:translate="0 {INSET + thumbAt}px"></span>
    <span
      class="flag small"
      class:pointed={pointedMonth}
      style:translate="0 {INSET + (pointerAt ?? thumbAt)}px"
    >
      {pointedMonth ? nameMonth(pointedMonth) : currentName}
    </span>
  {/if}
</div>

<style>
  .scrubber {
    position: absolute;
    inset: 0 0 0 auto;
    width: var(--scrubber-width);
    outline-offset: -2px;
    cursor: row-resize;
    touch-action: none;
    contain: layout size;
  }
  span {
    position: absolute;
    top: 0;
    font-variant-numeric: tabular-nums;
    pointer-events: none;
  }
  .label {
    right: 9px;
    color: var(--muted);
    font-size: 11px;
    line-height: 14px;
  }
  .isYear {
    font-weight: 600;
  }
  .thumb {
    inset-inline: 0 6px;
    height: 2px;
    margin-top: -2px;
    border-radius: 1px;
    background: var(--accent);
    will-change: translate;
  }
  .flag {
    right: 100%;
    display: none;
    margin-top: -13px;
    padding: 3px 8px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--raised);
    font-weight: 600;
    white-space: nowrap;
    box-shadow: var(--shadow);
  }
  .pointed,
  :focus-visible > .flag {
    display: block;
  }
</style>
