<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { useServices } from '../app/services';
  import type { Box } from './geometry';
  import TileBadges from './TileBadges.svelte';
  import TileCaption from './TileCaption.svelte';
  import TilePicture from './TilePicture.svelte';
  import { describeTile } from './tile-text';
  import { MARGIN } from './viewport.svelte';

  /** On a narrower tile the tick would cover the state badge, and the ring alone marks the selection. */
  const TICK_NEEDS = 112;
  const { id, box }: { id: number; box: Box } = $props();
  const { grid, drag } = useServices();
  const tile = $derived(grid.tiles.get(id));
  const selected = $derived(grid.selection.has(id));
  const rank = $derived(grid.ranked ? grid.listing.wholeOrder.indexOf(id) + 1 || null : null);
  const nearness = $derived(grid.viewport.nearness(box));
</script>

<!-- Until its title has come, a tile is only a grey box, with nothing for a screen reader to say. -->
<div
  id="photo-{id}"
  class="tile"
  class:selected
  class:active={grid.selection.active === id}
  class:held={drag.holds(id)}
  data-photo={id}
  role="option"
  aria-hidden={tile ? undefined : true}
  aria-label={tile && (tile.title || 'Untitled')}
  aria-describedby={tile && `photo-${id}-about`}
  aria-selected={selected}
  aria-posinset={box.index + 1}
  aria-setsize={grid.listing.count}
  style:left="{box.left + MARGIN}px"
  style:top="{box.top + grid.viewport.sheetOffset}px"
  style:width="{box.width}px"
  style:height="{box.height}px"
>
  {#if tile}
    <TilePicture {tile} {nearness} />
    <TileBadges {tile} />
    {#if selected && box.width >= TICK_NEEDS}<span class="tick">
        <Check size={12} strokeWidth={3.5} />
      </span>{/if}
    <TileCaption {tile} {selected} {rank} width={box.width} />
    <span id="photo-{id}-about" hidden>{describeTile(tile)}</span>
  {/if}
</div>

<style>
  .tile {
    position: absolute;
    border-radius: 3px;
    background: var(--well);
    contain: layout size style;
    transition-property: left, top, width, height;
    transition-duration: var(--glide, 0s);
    transition-timing-function: ease-out;
  }
  .tile:hover {
    box-shadow: 0 0 0 2px var(--hover-ring, var(--line-strong));
  }
  .tile.selected {
    box-shadow:
      0 0 0 1px var(--canvas),
      0 0 0 3px var(--accent);
  }
  .active {
    outline: 2px solid var(--active-ring, transparent);
    outline-offset: 3px;
  }
  .held {
    opacity: 0.35;
  }
  .tick {
    position: absolute;
    top: 5px;
    left: 5px;
    display: grid;
    place-items: center;
    width: 18px;
    height: 18px;
    border-radius: 50%;
    background: var(--accent);
    color: var(--on-accent);
    box-shadow: 0 0 0 1.5px var(--on-accent);
  }
  @media (forced-colors: active) {
    .tile:not(.active) {
      outline: none;
    }
    .selected {
      border: 3px solid Highlight;
    }
  }
</style>
