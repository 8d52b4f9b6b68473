<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import WifiOff from '@lucide/svelte/icons/wifi-off';
  import { online } from 'svelte/reactivity/window';
  import { count } from '../../shared/format';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import { describeEditing, isQuietReceipt, SMALL_JOB_PHOTOS } from './upload-text';

  const RECEIPT_MILLIS = 4000;
  const { main, grid, uploader, feedback } = useServices();
  const { activity } = $derived(main);
  const working = $derived(activity.kind === 'edit' && activity.phase !== 'idle');
  const paused = $derived(activity.phase === 'paused');
  const verified = $derived(isQuietReceipt(activity) ? activity.receipt?.verified : undefined);

  $effect(() => {
    if (verified === undefined) return;
    const timer = setTimeout(() => feedback.attempt(request('upload.dismissReceipt', {})), RECEIPT_MILLIS);
    return () => clearTimeout(timer);
  });
</script>

<div class="edits row small muted">
  {#if working}
    <p class="truncated">{describeEditing(activity)}</p>
    {#if paused || activity.total > SMALL_JOB_PHOTOS}
      <div class="bar">
        <ProgressBar
          label="Overall progress"
          fraction={activity.verified / activity.total}
          resting={paused || activity.wait !== null}
        />
      </div>
      <Button kind="link" onclick={() => uploader.steer(paused ? 'resume' : 'pause')}>
        {paused ? 'Resume' : 'Pause'}
      </Button>
    {/if}
  {:else if verified !== undefined}
    <CircleCheck size={14} />
    <p role="status">{verified} of {verified} verified</p>
  {:else if grid.listing.value.partial}
    <p>Opening the library…</p>
  {:else if grid.listing.count > 0}
    <p>{count(grid.listing.count, 'photo')}</p>
  {/if}
  <span class="grow"></span>
  {#if online.current === false && !main.account.demo}
    <WifiOff size={14} />
    <p class="truncated">Offline. Edits are saved here and sent later.</p>
  {/if}
</div>

<style>
  .edits {
    gap: 6px;
    height: 30px;
    padding: 0 14px 0 16px;
    border-top: 1px solid var(--line);
    font-variant-numeric: tabular-nums;
  }
  .bar {
    flex: 0 1 160px;
    margin: 0 6px;
  }
</style>
