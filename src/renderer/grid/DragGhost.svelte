<script lang="ts">
  import { imageUrl } from '../../shared/image-url';
  import { useServices } from '../app/services';

  const { drag, grid } = useServices();
  const tile = $derived(drag.held && grid.tiles.get(drag.held.lead));
  const url = $derived(tile && imageUrl(tile, 'tile'));
  let windowWidth = $state(0);
</script>

<svelte:window bind:innerWidth={windowWidth} />

{#if drag.held}
  {@const photos = drag.held.ids.length}
  <div
    class="ghost"
    class:leftward={drag.pointer.x > windowWidth - 200}
    aria-hidden="true"
    style:translate="{drag.pointer.x}px {drag.pointer.y}px"
  >
    <div class="print" class:stacked={photos > 1}>
      {#if url && grid.pictures.hasLoaded(url)}<img alt="" src={url} />{/if}
      {#if photos > 1}<span class="count">{photos.toLocaleString('en')}</span>{/if}
    </div>
    {#if drag.hint}<span class="hint truncated">{drag.hint}</span>{/if}
  </div>
{/if}

<style>
  :global(body:has(> .ghost) *) {
    cursor: grabbing !important;
  }
  .ghost {
    position: fixed;
    z-index: 30;
    top: 14px;
    left: 14px;
    display: grid;
    gap: 10px;
    justify-items: start;
    pointer-events: none;
  }
  .leftward {
    left: -14px;
    justify-items: end;
    transform: translateX(-100%);
  }
  .print {
    position: relative;
    min-width: 40px;
    min-height: 40px;
    border: 2px solid white;
    border-radius: 3px;
    background: var(--well);
    box-shadow: var(--shadow);
  }
  .stacked {
    box-shadow:
      3px 3px 0 #d8d8d8,
      6px 6px 0 #aaa,
      var(--shadow);
  }
  img {
    display: block;
    max-width: 96px;
    max-height: 72px;
  }
  .count,
  .hint {
    padding: 2px 7px;
    border-radius: 10px;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 12px;
    font-weight: 600;
  }
  .count {
    position: absolute;
    top: -10px;
    right: -12px;
  }
  .hint {
    max-width: 240px;
  }
</style>
