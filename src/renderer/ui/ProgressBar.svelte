<script lang="ts">
  const {
    label,
    fraction,
    resting = false,
  }: { label: string; fraction: number; resting?: boolean } = $props();
  const percent = $derived(Number.isFinite(fraction) ? Math.min(100, fraction * 100) : 0);
</script>

<div class="track" role="progressbar" aria-label={label} aria-valuenow={Math.floor(percent)}>
  <div class="filled" class:resting style:width="{percent}%"></div>
</div>

<style>
  .track {
    height: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--pressed);
  }
  .filled {
    height: 100%;
    background: var(--accent);
    transition: width 200ms linear;
  }
  .resting {
    background: var(--muted);
  }
</style>
