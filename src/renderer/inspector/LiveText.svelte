<script lang="ts">
  import { untrack } from 'svelte';
  import type { Shared } from '../../shared/views';
  import { useServices } from '../app/services';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';

  interface Props {
    name: 'title' | 'description';
    label: string;
    shared: Shared<string>;
  }

  const { name, label, shared }: Props = $props();
  const { grid, inspection, history } = useServices();
  const saving = new Task();
  let element = $state<HTMLInputElement | HTMLTextAreaElement>();
  /** While there is typed text, echoes from the main process are not shown: they may lag behind it. */
  let typed = $state<string | null>(null);
  let gesture: string | null = null;
  const value = $derived(typed ?? (shared.mixed ? '' : shared.value));
  const placeholder = $derived(shared.mixed && typed === null ? 'Mixed' : '');

  $effect(() => {
    void [grid.selection.ids, history.stepsTaken];
    typed = gesture = saving.error = null;
  });

  $effect(() => {
    const text = value;
    if (!element || element.value === text) return;
    const allSelected = element.selectionStart === 0 && element.selectionEnd === element.value.length;
    element.value = text;
    // The focus can arrive before the text does, and typing should still replace it.
    if (allSelected && document.activeElement === element && untrack(() => typed) === null) element.select();
  });

  export function focus(): void {
    element?.focus();
    element?.select();
  }

  function oninput(): void {
    const text = element?.value ?? '';
    const id = (gesture ??= crypto.randomUUID());
    typed = text;
    void saving.run(() => inspection.edit({ [name]: text }, id));
  }

  async function onblur(): Promise<void> {
    if (gesture === null || document.activeElement === element) return;
    gesture = null;
    await inspection.refresh();
    if (gesture === null && !saving.error) typed = null;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Escape' || (event.key === 'Enter' && name === 'title')) grid.viewport.focus();
  }

  const attributes = $derived({
    placeholder,
    oninput,
    onblur,
    onkeydown,
    dir: 'auto',
    'data-applied': '',
  } as const);
</script>

<Field {label} error={saving.error}>
  {#snippet children(control)}
    {#if name === 'title'}
      <input bind:this={element} {...control} {...attributes} />
    {:else}
      <textarea bind:this={element} {...control} {...attributes}></textarea>
    {/if}
  {/snippet}
</Field>

<style>
  textarea {
    min-height: 50px;
    max-height: 200px;
    field-sizing: content;
    resize: none;
  }
</style>
