<script lang="ts">
  import { untrack } from 'svelte';
  import type { Shared } from '../../shared/views';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';
  import PlaceholderMenu from './PlaceholderMenu.svelte';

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
  /** The first few titles that the typed pattern gave. */
  let examples = $state.raw<string[]>([]);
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
    if (typed === null) examples = [];
    const id = (gesture ??= crypto.randomUUID());
    typed = text;
    void saving.run(() =>
      name === 'title' ? retitle(text, id) : inspection.edit({ description: text }, id),
    );
  }

  async function retitle(pattern: string, id: string): Promise<void> {
    const ids = grid.listing.order.arrange(grid.selection.ids);
    const answer = await request('photos.title', { ids, pattern, gesture: id });
    if (typed === pattern)
      examples = answer.examples.some((title) => title !== pattern) ? answer.examples : [];
  }

  function insert(text: string): void {
    if (!element) return;
    element.focus();
    element.setRangeText(text, element.selectionStart ?? 0, element.selectionEnd ?? 0, 'end');
    oninput();
  }

  /** A visit to the menu of placeholders, or to another window, is not leaving the field. */
  async function onfocusout(event: FocusEvent & { currentTarget: HTMLElement }): Promise<void> {
    const next = event.relatedTarget instanceof Node ? event.relatedTarget : document.activeElement;
    if (gesture === null || event.currentTarget.contains(next)) return;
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
    onkeydown,
    dir: 'auto',
    'data-applied': '',
  } as const);
</script>

<div {onfocusout}>
  <Field {label} error={saving.error}>
    {#snippet aside()}
      {#if name === 'title'}<PlaceholderMenu oninsert={insert} />{/if}
    {/snippet}
    {#snippet children(control)}
      {#if name === 'title'}
        <input bind:this={element} {...control} {...attributes} />
      {:else}
        <textarea bind:this={element} {...control} {...attributes}></textarea>
      {/if}
    {/snippet}
  </Field>
  {#if typed !== null && examples.length > 0}
    {@const more = grid.selection.ids.length - examples.length}
    <ul class="small muted" aria-label="Preview">
      {#each examples as example, index (index)}<li class="truncated" dir="auto">
          {example || 'Untitled'}
        </li>{/each}
      {#if more > 0}<li>and {more.toLocaleString('en')} more</li>{/if}
    </ul>
  {/if}
</div>

<style>
  ul {
    margin-top: 6px;
    padding-left: 7px;
    border-left: 2px solid var(--line-strong);
  }
  textarea {
    min-height: 50px;
    max-height: 200px;
    field-sizing: content;
    resize: none;
  }
</style>
