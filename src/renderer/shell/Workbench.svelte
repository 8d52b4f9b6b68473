<script lang="ts">
  import { onMount } from 'svelte';
  import { useServices } from '../app/services';
  import Grid from '../grid/Grid.svelte';
  import ImportStatus from '../importing/ImportStatus.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import ActivityBar from '../upload/ActivityBar.svelte';
  import Viewer from '../viewer/Viewer.svelte';
  import type { Command } from './commands';
  import Notices from './Notices.svelte';
  import Sidebar from './Sidebar.svelte';
  import Toolbar from './Toolbar.svelte';

  const { run }: { run: (command: Command) => void } = $props();
  const { grid, viewing } = useServices();
  let inspector = $state<Inspector>();

  onMount(() => grid.viewport.focus());
</script>

<div class="workbench" inert={viewing.isOpen}>
  <Sidebar onsettings={() => run('settings')} />
  <div class="column">
    <Toolbar {run} />
    <div class="middle">
      <main class="column">
        <Notices />
        <Grid onedit={() => inspector?.editTitle()} />
        <ImportStatus />
      </main>
      <Inspector bind:this={inspector} />
    </div>
    <ActivityBar />
  </div>
</div>
{#if viewing.isOpen}<Viewer />{/if}

<style>
  .workbench {
    display: grid;
    grid-template: minmax(0, 1fr) / clamp(176px, 14vw, 240px) minmax(0, 1fr);
    height: 100%;
  }
  .column {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .middle {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(272px, 21vw, 340px);
    min-height: 0;
  }
</style>
