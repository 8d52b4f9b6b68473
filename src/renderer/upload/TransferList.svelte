<script lang="ts">
  import { count, formatBytes } from '../../shared/format';
  import { useServices } from '../app/services';
  import BandwidthCap from '../settings/BandwidthCap.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';

  const { main } = useServices();
  const { activity } = $derived(main);
</script>

<div class="details small">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a list that scrolls must be reachable by keyboard) -->
  <ul aria-label="Transfers" tabindex="0">
    {#each activity.transfers as { id, title, sent, total } (id)}
      <li>
        <span class="truncated">{title || 'Untitled'}</span>
        <ProgressBar label={title || 'Untitled'} fraction={sent / total} />
        <span class="bytes muted">{formatBytes(sent)} of {formatBytes(total)}</span>
      </li>
    {:else}
      <li class="muted">No file is being sent.</li>
    {/each}
  </ul>
  <div class="stack">
    <BandwidthCap />
    <p class="muted">
      {activity.verified} verified, {activity.failed} failed<br />
      {count(activity.callsLeft, 'API call')} left this hour
    </p>
  </div>
</div>

<style>
  .details {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 190px;
    gap: 24px;
    height: 132px;
    padding: 12px 14px 12px 16px;
    border-top: 1px solid var(--line);
    font-variant-numeric: tabular-nums;
  }
  ul {
    padding-right: 8px;
    overflow: auto;
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 280px) minmax(80px, 1fr) 124px;
    gap: 12px;
    align-items: center;
    min-height: 24px;
  }
  .bytes {
    text-align: right;
    white-space: nowrap;
  }
</style>
