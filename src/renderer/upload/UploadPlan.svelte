<script lang="ts">
  import MapPin from '@lucide/svelte/icons/map-pin';
  import MapPinOff from '@lucide/svelte/icons/map-pin-off';
  import ShieldAlert from '@lucide/svelte/icons/shield-alert';
  import WifiOff from '@lucide/svelte/icons/wifi-off';
  import { online } from 'svelte/reactivity/window';
  import type { UploadSummary } from '../../shared/activity';
  import { count } from '../../shared/format';
  import { useServices } from '../app/services';
  import { narrows } from '../find/filters';
  import SettingSwitch from '../settings/SettingSwitch.svelte';
  import { describeJob } from './upload-text';

  const { summary }: { summary: UploadSummary } = $props();
  const { main, grid } = useServices();
  const withheld = $derived(main.settings.withholdLocation);
  const { maxEdge } = $derived(main.settings);
  const placed = $derived(withheld ? 0 : summary.placed);
  // Hiding only the rejected hides nothing that would be sent.
  const hidesSome = $derived.by(() => {
    const { filter, count: shown, value } = grid.listing;
    return (
      grid.showsDrafts &&
      shown < value.unfiltered &&
      narrows({ ...filter, rejected: filter.rejected === 'only' ? 'only' : undefined })
    );
  });
</script>

{#if online.current === false && !main.account.demo}
  <span class="row small muted" title="Your work is saved, and an upload waits for the connection.">
    <WifiOff size={14} /> Offline
  </span>
{/if}
<div class="plan grow">
  {#if summary.count === 0}
    <p class="muted">
      {summary.rejected > 0
        ? `${count(summary.rejected, 'rejected photo')} left out`
        : 'Nothing waiting to be sent'}
    </p>
  {:else}
    <p>{describeJob(summary)}{maxEdge ? ` · downsized to ${maxEdge} px` : ''}</p>
    <div class="row wrap end small muted">
      {#if hidesSome}<strong>The filter does not limit what is sent</strong>{/if}
      <span class="placed">
        {#if placed > 0}<MapPin size={13} />{:else}<MapPinOff size={13} />{/if}
        {placed > 0 ? count(placed, 'carries', 'carry') : 'None carries'} a location
      </span>
      {#if summary.zoned > 0 && !withheld}
        <span class="placed" title="A photo inside a private zone goes up with no location.">
          <ShieldAlert size={13} />{count(summary.zoned, 'location')} withheld by a zone
        </span>
      {/if}
      {#if placed > 0 || withheld}<SettingSwitch name="withholdLocation" label="Send without location" />{/if}
    </div>
  {/if}
</div>

<style>
  .plan {
    display: grid;
    gap: 3px;
    margin-right: 8px;
    text-align: right;
    text-wrap: balance;
  }
  .plan .row {
    gap: 2px 12px;
  }
  strong {
    color: var(--text);
    font-weight: 600;
  }
  .placed {
    display: flex;
    gap: 4px;
    align-items: center;
  }
</style>
