<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { MenuItem } from './menu';

  interface Props {
    label: string;
    /** The top left corner, in the window. The menu moves to stay inside. */
    at: { x: number; y: number };
    groups: MenuItem[][];
    onclose: () => void;
  }

  const { label, at, groups, onclose }: Props = $props();
  const opener = document.activeElement;

  function place(menu: HTMLElement): void {
    menu.style.left = `${Math.max(4, Math.min(at.x, innerWidth - menu.offsetWidth - 4))}px`;
    menu.style.top = `${Math.max(4, Math.min(at.y, innerHeight - menu.offsetHeight - 4))}px`;
    menu.querySelector<HTMLElement>('button:enabled')?.focus();
  }

  function close(): void {
    if (opener instanceof HTMLElement) opener.focus();
    onclose();
  }

  function choose(item: MenuItem): void {
    close();
    item.run();
  }

  function dismiss(event: Event): void {
    event.preventDefault();
    close();
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    event.stopPropagation();
    if (event.key === 'Escape' || event.key === 'Tab') return dismiss(event);
    const items = [...event.currentTarget.querySelectorAll<HTMLElement>('button:enabled')];
    const current = items.findIndex((item) => item === document.activeElement);
    const next = {
      ArrowDown: (current + 1) % items.length,
      ArrowUp: Math.max(0, current) - 1,
      Home: 0,
      End: -1,
    }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    items.at(next)?.focus();
  }
</script>

<svelte:window onresize={close} />

<div class="backdrop" role="presentation" onpointerdown={dismiss}></div>
<div class="menu" role="menu" aria-label={label} tabindex="-1" {onkeydown} {@attach place}>
  {#each groups as group, index (index)}
    {#if index > 0}<hr />{/if}
    {#each group as item, position (position)}
      <button
        type="button"
        role={item.checked === undefined ? 'menuitem' : 'menuitemradio'}
        aria-checked={item.checked}
        tabindex="-1"
        disabled={item.disabled}
        onclick={() => choose(item)}
        onpointermove={(event) => event.currentTarget.focus()}
      >
        {item.label}
        {#if item.checked}<Check size={14} />{/if}
        {#if item.keys}<span class="keys small" aria-hidden="true">{item.keys}</span>{/if}
      </button>
    {/each}
  {/each}
</div>

<style>
  .backdrop {
    position: fixed;
    z-index: 20;
    inset: 0;
  }
  .menu {
    position: fixed;
    z-index: 20;
    display: grid;
    width: max-content;
    min-width: 180px;
    max-height: calc(100vh - 8px);
    padding: 4px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 8px;
    outline: none;
    background: var(--raised);
    color: var(--text);
    font-size: 1rem;
    box-shadow: var(--shadow);
  }
  button {
    display: flex;
    gap: 28px;
    align-items: center;
    justify-content: space-between;
    height: 28px;
    padding: 0 10px;
    border-radius: 4px;
    outline-color: transparent;
  }
  button:focus {
    background: var(--accent);
    color: var(--on-accent);
  }
  button:disabled {
    opacity: 0.45;
  }
  button:not(:focus) .keys {
    color: var(--muted);
  }
  hr {
    margin: 4px 6px;
    border: 0;
    border-top: 1px solid var(--pressed);
  }
</style>
