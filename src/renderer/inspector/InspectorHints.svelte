<script lang="ts">
  import { shortcutLabel } from '../app/keys';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';

  const { grid } = useServices();
  const hints = $derived([
    ['Select a range', 'Shift+click'],
    ['Add to the selection', 'Mod+click'],
    ['Edit the title', 'Enter'],
    ...(grid.showsDrafts
      ? [
          ['Change the rank', 'Alt+arrows'],
          ['Move to a position', 'M'],
        ]
      : []),
    ['Zoom', 'Mod+wheel'],
  ]);

  function selectAll(): void {
    grid.selection.selectAll();
    grid.viewport.focus();
  }
</script>

<div class="hints stack">
  <h2>Nothing selected</h2>
  <p class="muted">Select one photo or thousands to set their titles, tags, location and privacy together.</p>
  {#if grid.listing.count > 0}
    <div><Button onclick={selectAll}>Select all</Button></div>
    <dl class="small muted">
      {#each hints as [what, keys = ''] (what)}
        <div class="row">
          <dt class="grow">{what}</dt>
          <dd><kbd>{shortcutLabel(keys)}</kbd></dd>
        </div>
      {/each}
    </dl>
  {/if}
</div>

<style>
  .hints {
    padding: 14px;
  }
  h2 {
    font-size: 13px;
    font-weight: 600;
  }
  dl {
    display: grid;
    gap: 9px;
    margin-top: 4px;
    padding-top: 14px;
    border-top: 1px solid var(--line);
  }
</style>
