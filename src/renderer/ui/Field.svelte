<script lang="ts">
  import type { Snippet } from 'svelte';
  import ErrorText from './ErrorText.svelte';

  interface Control {
    id: string;
    'aria-invalid': true | undefined;
    'aria-describedby': string | undefined;
  }

  interface Props {
    label: string;
    error?: string | null;
    note?: string | null;
    /** Puts the label beside the control. */
    inline?: boolean;
    /** Shown at the end of the label's line. */
    aside?: Snippet;
    /** Given the attributes that tie a control to its label and messages. */
    children: Snippet<[Control]>;
  }

  const { label, error = null, note = null, inline = false, aside, children }: Props = $props();
  const id = $props.id();
  const control: Control = $derived({
    id,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': error || note ? `${id}-message` : undefined,
  });
</script>

<div class="field" class:inline>
  <div class="heading small muted">
    <label for={id}>{label}</label>
    {@render aside?.()}
  </div>
  {@render children(control)}
  {#if error}
    <div class="message"><ErrorText id="{id}-message" message={error} /></div>
  {:else if note}
    <p id="{id}-message" class="message small muted selectable" role="status">{note}</p>
  {/if}
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
  .inline {
    grid-template-columns: 88px minmax(0, 1fr);
    column-gap: 8px;
    align-items: center;
  }
  .heading {
    display: flex;
    gap: 8px;
    justify-content: space-between;
  }
  .message {
    grid-column: 1 / -1;
  }
</style>
