<script lang="ts">
  import type { Snippet } from 'svelte';
  import { useServices } from '../app/services';
  import Field from '../ui/Field.svelte';
  import type { EntryName } from './entry-kinds';
  import Suggestions from './Suggestions.svelte';

  interface Props {
    name: EntryName;
    label: string;
    placeholder: string;
    /** The photos' own value, shown when nothing has been typed. */
    value?: string;
    suggest?: (text: string) => Promise<string[]> | string[];
    /** The text that results from taking a suggestion. */
    complete?: (text: string, suggestion: string) => string;
    /** On unless said otherwise for a field with suggestions, which holds words. */
    spellcheck?: boolean;
    onpaste?: (event: ClipboardEvent) => void;
    aside?: Snippet;
  }

  const MAX_SUGGESTIONS = 6;
  const {
    name,
    label,
    placeholder,
    value = '',
    suggest,
    complete,
    spellcheck,
    onpaste,
    aside,
  }: Props = $props();
  const { entries, grid } = useServices();
  const listId = $props.id();
  const text = $derived(entries.text(name) ?? value);
  let suggestions = $state.raw<string[]>([]);
  let highlighted = $state(-1);
  let asked = 0;

  function closeSuggestions(): void {
    asked++;
    suggestions = [];
    highlighted = -1;
  }

  async function offerSuggestions(typed: string): Promise<void> {
    const mine = ++asked;
    highlighted = -1;
    // Completion is a convenience, and typing goes on without it.
    const found = await Promise.resolve(suggest?.(typed)).catch(() => []);
    if (mine === asked) suggestions = found?.slice(0, MAX_SUGGESTIONS) ?? [];
  }

  function setText(typed: string): void {
    if (typed === value) entries.discard(name);
    else entries.type(name, typed);
    if (typed.trim()) void offerSuggestions(typed);
    else closeSuggestions();
  }

  function apply(suggestion?: string): void {
    if (suggestion !== undefined) entries.type(name, complete?.(text, suggestion) ?? suggestion);
    closeSuggestions();
    entries.apply(name);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Enter') apply(suggestions[highlighted]);
    else if (event.key === 'Escape') stepBack();
    else if (event.key === 'ArrowDown' && suggestions.length === 0) void offerSuggestions(text);
    else if (suggestions.length > 0 && (event.key === 'ArrowDown' || event.key === 'ArrowUp')) {
      event.preventDefault();
      // The typed text is a stop in the cycle too.
      const stops = suggestions.length + 1;
      highlighted = ((highlighted + 1 + stops + (event.key === 'ArrowDown' ? 1 : -1)) % stops) - 1;
    }
  }

  function stepBack(): void {
    if (suggestions.length === 0) {
      if (entries.isUnapplied(name)) entries.discard(name);
      else grid.viewport.focus();
    }
    closeSuggestions();
  }

  function onblur(event: FocusEvent): void {
    // Switching to another window, perhaps to copy something, is not leaving the field.
    if (document.activeElement !== event.target) apply();
  }
</script>

<Field {label} {aside} error={entries.errors[name]} note={entries.notes[name]}>
  {#snippet children(control)}
    <div class="entry">
      <input
        {...control}
        {placeholder}
        dir="auto"
        autocomplete="off"
        spellcheck={spellcheck ?? suggest !== undefined}
        aria-autocomplete={suggest && 'list'}
        aria-controls={suggestions.length > 0 ? listId : undefined}
        aria-activedescendant={highlighted >= 0 ? `${listId}-${highlighted}` : undefined}
        data-applied={entries.isUnapplied(name) ? undefined : ''}
        bind:value={() => text, setText}
        {onkeydown}
        {onblur}
        {onpaste}
      />
      {#if suggestions.length > 0}
        <Suggestions id={listId} {suggestions} {highlighted} onchoose={apply} />
      {/if}
    </div>
  {/snippet}
</Field>

<style>
  .entry {
    position: relative;
  }
</style>
