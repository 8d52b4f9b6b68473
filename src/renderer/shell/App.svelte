<script lang="ts">
  import { untrack } from 'svelte';
  import SignInDialog from '../account/SignInDialog.svelte';
  import Welcome from '../account/Welcome.svelte';
  import { provideServices, type Services } from '../app/services';
  import DragGhost from '../grid/DragGhost.svelte';
  import FileDrop from '../importing/FileDrop.svelte';
  import TrackHost from '../places/TrackHost.svelte';
  import SettingsDialog from '../settings/SettingsDialog.svelte';
  import { commandFor, runCommand, type Command } from './commands';
  import FeedbackLayer from './FeedbackLayer.svelte';
  import QuestionDialog from './QuestionDialog.svelte';
  import Workbench from './Workbench.svelte';

  const props: { services: Services } = $props();
  const services = provideServices(untrack(() => props.services));
  const { main, welcome, grid, panes, viewing } = services;
  const importing = $derived(main.importing !== null);
  const reading = $derived(main.importing?.running ?? false);
  let settingsOpen = $state(false);
  const run = (command: Command): void => runCommand(command, services, () => (settingsOpen = true));

  $effect(() => window.proofsheet.on('menu', run));

  // However an import began, by a drop, a dialog or the command line, the user is taken to its photos.
  function showImport(): void {
    welcome.close();
    viewing.close();
    void panes.openView({ kind: 'drafts' });
    void grid.filterBy({});
  }
  $effect.pre(() => void (importing && untrack(showImport)));
  $effect.pre(() => void (reading && untrack(showImport)));
  $effect.pre(() => void (grid.viewport.growing = reading));

  function onkeydown(event: KeyboardEvent): void {
    const command = commandFor(event);
    if (!command) return;
    event.preventDefault();
    run(command);
  }
</script>

<svelte:window {onkeydown} />
<svelte:head><title>{main.account.demo ? 'Proofsheet (Demo)' : 'Proofsheet'}</title></svelte:head>

{#if welcome.shown}
  <Welcome />
{:else}
  <Workbench {run} />
  <SignInDialog />
{/if}
{#if settingsOpen}<SettingsDialog onclose={() => (settingsOpen = false)} />{/if}
<TrackHost />
<QuestionDialog />
<FeedbackLayer />
<DragGhost />
<FileDrop />
