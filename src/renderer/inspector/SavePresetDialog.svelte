<script lang="ts">
  import type { SelectionSummary } from '../../shared/views';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';
  import { describePreset, presetFrom, sameName, withPreset } from './presets';

  const { summary, onclose }: { summary: SelectionSummary; onclose: () => void } = $props();
  const { main } = useServices();
  const saving = new Task();
  let name = $state('');
  const preset = $derived(presetFrom(name, summary));
  const lines = $derived(describePreset(preset));
  const replaces = $derived(main.settings.presets.some((other) => sameName(other, preset)));

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const presets = withPreset(main.settings.presets, preset);
    if (await saving.run(() => request('app.changeSettings', { changes: { presets } }))) onclose();
  }
</script>

<Dialog title="Save a preset" {onclose} narrow>
  <form class="stack" {onsubmit}>
    <Field label="Name" error={saving.error} note={replaces ? 'A preset has this name already.' : null}>
      {#snippet children(control)}<input {...control} maxlength="60" bind:value={name} />{/snippet}
    </Field>
    <ul class="selectable">
      {#each lines as line (line)}<li>{line}</li>{:else}<li>
          These photos share no tags, licence or privacy.
        </li>{/each}
    </ul>
    <p class="small muted">
      It holds what all the selected photos share. Applying it adds to a photo’s own tags.
    </p>
    <div class="row end">
      <Button onclick={onclose}>Cancel</Button>
      <Button kind="primary" type="submit" disabled={!preset.name || lines.length === 0}>
        {replaces ? 'Replace' : 'Save'}
      </Button>
    </div>
  </form>
</Dialog>
