<script lang="ts">
  /** Pairs of what is done and the keys that do it. */
  const { shortcuts }: { shortcuts: [string, string][] } = $props();
</script>

<dl class="small muted">
  {#each shortcuts as [what, keys] (what)}
    <div class="row">
      <dt class="grow">{what}</dt>
      <dd><kbd>{keys}</kbd></dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    gap: 9px;
    margin-top: 4px;
    padding-top: 14px;
    border-top: 1px solid var(--line);
  }
</style>
