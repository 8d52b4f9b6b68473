<script lang="ts">
  import { onMount } from 'svelte';
  import AlbumDialog from '../albums/AlbumDialog.svelte';
  import AlbumHeader from '../albums/AlbumHeader.svelte';
  import { useServices } from '../app/services';
  import FilterChips from '../find/FilterChips.svelte';
  import Grid from '../grid/Grid.svelte';
  import ImportStatus from '../importing/ImportStatus.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import ReplaceDialog from '../organise/ReplaceDialog.svelte';
  import TagManager from '../organise/TagManager.svelte';
  import Lazy from '../ui/Lazy.svelte';
  import ActivityBar from '../upload/ActivityBar.svelte';
  import Viewer from '../viewer/Viewer.svelte';
  import Notices from './Notices.svelte';
  import Sidebar from './Sidebar.svelte';
  import Toolbar from './Toolbar.svelte';

  const { grid, panes, viewing, albums, organiser } = useServices();
  const openAlbums = $derived(grid.view.kind === 'album' ? [grid.view.id] : []);
  const closeDialog = (): null => (organiser.dialog = null);
  let inspector = $state<Inspector>();

  onMount(() => grid.viewport.focus());
</script>

<div class="workbench" inert={viewing.isOpen}>
  <Sidebar />
  <div class="column">
    {#if panes.showsLibrary}
      <Toolbar />
      <div class="middle">
        <main class="column">
          {#each openAlbums as id (id)}<AlbumHeader {id} />{/each}
          <FilterChips />
          <div class="panes" class:split={panes.section === 'grid' && panes.mapBesideGrid}>
            {#if panes.section === 'grid'}
              <div class="column"><Grid onedit={() => inspector?.editTitle()} /></div>
            {/if}
            {#if panes.section === 'map' || panes.mapBesideGrid}
              <div class="map"><Lazy load={() => import('../map/MapPane.svelte')} /></div>
            {/if}
          </div>
          <ImportStatus />
        </main>
        <Inspector bind:this={inspector} />
      </div>
    {:else if panes.section === 'explore'}
      <main class="whole"><Lazy load={() => import('../explore/ExploreView.svelte')} /></main>
    {:else}
      <main class="whole"><Lazy load={() => import('../console/ConsoleView.svelte')} /></main>
    {/if}
    <Notices />
    <ActivityBar />
  </div>
</div>
{#if viewing.isOpen}<Viewer />{/if}
{#if albums.editing !== null}<AlbumDialog album={albums.editing} />{/if}
{#if organiser.dialog === 'replace'}<ReplaceDialog onclose={closeDialog} />{/if}
{#if organiser.dialog === 'tags'}<TagManager onclose={closeDialog} />{/if}

<style>
  .workbench {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(204px, 15vw, 250px) minmax(0, 1fr);
    height: 100%;
  }
  .column {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .panes,
  .map,
  .whole {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }
  /* Where there is no grid, toasts stand on these. */
  .panes,
  .whole {
    anchor-name: --grid;
  }
  .map {
    position: relative;
    isolation: isolate;
  }
  .split {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
  .split .map {
    border-left: 1px solid var(--line);
  }
  @media (width < 1200px) {
    .split {
      grid-template: repeat(2, minmax(0, 1fr)) / minmax(0, 1fr);
    }
    .split .map {
      border-top: 1px solid var(--line);
      border-left: 0;
    }
  }
  .middle {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(272px, 21vw, 340px);
    min-height: 0;
  }
</style>
