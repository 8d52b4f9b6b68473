<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Search from '@lucide/svelte/icons/search';
  import type { Source } from '../../shared/explore-contract';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { useExploration } from './exploration.svelte';

  const PLACES: [string, Source][] = [
    ['Interesting', { kind: 'interesting', date: null }],
    ['Recent', { kind: 'recent' }],
    ['Favourites', { kind: 'favourites' }],
    ['Private tags', { kind: 'tagged', tag: null }],
  ];
  const HINTS = { text: 'Search Flickr', tags: 'Tags, with commas', member: 'Name, id or address' };
  const ADDRESS = /^(https?:\/\/|(www\.)?flickr\.com\/)|^\d+@N\d+$/i;

  const exploration = useExploration();
  const source = $derived(exploration.feed.source);
  let by = $state<keyof typeof HINTS>('text');
  let words = $state('');

  $effect(() => {
    if (source?.kind === 'search') ({ by, words } = source);
    else if (source?.kind === 'member') [by, words] = ['member', source.who];
    else if (source) [by, words] = ['text', ''];
  });

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    const typed = words.trim();
    if (!typed) return;
    exploration.go(
      by === 'member' || ADDRESS.test(typed)
        ? { kind: 'member', who: typed }
        : { kind: 'search', by, words: typed },
    );
  }
</script>

<header class="row">
  <IconButton
    icon={ArrowLeft}
    label="Back"
    disabled={!exploration.canGoBack}
    onclick={() => exploration.back()}
  />
  <h1>Explore</h1>
  <nav class="row" aria-label="Lists">
    {#each PLACES as [label, place] (label)}
      <Button
        kind="quiet"
        aria-current={source?.kind === place.kind || undefined}
        onclick={() => exploration.go(place)}
      >
        {label}
      </Button>
    {/each}
  </nav>
  <form role="search" {onsubmit}>
    <select aria-label="Search by" bind:value={by}>
      <option value="text">Text</option>
      <option value="tags">Tags</option>
      <option value="member">Member</option>
    </select>
    <input
      type="search"
      aria-label="Search Flickr"
      placeholder={HINTS[by]}
      maxlength="1000"
      data-find
      bind:value={words}
    />
    <IconButton icon={Search} label="Search" type="submit" />
  </form>
</header>

<style>
  header {
    container-type: inline-size;
    flex: none;
    gap: 2px;
    height: 46px;
    padding: 0 8px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  h1 {
    margin: 0 14px 0 2px;
    font-size: 15px;
    font-weight: 600;
  }
  @container (width < 800px) {
    h1 {
      position: absolute;
      clip-path: inset(50%);
    }
  }
  nav {
    gap: 2px;
    margin-right: auto;
  }
  nav :global([aria-current]) {
    background-color: var(--pressed);
  }
  form {
    display: flex;
    flex: 0 1 400px;
    min-width: 0;
    margin-left: 8px;
  }
  select {
    flex: none;
    width: auto;
    border-radius: var(--radius) 0 0 var(--radius);
  }
  input[type='search'] {
    margin: 0 2px 0 -1px;
    border-radius: 0 var(--radius) var(--radius) 0;
  }
  select:focus {
    z-index: 1;
  }
</style>
