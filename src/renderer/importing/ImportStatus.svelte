<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { count } from '../../shared/format';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import { describeImport, groupByReason } from './import-text';

  const NAMES_SHOWN = 30;
  const { main, feedback, grid } = useServices();
  const { importing } = $derived(main);
  const dismiss = (): unknown => feedback.attempt(request('import.dismiss', {}));

  // With nothing skipped there is nothing to study, and a passing word is enough.
  $effect(() => {
    if (!importing || importing.running) return;
    const message = describeImport(importing);
    untrack(() => {
      if (importing.skipped.length > 0) return feedback.announce(message);
      feedback.show({ message });
      dismiss();
    });
  });
</script>

{#if importing?.running}
  <section class="row" aria-label="Import">
    <Spinner />
    <p class="grow">Reading files… {count(importing.added, 'photo')} added</p>
    <Button onclick={() => feedback.attempt(request('import.cancel', {}))}>Cancel</Button>
  </section>
{:else if importing && importing.skipped.length > 0 && grid.showsDrafts}
  <section aria-label="Import">
    <div class="row">
      <p class="grow summary">{describeImport(importing)}</p>
      <IconButton icon={X} label="Dismiss" small onclick={dismiss} />
    </div>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (a list that scrolls must be reachable by keyboard) -->
    <ul class="small selectable" tabindex="0" aria-label="Skipped files">
      {#each groupByReason(importing.skipped) as { reason, names } (reason)}
        <li>
          {names.slice(0, NAMES_SHOWN).join(', ')}{names.length > NAMES_SHOWN
            ? ` and ${names.length - NAMES_SHOWN} more`
            : ''}:
          <span class="muted">{reason}</span>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  section {
    flex: none;
    padding: 8px 10px 8px 16px;
    border-top: 1px solid var(--line);
    background: var(--panel);
  }
  .summary {
    font-weight: 600;
  }
  ul {
    display: grid;
    gap: 4px;
    max-height: 18vh;
    overflow: auto;
  }
</style>
