<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { onMount } from 'svelte';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import IconButton from '../ui/IconButton.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import { describeSync } from './sync-text';

  const { main, feedback } = useServices();
  const { sync } = $derived(main);
  let now = $state(Date.now());

  onMount(() => {
    const timer = setInterval(() => (now = Date.now()), 30_000);
    return () => clearInterval(timer);
  });
</script>

<section class="small" aria-label="Sync">
  <div class="row">
    <p class="grow truncated muted">{describeSync(sync, now)}</p>
    <IconButton
      icon={RefreshCw}
      label="Sync now"
      small
      disabled={sync.progress !== null}
      onclick={() => feedback.attempt(request('sync.run', {}))}
    />
  </div>
  {#if sync.progress?.total}
    <ProgressBar label="Sync progress" fraction={sync.progress.done / sync.progress.total} />
  {:else if sync.problem && !sync.progress}
    <p class="problem selectable" role="status" title={sync.problem}>{sync.problem}</p>
  {/if}
</section>

<style>
  section {
    padding: 4px 11px 4px 16px;
    border-top: 1px solid var(--line);
    font-variant-numeric: tabular-nums;
  }
  .problem {
    display: -webkit-box;
    overflow: hidden;
    color: var(--danger);
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
</style>
