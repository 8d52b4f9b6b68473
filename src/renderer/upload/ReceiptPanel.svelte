<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { Receipt } from '../../shared/activity';
  import { request } from '../app/bridge';
  import FlickrLink from '../app/FlickrLink.svelte';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import { Task } from '../ui/task.svelte';
  import ReceiptProblem from './ReceiptProblem.svelte';
  import Twins from './Twins.svelte';

  const PROBLEMS_SHOWN = 100;
  const { receipt }: { receipt: Receipt } = $props();
  const { feedback, main } = useServices();
  const acting = new Task();
  const whole = $derived(receipt.verified === receipt.total && receipt.problems.length === 0);
  const job = $derived(main.activity.kind === 'edit' ? 'Saving' : 'Upload');
  const headline = $derived(
    `${receipt.verified.toLocaleString('en')} of ${receipt.total.toLocaleString('en')} verified`,
  );

  $effect(() =>
    feedback.announce(whole ? `${job} finished, and all is as you asked.` : `${job} finished with problems.`),
  );
</script>

<section aria-label="Receipt">
  <div class="head row">
    <span class="seal" class:whole>
      {#if whole}<CircleCheck size={26} />{:else}<CircleAlert size={26} />{/if}
    </span>
    <div class="grow">
      <h2>{headline}</h2>
      <div class="links row wrap small">
        <span class="muted">Read back from Flickr and compared.</span>
        <FlickrLink link={{ to: 'photostream' }}>Photostream</FlickrLink>
        {#each receipt.albums as { id, title } (id)}<FlickrLink link={{ to: 'album', id }}>
            {title}
          </FlickrLink>{/each}
      </div>
    </div>
    {#if receipt.problems.some(({ conflicted }) => !conflicted)}
      <Button onclick={() => acting.run(() => request('upload.retry', { ids: null }))}>Retry all</Button>
    {/if}
    <Button
      kind={whole && main.uploadSummary.count === 0 ? 'primary' : 'plain'}
      onclick={() => acting.run(() => request('upload.dismissReceipt', {}))}
    >
      Done
    </Button>
  </div>
  {#if acting.error || receipt.problems.length + receipt.twins.length + receipt.notes.length > 0}
    <div class="details small">
      <ErrorText message={acting.error} />
      {#each receipt.problems.slice(0, PROBLEMS_SHOWN) as problem, index (index)}<ReceiptProblem
          {problem}
        />{/each}
      {#if receipt.problems.length > PROBLEMS_SHOWN}
        <p class="muted">And {receipt.problems.length - PROBLEMS_SHOWN} more, each marked in the grid.</p>
      {/if}
      {#if receipt.twins.length > 0}<Twins twins={receipt.twins} />{/if}
      {#each receipt.notes as note, index (index)}<p class="muted selectable">{note}</p>{/each}
    </div>
  {/if}
</section>

<style>
  section {
    border-top: 1px solid var(--line);
  }
  .head {
    min-height: 59px;
    padding: 8px 14px 8px 16px;
  }
  .seal {
    display: flex;
    margin-right: 2px;
    color: var(--danger);
  }
  .whole {
    color: var(--accent);
  }
  h2 {
    font-size: 14px;
    font-weight: 600;
  }
  .links {
    gap: 0 12px;
  }
  .details {
    display: grid;
    gap: 6px;
    max-height: 22vh;
    padding: 2px 14px 12px 52px;
    overflow: auto;
  }
</style>
