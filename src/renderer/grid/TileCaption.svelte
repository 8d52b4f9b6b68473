<script lang="ts">
  import Globe from '@lucide/svelte/icons/globe';
  import Lock from '@lucide/svelte/icons/lock';
  import MapPin from '@lucide/svelte/icons/map-pin';
  import Users from '@lucide/svelte/icons/users';
  import type { Tile } from '../../shared/views';
  import { describeTile } from './tile-text';

  interface Props {
    tile: Tile;
    rank: number | null;
    selected: boolean;
    width: number;
  }

  const MARKS_NEED = 96;
  const { tile, rank, selected, width }: Props = $props();
  const Audience = $derived(tile.privacy === 'public' ? Globe : tile.privacy === 'private' ? Lock : Users);
</script>

<div class="caption" class:selected title="{tile.title || 'Untitled'}&#10;{describeTile(tile)}">
  {#if rank !== null}<span class="rank" data-mark={rank}></span>{/if}
  <span class="title truncated" dir="auto">{tile.title || 'Untitled'}</span>
  {#if width >= MARKS_NEED}
    {#if tile.hasLocation}<MapPin size={12} />{/if}
    <Audience size={12} />
  {/if}
</div>

<style>
  .caption {
    position: absolute;
    inset: 100% 0 auto;
    display: flex;
    gap: 4px;
    align-items: center;
    height: 24px;
    padding: 5px 1px 0;
    overflow: hidden;
    color: var(--muted);
    font-size: 12px;
  }
  .rank {
    margin-right: 2px;
    color: var(--text);
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  .title {
    flex: 1;
    text-align: left;
  }
  .selected .rank {
    color: var(--accent);
  }
  .selected .title {
    color: var(--text);
  }
</style>
