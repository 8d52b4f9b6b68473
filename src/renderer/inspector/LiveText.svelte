<script lang="ts">
  import { untrack } from 'svelte';
  import { count } from '../../shared/format';
  import type { SelectionSummary } from '../../shared/views';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import { hasCommandKey, shortcutLabel } from '../app/keys';
  import { BIG_JOB_CALLS } from '../organise/estimate-text';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';
  import PlaceholderMenu from './PlaceholderMenu.svelte';

  interface Props {
    name: 'title' | 'description';
    label: string;
    summary: SelectionSummary;
  }

  /** Reading the photos back takes a few calls too. */
  const HOLD_FROM = BIG_JOB_CALLS - 10;
  const { name, label, summary }: Props = $props();
  const shared = $derived(summary.values[name]);
  const { grid, inspection, history } = useServices();
  const saving = new Task();
  let element = $state<HTMLInputElement | HTMLTextAreaElement>();
  /** While there is typed text, echoes from the main process are not shown: they may lag behind it. */
  let typed = $state<string | null>(null);
  /** The first few titles that the typed pattern gave. */
  let examples = $state.raw<string[]>([]);
  let gesture: string | null = null;
  /** Text for a big job waits until it is whole, so that the question about it does not interrupt the typing. */
  let held = $state<'typing' | 'declined' | null>(null);
  const applyKey = $derived(name === 'title' ? 'Enter' : shortcutLabel('Mod+Enter'));
  const note = $derived(
    held && `${applyKey} applies it to ${count(summary.count, 'photo')}, and Esc drops it.`,
  );
  const value = $derived(typed ?? (shared.mixed ? '' : shared.value));
  const placeholder = $derived(shared.mixed && typed === null ? 'Mixed' : '');

  $effect(() => {
    void [grid.selection.ids, history.stepsTaken];
    typed = gesture = held = saving.error = null;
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
    typed = text;
    if (summary.published >= HOLD_FROM) held = 'typing';
    else void send(text, (gesture ??= crypto.randomUUID()));
  }

  function send(text: string, id: string): Promise<boolean> {
    return saving.run(() =>
      name === 'title' ? retitle(text, id) : inspection.edit({ description: text }, id),
    );
  }

  async function sendHeld(): Promise<boolean> {
    const text = typed ?? '';
    held = null;
    const sent = await send(text, crypto.randomUUID());
    if (sent) await inspection.refresh();
    if (typed !== text) return false;
    if (sent) typed = null;
    else held = 'declined';
    return sent;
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
    if (event.currentTarget.contains(next)) return;
    if (held === 'typing') await sendHeld();
    if (gesture === null) return;
    gesture = null;
    await inspection.refresh();
    if (gesture === null && !saving.error) typed = null;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const finishes = event.key === 'Enter' && (name === 'title' || hasCommandKey(event));
    if (held && finishes) void sendHeld().then((sent) => sent && grid.viewport.focus());
    else if (held && event.key === 'Escape') typed = held = null;
    else if (finishes || event.key === 'Escape') grid.viewport.focus();
  }

  const attributes = $derived({
    placeholder,
    oninput,
    onkeydown,
    dir: 'auto',
    spellcheck: true,
    'data-applied': held ? undefined : '',
  } as const);
</script>

<div {onfocusout}>
  <Field {label} error={saving.error} {note}>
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
