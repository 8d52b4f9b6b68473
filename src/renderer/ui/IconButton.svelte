<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon';

  interface Props extends HTMLButtonAttributes {
    icon: Icon;
    label: string;
    /** The shortcut, for the tooltip. */
    keys?: string;
    small?: boolean;
  }

  const { icon: Glyph, label, keys, small = false, ...rest }: Props = $props();
</script>

<button type="button" class:compact={small} title={keys ? `${label} (${keys})` : label} {...rest}>
  <Glyph size={small ? 13 : 16} />
  <span class="visually-hidden">{label}</span>
</button>

<style>
  button {
    position: relative;
    display: grid;
    flex: none;
    place-items: center;
    width: 30px;
    height: 30px;
    border-radius: var(--radius);
    color: var(--muted);
  }
  .compact {
    width: 24px;
    height: 24px;
    outline-offset: -2px;
  }
  button:enabled:hover {
    background: var(--hover);
    color: var(--text);
  }
  button:disabled {
    opacity: 0.4;
  }
</style>
