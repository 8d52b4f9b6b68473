<script lang="ts">
  import CloudUpload from '@lucide/svelte/icons/cloud-upload';
  import { count } from '../../shared/format';
  import { useServices } from '../app/services';
  import { keysOf } from '../commands/table';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import EditLine from './EditLine.svelte';
  import ReceiptPanel from './ReceiptPanel.svelte';
  import TransferList from './TransferList.svelte';
  import { isQuietReceipt } from './upload-text';
  import UploadPlan from './UploadPlan.svelte';
  import UploadProgress from './UploadProgress.svelte';
  import WaitBanner from './WaitBanner.svelte';

  const { main, uploader, grid, panes } = useServices();
  const { activity, uploadSummary: summary } = $derived(main);
  const working = $derived(activity.phase !== 'idle');
  const uploading = $derived(working && activity.kind === 'upload');
  const quiet = $derived(isQuietReceipt(activity));
  const receipt = $derived(working || quiet ? null : activity.receipt);
  // A photo that fails goes back among the drafts, which is no reason for a second bar in mid-upload.
  const hasMore = $derived(summary.count > (uploading ? activity.failed : 0));
  const offersUpload = $derived(
    panes.showsLibrary && (hasMore || (grid.showsDrafts && !uploading && !receipt)),
  );
  // Where nothing else holds the bar open the line stays, so that the grid keeps its height through an edit.
  const showsEdits = $derived(
    !uploading && !receipt && (working || quiet || (panes.showsLibrary && !offersUpload)),
  );
  let expanded = $state(false);
</script>

<section aria-label="Activity">
  {#if receipt}<ReceiptPanel {receipt} />{/if}
  {#if activity.wait}<WaitBanner wait={activity.wait} />{/if}
  {#each [uploader.starting, uploader.steering] as task (task)}
    {#if task.error}<Banner severity="error" ondismiss={() => (task.error = null)}>{task.error}</Banner>{/if}
  {/each}
  {#if showsEdits}<EditLine />{/if}
  {#if uploading}
    {#if expanded}<TransferList />{/if}
    <div class="line row"><UploadProgress bind:expanded /></div>
  {/if}
  {#if offersUpload}
    {#each summary.warnings as warning, index (index)}<Banner>{warning}</Banner>{/each}
    <div class="line row">
      <UploadPlan {summary} />
      <Button
        kind="primary"
        large
        icon={CloudUpload}
        title={keysOf('upload')}
        disabled={summary.count === 0}
        busy={uploader.starting.busy}
        onclick={() => uploader.start()}
      >
        Upload {summary.count > 0 ? count(summary.count, 'photo') : 'photos'}
      </Button>
    </div>
  {/if}
</section>

<style>
  section {
    flex: none;
    background: var(--panel);
  }
  .line {
    min-height: 60px;
    padding: 8px 14px 8px 16px;
    border-top: 1px solid var(--line);
  }
</style>
