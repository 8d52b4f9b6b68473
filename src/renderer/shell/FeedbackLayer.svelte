<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';

  const { feedback, grid } = useServices();
  const { toast } = $derived(feedback);

  $effect(() => {
    if (!toast || toast.failure) return;
    const timer = setTimeout(() => feedback.dismiss(), toast.action ? 10_000 : 3500);
    return () => clearTimeout(timer);
  });

  function finish(run?: () => void): void {
    feedback.dismiss();
    grid.viewport.focus();
    run?.();
  }
</script>

<div class="visually-hidden" role="status">
  {#key feedback.announcement}<span>{feedback.announcement.text}</span>{/key}
</div>

{#if toast}
  <div class="toast row" data-testid="toast" class:passing={!toast.action && !toast.failure}>
    {#if toast.failure}<span class="warning"><TriangleAlert size={16} /></span>{/if}
    <p class="grow selectable" role={toast.failure ? 'alert' : undefined}>{toast.message}</p>
    {#if toast.action}<Button kind="link" onclick={() => finish(toast.action?.run)}>
        {toast.action.label}
      </Button>{/if}
    {#if toast.action || toast.failure}<IconButton
        icon={X}
        label="Dismiss"
        small
        onclick={() => finish()}
      />{/if}
  </div>
{/if}

<style>
  .toast {
    position: fixed;
    z-index: 10;
    bottom: calc(anchor(--grid bottom, 0px) + 16px);
    left: anchor(--grid center, 50%);
    gap: 12px;
    width: max-content;
    max-width: min(560px, 48vw);
    min-height: 40px;
    padding: 8px 8px 8px 14px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    background: var(--raised);
    color: var(--text);
    color-scheme: dark;
    box-shadow: var(--shadow);
    translate: -50%;
    animation: fade-in 120ms;
  }
  /* With nothing to press, it must not get in the way of the photos under it. */
  .passing {
    padding-right: 14px;
    pointer-events: none;
  }
  .warning {
    display: flex;
    color: var(--danger);
  }
</style>
