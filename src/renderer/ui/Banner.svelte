<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import type { Icon } from './icon';
  import IconButton from './IconButton.svelte';

  interface Props {
    severity?: 'info' | 'error';
    icon?: Icon;
    children: Snippet;
    actions?: Snippet;
    ondismiss?: () => void;
  }

  const { severity = 'info', icon, children, actions, ondismiss }: Props = $props();
  const Glyph = $derived(icon ?? (severity === 'error' ? TriangleAlert : Info));
</script>

<div class="banner row {severity}">
  <span class="glyph"><Glyph size={16} /></span>
  <div class="grow selectable" role={severity === 'error' ? 'alert' : 'status'}>{@render children()}</div>
  {@render actions?.()}
  {#if ondismiss}<IconButton icon={X} label="Dismiss" small onclick={ondismiss} />{/if}
</div>

<style>
  .banner {
    flex: none;
    min-height: 38px;
    padding: 6px 10px 6px 16px;
    border-radius: var(--banner-radius, 0);
    background: var(--accent-wash);
  }
  .glyph {
    display: flex;
    color: var(--accent);
  }
  .error {
    background: var(--danger-wash);
  }
  .error .glyph {
    color: var(--danger);
  }
</style>
