<script lang="ts">
  import { count } from '../../shared/format';
  import type { SelectionSummary } from '../../shared/views';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import { Task } from '../ui/task.svelte';

  const SHOWN = 4;
  const { summary }: { summary: SelectionSummary } = $props();
  const { selection } = useServices().grid;
  const retrying = new Task();
  const retry = (): unknown => retrying.run(() => request('upload.retry', { ids: selection.ids }));
  const discard = (): unknown => retrying.run(() => request('photos.discardRefused', { ids: selection.ids }));
  // A conflict counts as a problem too, but it has a panel of its own.
  const troubled = $derived(summary.problems.reduce((sum, problem) => sum + problem.count, 0));

  /** The inspector may be scrolled down, but it must not jump while the user is typing in it. */
  function comeIntoView(element: HTMLElement): void {
    if (!element.parentElement?.contains(document.activeElement))
      element.scrollIntoView({ block: 'nearest' });
  }
</script>

{#if troubled > summary.conflicts.count}
  <div class="problems small" role="group" aria-label="Problems" {@attach comeIntoView}>
    {#each summary.problems.slice(0, SHOWN) as problem (problem.message)}
      <p class="selectable">
        {#if summary.count > 1}<strong>{count(problem.count, 'photo')}:</strong>{/if}
        {problem.message}
      </p>
    {/each}
    {#if summary.problems.length > SHOWN}<p>
        And {count(summary.problems.length - SHOWN, 'other problem')}.
      </p>{/if}
    <div class="row">
      <Button busy={retrying.busy} onclick={retry}>Retry</Button>
      {#if summary.published > 0}<Button title="Drop the changes that Flickr refused" onclick={discard}>
          Discard
        </Button>{/if}
    </div>
    <ErrorText message={retrying.error} />
  </div>
{/if}

<style>
  .problems {
    display: grid;
    gap: 8px;
    justify-items: start;
    margin: 12px 14px 0;
    padding: 10px;
    border-radius: var(--radius);
    background: var(--danger-wash);
  }
</style>
