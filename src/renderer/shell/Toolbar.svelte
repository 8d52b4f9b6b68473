<script lang="ts">
  import ArrowDownUp from '@lucide/svelte/icons/arrow-down-up';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import ImagePlus from '@lucide/svelte/icons/image-plus';
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import MapIcon from '@lucide/svelte/icons/map';
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import type { SortKey } from '../../shared/contract';
  import { useServices } from '../app/services';
  import { dispatch } from '../commands/dispatch';
  import { keysOf, menuItems, type CommandName } from '../commands/table';
  import FilterButton from '../find/FilterButton.svelte';
  import SearchBox from '../find/SearchBox.svelte';
  import { MAX_ROW_HEIGHT, MIN_ROW_HEIGHT } from '../grid/viewport.svelte';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import type { MenuItem } from '../ui/menu';
  import MenuButton from '../ui/MenuButton.svelte';
  import { nameOfView } from './view-text';

  const SORTS: [SortKey, string, string][] = [
    ['taken', 'By date taken', 'Selection by date taken'],
    ['name', 'By file name', 'Selection by file name'],
    ['rating', 'By rating', 'Selection by rating'],
    ['reverse', 'Reverse the order', 'Reverse the selection'],
  ];

  const services = useServices();
  const { main, grid, actions, panes } = services;
  const run = (command: CommandName): void => dispatch(command, services);
  const { undo, redo } = $derived(main.history);

  const ORDERS = [
    ['posted', 'By date posted'],
    ['taken', 'By date taken'],
  ] as const;
  const heading = $derived(panes.section === 'map' ? 'Map' : nameOfView(grid.view));
  const tools = $derived([
    menuItems(services, 'replace', 'manage-tags', 'track'),
    menuItems(services, 'palette', 'shortcuts'),
  ]);

  const sorts = $derived.by((): MenuItem[][] => {
    if (!grid.ranked) {
      const chosen = grid.listing.filter.order ?? 'posted';
      return [
        ORDERS.map(([order, label]) => ({
          label,
          checked: order === chosen,
          run: () => grid.changeFilter({ order }),
        })),
      ];
    }
    const selected = grid.selection.ids.length;
    const all = SORTS.map(([by, label]) => ({ label, run: () => actions.sort(by, false) }));
    const some = SORTS.map(([by, , label]) => ({ label, run: () => actions.sort(by, true) }));
    return selected > 1 && selected < grid.listing.value.unfiltered ? [all, some] : [all];
  });
</script>

<header class="row">
  <h1 class="truncated">{heading}</h1>
  {#if grid.showsDrafts}
    <Button
      kind="quiet"
      icon={ImagePlus}
      title="Add photos ({keysOf('add-files')})"
      onclick={() => run('add-files')}
    >
      <span class="optional">Add photos</span>
    </Button>
    <Button
      kind="quiet"
      icon={FolderPlus}
      title="Add a folder ({keysOf('add-folder')})"
      onclick={() => run('add-folder')}
    >
      <span class="optional">Add folder</span>
    </Button>
  {/if}
  {#if grid.view.kind !== 'attention' && panes.section === 'grid'}
    <MenuButton label="Sort" icon={ArrowDownUp} groups={sorts} disabled={grid.listing.count < 2} />
  {/if}
  <FilterButton />
  <SearchBox />
  <span class="grow"></span>
  <MenuButton label="More tools" icon={Ellipsis} groups={tools} iconOnly />
  {#if panes.section === 'grid'}<IconButton
      icon={MapIcon}
      label={panes.mapBesideGrid ? 'Hide the map' : 'Show the map'}
      onclick={() => (panes.mapBesideGrid = !panes.mapBesideGrid)}
    />{/if}
  <IconButton
    icon={Undo2}
    label={undo ? `Undo: ${undo}` : 'Undo'}
    keys={keysOf('undo')}
    disabled={!undo}
    onclick={() => run('undo')}
  />
  <IconButton
    icon={Redo2}
    label={redo ? `Redo: ${redo}` : 'Redo'}
    keys={keysOf('redo')}
    disabled={!redo}
    onclick={() => run('redo')}
  />
  {#if panes.section === 'grid'}
    <span class="zoom row muted">
      <LayoutGrid size={15} />
      <input
        type="range"
        aria-label="Zoom"
        min={MIN_ROW_HEIGHT}
        max={MAX_ROW_HEIGHT}
        step="10"
        value={grid.viewport.rowHeight}
        oninput={(event) => grid.viewport.zoomTo(event.currentTarget.valueAsNumber)}
      />
    </span>{/if}
</header>

<style>
  header {
    flex: none;
    gap: 2px;
    height: 46px;
    padding: 0 14px 0 16px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  h1 {
    flex: none;
    margin-right: 14px;
    font-size: 15px;
    font-weight: 600;
  }
  @media (width < 1040px) {
    .optional {
      position: absolute;
      clip-path: inset(50%);
    }
    .zoom :global(svg) {
      display: none;
    }
  }
  .zoom {
    margin-left: 8px;
    padding-left: 14px;
    border-left: 1px solid var(--line);
  }
  input {
    width: clamp(72px, 8vw, 140px);
    height: 20px;
    margin: 0;
    border-radius: 10px;
    appearance: none;
    background: none;
  }
  input::-webkit-slider-runnable-track {
    height: 3px;
    border-radius: 2px;
    background: var(--line-strong);
  }
  input::-webkit-slider-thumb {
    width: 13px;
    height: 13px;
    margin-top: -5px;
    border-radius: 50%;
    appearance: none;
    background: var(--muted);
  }
</style>
