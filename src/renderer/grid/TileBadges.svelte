<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Check from '@lucide/svelte/icons/check';
  import Play from '@lucide/svelte/icons/play';
  import ShieldAlert from '@lucide/svelte/icons/shield-alert';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Tile } from '../../shared/views';
  import { useServices } from '../app/services';
  import { STATE_LABELS } from './tile-text';

  const { tile }: { tile: Tile } = $props();
  const { main, grid } = useServices();
  const troubled = $derived(tile.state === 'failed' || tile.state === 'offline' || tile.state === 'conflict');
  const label = $derived(
    tile.state === 'finishing' && !grid.showsDrafts ? 'Saving' : STATE_LABELS[tile.state],
  );
  // Away from the upload list every photo is on Flickr, and saying so on each would be noise.
  const usualState = $derived(grid.showsDrafts ? 'draft' : 'done');
  const percent = $derived.by(() => {
    const transfer = tile.state === 'sending' && main.activity.transfers.find(({ id }) => id === tile.id);
    return transfer ? Math.floor((100 * transfer.sent) / Math.max(1, transfer.total)) : null;
  });
</script>

{#if tile.state !== usualState}
  <span class="badge state" class:troubled title={tile.problem}>
    {#if troubled}<TriangleAlert size={12} />{:else if tile.state === 'done'}<Check size={12} />{/if}
    <span class="truncated" data-mark={percent === null ? label : `${percent}%`}></span>
  </span>
{/if}
{#if tile.video || tile.rating !== 0 || tile.convertsFrom || tile.zone}
  <span class="notes">
    {#if tile.zone}<span class="badge" title="In the private zone “{tile.zone}”">
        <ShieldAlert size={11} /><span class="truncated" data-mark={tile.zone}></span>
      </span>{/if}
    {#if tile.video}<span class="badge" data-mark="Video"><Play size={10} fill="currentColor" /></span>{/if}
    {#if tile.rating < 0}<span class="badge" data-mark="Rejected"><Ban size={11} /></span>{/if}
    {#if tile.rating > 0}<span class="badge" data-mark={'★'.repeat(tile.rating)}></span>{/if}
    {#if tile.convertsFrom}<span class="badge">
        <span class="truncated" data-mark="{tile.convertsFrom} → JPEG"></span>
      </span>{/if}
  </span>
{/if}
{#if percent !== null}
  <span class="track"><span class="sent" style:width="{percent}%"></span></span>
{/if}

<style>
  .badge {
    display: flex;
    flex: none;
    gap: 4px;
    align-items: center;
    max-width: 100%;
    height: 18px;
    padding: 0 6px;
    overflow: hidden;
    border-radius: 4px;
    background: rgb(0 0 0 / 0.66);
    color: white;
    font-size: 11px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .state {
    position: absolute;
    top: 5px;
    right: 5px;
    max-width: calc(100% - 10px);
  }
  .troubled {
    background: #b3261e;
  }
  .notes {
    position: absolute;
    inset: auto 5px 5px;
    display: flex;
    flex-wrap: wrap-reverse;
    gap: 3px;
    overflow: hidden;
  }
  .track {
    position: absolute;
    inset: auto 0 0;
    height: 4px;
    background: rgb(0 0 0 / 0.5);
  }
  .sent {
    display: block;
    height: 100%;
    background: var(--accent);
    transition: width 200ms linear;
  }
</style>
