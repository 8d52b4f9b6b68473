<script lang="ts">
  import { untrack } from 'svelte';
  import { count } from '../../shared/format';
  import type { ReplacePreview } from '../../shared/library-contract';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import Field from '../ui/Field.svelte';
  import Switch from '../ui/Switch.svelte';
  import { Task } from '../ui/task.svelte';
  import { differenceOf } from './difference';
  import { describeEstimate } from './estimate-text';
  import { Preview } from './preview.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { grid, history, feedback } = useServices();
  const selected = grid.listing.order.arrange(grid.selection.ids);
  const shown = Array.from(grid.listing.value.ids);
  const preview = new Preview<ReplacePreview>();
  const replacing = new Task();
  let onlySelected = $state(selected.length > 0);
  let find = $state('');
  let replacement = $state('');
  let matchCase = $state(false);
  const within = $state({ title: true, description: true });
  const asked = $derived({
    ids: onlySelected ? selected : shown,
    find,
    replacement,
    matchCase,
    fields: (['title', 'description'] as const).filter((name) => within[name]),
  });
  const changing = $derived(preview.value?.photos ?? 0);

  $effect(() => {
    const args = asked;
    untrack(() => preview.update(async () => (args.find ? request('photos.previewReplace', args) : null)));
  });

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    // The preview is the only warning, so nothing is replaced that it has not shown.
    if (!preview.current || changing === 0) return;
    const message = `Replaced text in ${count(changing, 'photo')}.`;
    if (!(await replacing.run(() => request('photos.replace', asked)))) return;
    feedback.show({ message, action: { label: 'Undo', run: () => history.undo() } });
    onclose();
  }
</script>

<Dialog title="Find and replace" {onclose}>
  <form class="stack" {onsubmit}>
    <div class="pair">
      <Field label="Find">
        {#snippet children(control)}<input {...control} dir="auto" bind:value={find} />{/snippet}
      </Field>
      <Field label="Replace with">
        {#snippet children(control)}<input {...control} dir="auto" bind:value={replacement} />{/snippet}
      </Field>
    </div>
    <Field label="Look in" inline>
      {#snippet children(control)}
        <select {...control} bind:value={onlySelected}>
          {#if selected.length > 0}<option value={true}>
              {count(selected.length, 'selected photo')}
            </option>{/if}
          <option value={false}>{count(shown.length, 'photo')} in this view</option>
        </select>
      {/snippet}
    </Field>
    <div class="switches row wrap">
      <Switch label="Titles" checked={within.title} onchange={(on) => (within.title = on)} />
      <Switch
        label="Descriptions"
        checked={within.description}
        onchange={(on) => (within.description = on)}
      />
      <Switch label="Match case" checked={matchCase} onchange={(on) => (matchCase = on)} />
    </div>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (a list that scrolls must be reachable by keyboard) -->
    <ul tabindex="0" class="small" aria-label="Preview">
      {#each preview.value?.examples ?? [] as { id, field, before, after } (`${id} ${field}`)}
        {@const { lead, removed, added, tail } = differenceOf(before, after)}
        <li>
          <span class="muted">{field === 'title' ? 'Title' : 'Description'}</span>
          <span class="selectable" dir="auto">{lead}<del>{removed}</del><ins>{added}</ins>{tail}</span>
        </li>
      {/each}
    </ul>
    <p class="small muted" role="status">
      {preview.value ? describeEstimate(preview.value) : 'Changes show here before they are made.'}
    </p>
    <ErrorText message={replacing.error ?? preview.error} />
    <div class="row end">
      <Button onclick={onclose}>Cancel</Button>
      <Button kind="primary" type="submit" disabled={changing === 0} busy={replacing.busy}>
        {changing > 0 ? `Replace in ${count(changing, 'photo')}` : 'Replace'}
      </Button>
    </div>
  </form>
</Dialog>

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
  }
  .switches {
    gap: 8px 20px;
  }
  ul {
    height: clamp(120px, 28vh, 300px);
    padding: 4px 8px;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--field);
  }
  li {
    display: grid;
    grid-template-columns: 76px minmax(0, 1fr);
    padding: 3px 0;
  }
  del {
    background: var(--danger-wash);
    color: var(--danger);
  }
  ins {
    background: var(--accent-wash);
    font-weight: 600;
    text-decoration: none;
  }
  del + ins {
    margin-left: 4px;
  }
</style>
