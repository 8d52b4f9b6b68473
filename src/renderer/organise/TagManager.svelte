<script lang="ts">
  import { count } from '../../shared/format';
  import { fold } from '../../shared/query';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import { Preview } from './preview.svelte';
  import TagChange from './TagChange.svelte';

  const SHOWN = 150;
  const { onclose }: { onclose: () => void } = $props();
  const { grid, panes, main } = useServices();
  const tags = new Preview<{ tag: string; count: number; folded: string }[]>();
  let wanted = $state('');
  let chosen = $state.raw<string[]>([]);
  let change = $state<'rename' | 'remove' | null>(null);
  let outcome = $state('');
  let filterBox = $state<HTMLElement>();
  const matching = $derived.by(() => {
    const part = fold(wanted.trim());
    return tags.value?.filter(({ folded }) => folded.includes(part)) ?? [];
  });

  const load = (): Promise<void> =>
    tags.update(async () =>
      (await request('tags.list', {})).map((each) => ({ ...each, folded: fold(each.tag) })),
    );
  void load();

  function toggle(tag: string): void {
    chosen = chosen.includes(tag) ? chosen.filter((other) => other !== tag) : [...chosen, tag];
    if (chosen.length === 0) change = null;
  }

  function show(tag: string): void {
    void panes.openView({ kind: main.overview.drafts > 0 ? 'all' : 'published' });
    void grid.filterBy({ tag });
    onclose();
  }

  function finish(message: string | null): void {
    change = null;
    filterBox?.focus();
    if (message === null) return;
    outcome = message;
    chosen = [];
    void load();
    void grid.listing.refresh();
  }
</script>

<Dialog title="Tags" {onclose}>
  <input aria-label="Find a tag" placeholder="Find a tag" bind:value={wanted} bind:this={filterBox} />
  <ul aria-label="Tags of the library" aria-busy={!tags.current}>
    {#each matching.slice(0, SHOWN) as { tag, count: photos } (tag)}
      <li class="row">
        <label class="row grow">
          <input type="checkbox" checked={chosen.includes(tag)} onchange={() => toggle(tag)} />
          <span class="truncated" dir="auto">{tag}</span>
        </label>
        <span class="small">
          <Button
            kind="link"
            aria-label="Show {count(photos, 'photo')} tagged “{tag}”"
            onclick={() => show(tag)}
          >
            {count(photos, 'photo')}
          </Button>
        </span>
      </li>
    {:else}
      <li class="row muted">
        {!tags.current ? 'Counting…' : wanted ? 'No tag matches.' : 'No photo has a tag yet.'}
      </li>
    {/each}
    {#if matching.length > SHOWN}
      <li class="row small muted">And {count(matching.length - SHOWN, 'rarer tag')}. Type to find them.</li>
    {/if}
  </ul>
  <ErrorText message={tags.error} />
  {#if change}
    <TagChange from={chosen} removing={change === 'remove'} ondone={finish} />
  {:else}
    <p class="small muted truncated" role="status">
      {chosen.length > 0
        ? `Ticked: ${chosen.join(', ')}`
        : outcome || 'Tick a tag to rename it, or several to merge them.'}
    </p>
    <div class="row">
      <Button disabled={chosen.length === 0} onclick={() => (change = 'rename')}>
        {chosen.length > 1 ? 'Merge…' : 'Rename…'}
      </Button>
      <Button disabled={chosen.length === 0} onclick={() => (change = 'remove')}>Remove…</Button>
      <span class="grow"></span>
      <Button onclick={onclose}>Close</Button>
    </div>
  {/if}
</Dialog>

<style>
  ul {
    height: clamp(140px, 38vh, 420px);
    padding: 4px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--field);
  }
  li {
    height: 28px;
    padding: 0 6px;
    border-radius: 4px;
    font-variant-numeric: tabular-nums;
  }
  li:has(label:hover) {
    background: var(--hover);
  }
  li:has(:checked) {
    background: var(--accent-wash);
  }
  label {
    height: 100%;
  }
</style>
