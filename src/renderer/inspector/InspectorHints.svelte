<script lang="ts">
  import { shortcutLabel } from '../app/keys';
  import { useServices } from '../app/services';
  import { keysOf } from '../commands/table';
  import Button from '../ui/Button.svelte';
  import ShortcutList from '../ui/ShortcutList.svelte';

  const { grid, panes } = useServices();
  const MAP_HINTS = [
    ['Select a pin’s photos', 'Click'],
    ['Move a pin', 'Drag'],
    ['More about a spot', 'Right-click'],
  ];
  const gridHints = $derived([
    ['Select a range', 'Shift+click'],
    ['Add to the selection', 'Mod+click'],
    ['View large', 'Space'],
    ['Rate', '0 to 5'],
    ['Reject', 'X'],

    ['Edit the title', 'Enter'],
    ...(grid.ranked
      ? [
          ['Change the rank', 'Alt+arrows'],
          ['Move to a position', 'M'],
        ]
      : []),
    ['Zoom', 'Mod+wheel'],
  ]);
  const hints = $derived([
    ...(panes.section === 'map' ? MAP_HINTS : gridHints),
    ['Find any command', keysOf('palette')],
    ['All shortcuts', '?'],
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
    <ShortcutList shortcuts={hints.map(([what = '', keys = '']) => [what, shortcutLabel(keys)])} />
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
</style>
