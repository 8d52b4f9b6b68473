<script lang="ts">
  import { useServices } from '../app/services';
  import type { Rect, Slot } from './geometry';
  import { MARGIN } from './viewport.svelte';

  const { band, slot }: { band: Rect | null; slot: Slot | null } = $props();
  const { viewport } = useServices().grid;
</script>

{#if band}
  <div
    class="band"
    style:left="{band.left + MARGIN}px"
    style:top="{band.top + viewport.sheetOffset}px"
    style:width="{band.width}px"
    style:height="{band.height}px"
  ></div>
{/if}
{#if slot}
  <div
    class="insertion"
    data-testid="insertion-mark"
    style:left="{slot.x + MARGIN}px"
    style:top="{slot.top + viewport.sheetOffset}px"
    style:height="{slot.height}px"
  ></div>
{/if}

<style>
  div {
    position: absolute;
    pointer-events: none;
  }
  .band {
    border: 1px solid var(--accent);
    background: color-mix(in srgb, var(--accent) 16%, transparent);
  }
  .insertion {
    box-sizing: content-box;
    width: 4px;
    margin: -6px -2px;
    padding: 6px 0;
    border-radius: 2px;
    background: var(--accent);
    box-shadow: 0 0 0 2px var(--canvas);
  }
</style>
