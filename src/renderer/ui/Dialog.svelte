<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';
  import { modal } from './modal';

  interface Props {
    title: string;
    narrow?: boolean;
    /** Of a fixed size, with a button that closes it. Its content scrolls by itself. */
    large?: boolean;
    onclose: () => void;
    children: Snippet;
  }

  const { title, narrow = false, large = false, onclose, children }: Props = $props();
  const id = $props.id();
  const showModal = modal();
</script>

<dialog class:narrow class:large aria-labelledby={id} {onclose} {@attach showModal}>
  {#if large}<span class="close">
      <IconButton icon={X} label="Close" keys="Esc" onclick={onclose} />
    </span>{/if}
  <div class="stack">
    <h2 {id}>{title}</h2>
    {@render children()}
  </div>
</dialog>

<style>
  dialog {
    width: 480px;
    padding: 20px;
  }
  .narrow {
    width: 340px;
  }
  h2 {
    font-size: 16px;
    font-weight: 600;
  }
  .large {
    width: 800px;
    height: 620px;
    padding: 0;
    overflow: hidden;
  }
  .large > div {
    grid-template-rows: auto minmax(0, 1fr);
    gap: 0;
    height: 100%;
  }
  .large h2 {
    padding: 14px 20px;
    border-bottom: 1px solid var(--line);
  }
  .close {
    position: absolute;
    top: 10px;
    right: 12px;
  }
</style>
