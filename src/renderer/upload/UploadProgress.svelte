<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import { describePace, describeStage } from './upload-text';

  let { expanded = $bindable() }: { expanded: boolean } = $props();
  const { main, uploader, feedback } = useServices();
  const { activity } = $derived(main);
  const paused = $derived(activity.phase === 'paused');
  const fraction = $derived(
    activity.bytesTotal > 0 ? activity.bytesSent / activity.bytesTotal : activity.verified / activity.total,
  );
  // A screen reader hears each quarter, not each photo.
  const milestone = $derived(
    paused ? 'Upload paused.' : `Uploading, ${Math.floor((fraction || 0) * 4) * 25}% sent.`,
  );

  $effect(() => feedback.announce(milestone));
</script>

<div class="progress grow">
  <div class="row">
    <p class="stage">{describeStage(activity)}</p>
    <p class="pace grow truncated small muted">{describePace(activity)}</p>
  </div>
  <ProgressBar label="Overall progress" {fraction} resting={paused || activity.wait !== null} />
</div>
<Button icon={paused ? Play : Pause} onclick={() => uploader.steer(paused ? 'resume' : 'pause')}>
  {paused ? 'Resume' : 'Pause'}
</Button>
<Button title="Photos that were not sent become drafts again" onclick={() => uploader.steer('cancel')}>
  Cancel
</Button>
<IconButton
  icon={expanded ? ChevronDown : ChevronUp}
  label="Activity details"
  aria-expanded={expanded}
  onclick={() => (expanded = !expanded)}
/>

<style>
  .progress {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    margin-right: 8px;
    font-variant-numeric: tabular-nums;
  }
  .stage {
    font-weight: 500;
    white-space: nowrap;
  }
  .pace {
    text-align: right;
  }
</style>
