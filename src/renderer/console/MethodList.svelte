<script lang="ts">
  import { count } from '../../shared/format';
  import { clamp } from '../grid/geometry';
  import Button from '../ui/Button.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import { bench } from './bench.svelte';
  import { NO_FILTER } from './method-filter';

  const STEPS: Partial<Record<string, number>> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: 10,
    PageUp: -10,
    End: Infinity,
    Home: -Infinity,
  };
  /** `onenter`: the user wants to fill in the chosen method's form. */
  const { onenter }: { onenter: () => void } = $props();
  const { methods } = bench;
  const index = $derived(methods.shown.indexOf(methods.chosen ?? ''));
  const total = $derived(methods.names?.length ?? 0);

  function choose(name: string | undefined): void {
    if (!name) return;
    bench.showsLegacy = false;
    methods.choose(name);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step !== undefined) choose(methods.shown[clamp(index + step, 0, methods.shown.length - 1)]);
    else if (event.key === 'Enter') onenter();
    else return;
    event.preventDefault();
  }

  function onclick({ target }: MouseEvent): void {
    if (target instanceof Element) choose(target.closest('li')?.id);
  }
</script>

{#if methods.shown.length > 0}
  <ul
    role="listbox"
    aria-label="Methods"
    aria-activedescendant={methods.shown[index]}
    tabindex="0"
    {onkeydown}
    {onclick}
  >
    {#each methods.shown as name (name)}
      {@const chosen = name === methods.chosen && !bench.showsLegacy}
      {@const permission = methods.details.get(name)?.permission}
      <li
        id={name}
        class="row"
        role="option"
        title={name}
        aria-selected={chosen}
        {@attach chosen && ((item) => item.scrollIntoView({ block: 'nearest' }))}
      >
        <span class="truncated grow">{name.replace('flickr.', '')}</span>
        {#if permission && permission !== 'none'}<span class="permission muted">{permission}</span>{/if}
      </li>
    {/each}
  </ul>
{:else}
  <div class="none">
    {#if methods.unread.length === 0}
      <p class="muted">No method matches.</p>
      <Button onclick={() => (methods.filter = { ...NO_FILTER })}>Clear the filters</Button>
    {/if}
  </div>
{/if}
<p class="foot row small muted" role="status">
  <span class="grow">
    {methods.shown.length < total ? `${methods.shown.length} of ` : ''}{count(total, 'method')}
  </span>
  {#if methods.unread.length > 0}
    {#if !methods.trouble}<Spinner size={12} />{/if}
    {methods.unread.length} still to check
  {/if}
</p>

<style>
  ul,
  .none {
    flex: 1;
    min-height: 0;
  }
  ul {
    padding: 4px 0 4px 6px;
    overflow: hidden scroll;
    outline-offset: -2px;
    scroll-padding: 4px;
  }
  ul[aria-activedescendant] {
    outline: none;
  }
  .none {
    display: grid;
    gap: 10px;
    place-content: center;
    justify-items: center;
  }
  li {
    height: 26px;
    padding: 0 8px;
    border-radius: var(--radius);
  }
  li:hover {
    background: var(--hover);
  }
  li[aria-selected='true'] {
    background: var(--accent-wash);
    color: var(--accent);
  }
  ul:focus-visible [aria-selected='true'] {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .permission {
    font-size: 11px;
  }
  .foot {
    padding: 6px 14px;
    border-top: 1px solid var(--line);
  }
</style>
