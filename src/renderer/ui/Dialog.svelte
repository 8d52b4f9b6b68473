<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    narrow?: boolean;
    onclose: () => void;
    children: Snippet;
  }

  const { title, narrow = false, onclose, children }: Props = $props();
  const id = $props.id();
  const opener = document.activeElement;

  function modal(dialog: HTMLDialogElement): () => void {
    dialog.showModal();
    // A dialog that is removed, and not closed, does not hand the focus back by itself.
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
  }
</script>

<dialog class:narrow aria-labelledby={id} {onclose} {@attach modal}>
  <div class="stack">
    <h2 {id}>{title}</h2>
    {@render children()}
  </div>
</dialog>

<style>
  dialog {
    --banner-radius: var(--radius);
    width: 480px;
    padding: 20px;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--panel);
    color: inherit;
    box-shadow: var(--shadow);
    animation: fade-in 100ms;
  }
  .narrow {
    width: 340px;
  }
  dialog::backdrop {
    background: rgb(0 0 0 / 0.4);
  }
  h2 {
    font-size: 16px;
    font-weight: 600;
  }
</style>
