<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { messageOf } from '../../shared/errors';
  import { parseQuery } from '../../shared/query';
  import type { View } from '../../shared/views';
  import { useServices } from '../app/services';
  import { keysOf } from '../commands/table';

  const HELP = 'Words, or filters such as tag:cat, album:"Lakes", date:2024-06, privacy:private, is:untagged';
  const { grid } = useServices();
  const applied = $derived(grid.listing.filter.query ?? '');
  /** Text that cannot be read yet, and the search and view that it was typed over. */
  let halfTyped = $state.raw<{ text: string; problem: string; over: string; view: View } | null>(null);
  const waiting = $derived(halfTyped?.over === applied && halfTyped.view === grid.view ? halfTyped : null);
  const text = $derived(waiting?.text ?? applied);

  function problemWith(query: string): string | null {
    try {
      parseQuery(query);
      return null;
    } catch (error) {
      return messageOf(error);
    }
  }

  function search(query: string): void {
    // Up to its colon a filter's name was searched for as a word, and those results are not worth keeping.
    const unnamed = query.replace(/\b[a-z]+:$/i, '');
    const problem = problemWith(unnamed === query ? query : `${query}""`);
    const readable = problem ? unnamed : query;
    if (!problemWith(readable)) void grid.changeFilter({ query: readable });
    halfTyped = problem ? { text: query, problem, over: applied, view: grid.view } : null;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing || !['Escape', 'Enter', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Escape' && text) search('');
    else grid.viewport.focus();
  }
</script>

<div class="search">
  <span class="glyph muted"><Search size={14} /></span>
  <input
    data-find
    type="search"
    aria-label="Search"
    aria-describedby="search-problem"
    placeholder="Search"
    title="{HELP} ({keysOf('find')})"
    maxlength="1000"
    bind:value={() => text, search}
    {onkeydown}
  />
  <p id="search-problem" class="small muted" role="status">{waiting?.problem}</p>
</div>

<style>
  .search {
    position: relative;
    flex: 0 1 300px;
    min-width: 96px;
    margin: 0 4px;
  }
  .glyph {
    position: absolute;
    top: 8px;
    left: 8px;
    display: flex;
    pointer-events: none;
  }
  .search input {
    padding-left: 28px;
  }
  input::-webkit-search-cancel-button {
    filter: grayscale(1);
  }
  p {
    position: absolute;
    z-index: 8;
    top: calc(100% + 3px);
    width: max-content;
    max-width: 320px;
    border-radius: var(--radius);
    background: var(--raised);
    pointer-events: none;
  }
  p:not(:empty) {
    padding: 4px 8px;
    border: 1px solid var(--line);
  }
</style>
