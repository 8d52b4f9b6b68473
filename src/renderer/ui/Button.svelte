<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon';
  import Spinner from './Spinner.svelte';

  interface Props extends HTMLButtonAttributes {
    kind?: 'plain' | 'primary' | 'quiet' | 'danger' | 'link';
    large?: boolean;
    icon?: Icon;
    /** Takes no presses, but keeps the focus, which a disabled button would lose. */
    busy?: boolean;
  }

  const {
    kind = 'plain',
    large = false,
    icon: Glyph,
    busy = false,
    onclick,
    children,
    ...rest
  }: Props = $props();
</script>

<button
  type="button"
  class={kind}
  class:large
  aria-disabled={busy || undefined}
  onclick={(event) => (busy ? event.preventDefault() : onclick?.(event))}
  {...rest}
>
  {#if busy}<Spinner />{:else if Glyph}<Glyph size={15} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    gap: 6px;
    align-items: center;
    justify-content: center;
    height: 30px;
    padding: 0 11px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    white-space: nowrap;
  }
  .large {
    height: 36px;
    padding: 0 16px;
    font-size: 14px;
  }
  .plain,
  .danger {
    border-color: var(--line-strong);
    background-color: var(--raised);
  }
  .danger {
    color: var(--danger);
  }
  .primary {
    background-color: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }
  .quiet {
    padding: 0 8px;
  }
  button:not(.link):enabled:hover {
    background-image: linear-gradient(var(--hover), var(--hover));
  }
  button:not(.link):enabled:active {
    background-image: linear-gradient(var(--pressed), var(--pressed));
  }
  .link {
    flex: initial;
    gap: 4px;
    height: auto;
    padding: 0;
    border: 0;
    border-radius: 2px;
    color: var(--accent);
    text-align: left;
    white-space: normal;
    cursor: pointer;
  }
  .link:hover {
    text-decoration: underline;
  }
  button:disabled {
    opacity: 0.45;
  }
</style>
