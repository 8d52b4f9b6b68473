<script lang="ts">
  import { untrack } from 'svelte';
  import SignInDialog from '../account/SignInDialog.svelte';
  import Welcome from '../account/Welcome.svelte';
  import { provideServices, type Services } from '../app/services';
  import { commandFor, dispatch } from '../commands/dispatch';
  import Palette from '../commands/Palette.svelte';
  import ShortcutSheet from '../commands/ShortcutSheet.svelte';
  import DragGhost from '../grid/DragGhost.svelte';
  import FileDrop from '../importing/FileDrop.svelte';
  import TrackHost from '../places/TrackHost.svelte';
  import SettingsDialog from '../settings/SettingsDialog.svelte';
  import Menu from '../ui/Menu.svelte';
  import FeedbackLayer from './FeedbackLayer.svelte';
  import QuestionDialog from './QuestionDialog.svelte';
  import Workbench from './Workbench.svelte';

  const props: { services: Services } = $props();
  const services = provideServices(untrack(() => props.services));
  const { main, welcome, grid, panes, viewing, contextMenu } = services;
  const importing = $derived(main.importing !== null);
  const reading = $derived(main.importing?.running ?? false);
  const closeDialog = (): null => (panes.dialog = null);

  $effect(() => window.proofsheet.on('menu', (command) => dispatch(command, services)));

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
    // This also keeps the key from a Mac’s menu, which would run the command again.
    event.preventDefault();
    dispatch(command, services);
  }
</script>

<svelte:window {onkeydown} />
<svelte:head><title>{main.account.demo ? 'Proofsheet (Demo)' : 'Proofsheet'}</title></svelte:head>

{#if welcome.shown}
  <Welcome />
{:else}
  <Workbench />
  <SignInDialog />
{/if}
{#if panes.dialog === 'settings'}<SettingsDialog onclose={closeDialog} />{/if}
{#if panes.dialog === 'palette'}<Palette onclose={closeDialog} />{/if}
{#if panes.dialog === 'shortcuts'}<ShortcutSheet onclose={closeDialog} />{/if}
{#each contextMenu.shown ? [contextMenu.shown] : [] as menu (menu)}<Menu
    {...menu}
    onclose={() => contextMenu.close()}
  />{/each}
<TrackHost />
<QuestionDialog />
<FeedbackLayer />
<DragGhost />
<FileDrop />
