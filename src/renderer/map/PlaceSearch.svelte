<script lang="ts">
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Suggestions from '../inspector/Suggestions.svelte';
  import type { MapView } from './map-view.svelte';

  const TOWN_ZOOM = 11;
  const SPOT_ZOOM = 15;
  const { map }: { map: MapView } = $props();
  const { feedback } = useServices();
  const id = $props.id();
  let text = $state('');
  let suggestions = $state.raw<string[]>([]);
  let highlighted = $state(-1);
  let asked = 0;

  function close(): void {
    asked++;
    suggestions = [];
    highlighted = -1;
  }

  async function type(typed: string): Promise<void> {
    const mine = ++asked;
    text = typed;
    highlighted = -1;
    const found = await request('places.suggest', { text }).catch(() => []);
    if (mine === asked) suggestions = found;
  }

  function go(chosen: string): void {
    text = chosen;
    close();
    const finding = request('places.find', { text });
    void feedback.attempt(finding.then(({ place, town }) => map.goTo(place, town ? TOWN_ZOOM : SPOT_ZOOM)));
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Enter' && text.trim()) go(suggestions[highlighted] ?? text);
    else if (event.key === 'Escape') close();
    else if (event.key === 'ArrowDown') highlighted = Math.min(highlighted + 1, suggestions.length - 1);
    else if (event.key === 'ArrowUp') highlighted = Math.max(highlighted - 1, -1);
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') event.preventDefault();
  }
</script>

<div class="search grow">
  <input
    aria-label="Go to a place"
    placeholder="Go to a place"
    autocomplete="off"
    aria-autocomplete="list"
    aria-controls={suggestions.length > 0 ? id : undefined}
    aria-activedescendant={highlighted >= 0 ? `${id}-${highlighted}` : undefined}
    bind:value={() => text, type}
    {onkeydown}
    onblur={close}
  />
  {#if suggestions.length > 0}<Suggestions {id} {suggestions} {highlighted} onchoose={go} />{/if}
</div>

<style>
  .search {
    position: relative;
    max-width: 320px;
  }
  input {
    box-shadow: 0 1px 3px rgb(0 0 0 / 0.12);
  }
</style>
