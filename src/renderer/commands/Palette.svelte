<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { tick } from 'svelte';
  import { useServices } from '../app/services';
  import { modal } from '../ui/modal';
  import { bestMatches } from './fuzzy';
  import { paletteEntries, type PaletteEntry } from './palette-entries';

  const SHOWN = 100;
  const { onclose }: { onclose: () => void } = $props();
  // Taken once, so that the list does not shift under the keys as an upload or a sync goes on.
  const entries = paletteEntries(useServices());
  const id = $props.id();
  const showModal = modal();
  let typed = $state('');
  let highlighted = $state(0);
  const matches = $derived(bestMatches(entries, typed).slice(0, SHOWN));

  async function choose(entry: PaletteEntry | undefined): Promise<void> {
    if (!entry) return;
    onclose();
    // The focus goes back first, as the command may move it on.
    await tick();
    entry.run();
  }

  function highlight(index: number): void {
    highlighted = index;
    document.getElementById(`${id}-${index}`)?.scrollIntoView({ block: 'nearest' });
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (!step) void choose(matches[highlighted]);
    else if (matches.length > 0) highlight((highlighted + step + matches.length) % matches.length);
  }
</script>

<dialog
  aria-label="Command palette"
  {onclose}
  onclick={({ target, currentTarget }) => target === currentTarget && onclose()}
  {@attach showModal}
>
  <div class="query row">
    <Search size={16} />
    <input
      role="combobox"
      aria-label="Command or album"
      placeholder="Type a command or an album"
      aria-expanded={matches.length > 0}
      aria-controls={id}
      aria-activedescendant={matches.length > 0 ? `${id}-${highlighted}` : undefined}
      bind:value={typed}
      oninput={() => highlight(0)}
      {onkeydown}
    />
  </div>
  <div {id} class="list" role="listbox" aria-label="Commands" tabindex="-1" hidden={matches.length === 0}>
    {#each matches as entry, index (entry)}
      <!-- svelte-ignore a11y_click_events_have_key_events (the keys go to the box above) -->
      <div
        id="{id}-{index}"
        class="row"
        role="option"
        tabindex="-1"
        aria-selected={index === highlighted}
        onpointermove={() => (highlighted = index)}
        onclick={() => choose(entry)}
      >
        <span class="truncated" dir="auto">{entry.label}</span>
        <span class="group grow small muted">{entry.group}</span>
        {#if entry.keys}<kbd>{entry.keys}</kbd>{/if}
      </div>
    {/each}
  </div>
  <p class="muted" role="status">{matches.length === 0 ? 'No command or album matches.' : ''}</p>
</dialog>

<style>
  dialog {
    width: 560px;
    margin-top: 14vh;
    overflow: hidden;
  }
  .query {
    padding: 6px 16px;
    border-bottom: 1px solid var(--line);
    color: var(--muted);
  }
  .query input {
    height: 36px;
    padding: 0 2px;
    border: 0;
    outline: none;
    background: none;
    color: var(--text);
    font-size: 15px;
  }
  .list {
    max-height: min(396px, 60vh);
    padding: 6px;
    overflow: hidden auto;
    scroll-padding: 6px;
  }
  [role='option'] {
    height: 32px;
    padding: 0 10px;
    border-radius: var(--radius);
  }
  [aria-selected='true'] {
    --text: var(--on-accent);
    --muted: var(--on-accent);
    --pressed: transparent;
    outline: 2px solid transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  .group {
    min-width: max-content;
  }
  p:not(:empty) {
    padding: 16px;
  }
</style>
