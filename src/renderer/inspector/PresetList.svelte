<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { count } from '../../shared/format';
  import type { Preset } from '../../shared/settings';
  import type { SelectionSummary } from '../../shared/views';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { Task } from '../ui/task.svelte';
  import { describePreset, editOf, sameName, withPreset } from './presets';
  import SavePresetDialog from './SavePresetDialog.svelte';

  const { summary }: { summary: SelectionSummary } = $props();
  const { main, inspection, feedback } = useServices();
  const task = new Task();
  let naming = $state(false);
  const store = (presets: Preset[]): Promise<undefined> =>
    request('app.changeSettings', { changes: { presets } });

  async function apply(preset: Preset): Promise<void> {
    const message = `Applied “${preset.name}” to ${count(summary.count, 'photo')}.`;
    if (await task.run(() => inspection.edit(editOf(preset)))) feedback.show({ message });
  }

  async function remove(preset: Preset): Promise<void> {
    if (!(await task.run(() => store(main.settings.presets.filter((other) => !sameName(other, preset))))))
      return;
    feedback.show({
      message: `Deleted the preset “${preset.name}”.`,
      action: {
        label: 'Undo',
        run: () => feedback.attempt(store(withPreset(main.settings.presets, preset))),
      },
    });
  }
</script>

<div class="row small muted">
  <span class="grow">Presets</span>
  <Button kind="link" onclick={() => (naming = true)}>Save as a preset…</Button>
</div>
<ul aria-label="Presets">
  {#each main.settings.presets as preset (preset.name)}
    {@const lines = describePreset(preset)}
    <li class="row">
      <button
        type="button"
        class="grow"
        aria-label="Apply “{preset.name}”"
        title={lines.join('\n')}
        onclick={() => apply(preset)}
      >
        <span class="truncated">{preset.name}</span>
        <span class="truncated small muted">{lines.join(' · ')}</span>
      </button>
      <IconButton icon={Trash2} label="Delete “{preset.name}”" small onclick={() => remove(preset)} />
    </li>
  {/each}
</ul>
<ErrorText message={task.error} />
{#if naming}<SavePresetDialog {summary} onclose={() => (naming = false)} />{/if}

<style>
  li {
    gap: 4px;
    margin-top: 6px;
  }
  button {
    display: grid;
    padding: 4px 8px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--raised);
    text-align: left;
  }
  button:hover {
    background-image: linear-gradient(var(--hover), var(--hover));
  }
</style>
