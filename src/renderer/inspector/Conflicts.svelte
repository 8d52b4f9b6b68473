<script lang="ts">
  import { count } from '../../shared/format';
  import type { SelectionSummary } from '../../shared/views';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import { Task } from '../ui/task.svelte';

  const { summary }: { summary: SelectionSummary } = $props();
  const { selection } = useServices().grid;
  const { conflicts } = $derived(summary);
  const unshown = $derived(conflicts.count - new Set(conflicts.examples.map(({ id }) => id)).size);
  const resolving = new Task();
  const resolve = (keep: 'mine' | 'theirs'): unknown =>
    resolving.run(() => request('photos.resolve', { ids: selection.ids, keep }));
</script>

{#if conflicts.count > 0}
  <div class="conflicts small" role="group" aria-label="Conflicts">
    <p>
      <strong>{summary.count > 1 ? count(conflicts.count, 'photo') : 'This photo'} changed on Flickr</strong>
      before your edit was sent.
    </p>
    {#each conflicts.examples as { id, title, field, mine, theirs } (`${id} ${field}`)}
      <div>
        <p class="field truncated">{field}{summary.count > 1 ? ` of “${title || 'Untitled'}”` : ''}</p>
        <dl>
          <dt class="muted">Mine</dt>
          <dd class="selectable">{mine}</dd>
          <dt class="muted">Flickr’s</dt>
          <dd class="selectable">{theirs}</dd>
        </dl>
      </div>
    {/each}
    {#if unshown > 0}<p>Your choice also settles {count(unshown, 'other photo')}.</p>{/if}
    <div class="row wrap">
      <Button onclick={() => resolve('mine')}>Keep mine</Button>
      <Button onclick={() => resolve('theirs')}>Take Flickr’s</Button>
    </div>
    <ErrorText message={resolving.error} />
  </div>
{/if}

<style>
  .conflicts {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    margin: 12px 14px 0;
    padding: 10px;
    border-radius: var(--radius);
    background: var(--danger-wash);
  }
  .field {
    font-weight: 600;
  }
  .field::first-letter {
    text-transform: uppercase;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 2px 10px;
  }
  dd {
    max-height: 7em;
    overflow: auto;
  }
</style>
