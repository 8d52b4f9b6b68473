<script lang="ts">
  import History from '@lucide/svelte/icons/history';
  import SquareTerminal from '@lucide/svelte/icons/square-terminal';
  import { untrack } from 'svelte';
  import { useServices } from '../app/services';
  import TroubleNotice from '../explore/TroubleNotice.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import { bench } from './bench.svelte';
  import LegacyPane from './LegacyPane.svelte';
  import MethodFilters from './MethodFilters.svelte';
  import MethodList from './MethodList.svelte';
  import MethodPane from './MethodPane.svelte';

  const { main } = useServices();
  const { methods } = bench;
  const status = $derived(main.account.status);
  let pane = $state<HTMLElement>();

  // Another key, or a fresh look at the view, deserves a fresh try.
  $effect.pre(() => void (status && (methods.trouble = null)));
  $effect(() => {
    if (methods.incomplete && !methods.busy && !methods.trouble) untrack(() => methods.advance());
  });
</script>

<section aria-label="API console">
  <header class="row">
    <h1>API console</h1>
    <span class="grow truncated muted">
      {main.account.demo ? 'Calls go to the demo.' : 'Calls go straight to Flickr, and cannot be undone.'}
    </span>
    <Button
      kind="quiet"
      icon={History}
      aria-pressed={bench.showsLegacy}
      disabled={!methods.names}
      onclick={() => (bench.showsLegacy = !bench.showsLegacy)}
    >
      Legacy sign-in
    </Button>
  </header>
  {#if methods.trouble && methods.incomplete}
    <TroubleNotice
      trouble={methods.trouble}
      alone={!methods.names}
      busy={methods.busy}
      onretry={() => methods.advance()}
    />
  {/if}
  {#if methods.names}
    <div class="panes">
      <div class="list">
        <MethodFilters />
        <MethodList onenter={() => pane?.querySelector<HTMLElement>('form :is(input, summary)')?.focus()} />
      </div>
      {#key bench.showsLegacy || methods.chosen}
        {#if bench.showsLegacy || methods.chosen}
          <div class="pane stack" bind:this={pane}>
            {#if bench.showsLegacy}<LegacyPane />{:else if methods.chosen}<MethodPane
                method={methods.chosen}
              />{/if}
          </div>
        {:else}
          <div class="middle">
            <EmptyState
              icon={SquareTerminal}
              title="Choose a method"
              text="Fill in its arguments, call it, and read Flickr’s answer. Calls that write ask first."
            />
          </div>
        {/if}
      {/key}
    </div>
  {:else if !methods.trouble}
    <div class="middle">
      <p class="row muted" role="status"><Spinner /> Asking Flickr for its methods…</p>
    </div>
  {/if}
</section>

<style>
  section,
  .list {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  section {
    flex: 1;
    height: 100%;
  }
  header {
    flex: none;
    gap: 14px;
    height: 46px;
    padding: 0 8px 0 16px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  header :global([aria-pressed='true']) {
    background-color: var(--pressed);
  }
  h1 {
    font-size: 15px;
    font-weight: 600;
  }
  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(270px, 22vw, 340px) minmax(0, 1fr);
    min-height: 0;
  }
  .list {
    border-right: 1px solid var(--line);
  }
  .pane {
    --banner-radius: var(--radius);
    grid-auto-rows: max-content;
    grid-template-columns: minmax(0, 880px);
    padding: 16px 8px 20px 20px;
    overflow: hidden scroll;
    scroll-padding: 16px;
  }
  .pane :global(h2) {
    font-size: 17px;
    font-weight: 600;
  }
  .pane :global(summary) {
    width: fit-content;
    border-radius: 2px;
    color: var(--muted);
  }
  .pane :global(details[open] > summary) {
    margin-bottom: 8px;
  }
  .middle {
    display: grid;
    flex: 1;
    place-content: center;
  }
</style>
