<script lang="ts">
  import { untrack } from 'svelte';
  import { roundDegrees } from '../../shared/coordinates';
  import type { Place } from '../../shared/fields';
  import type { Zone } from '../../shared/settings';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';
  import { changeSettings } from './place-actions';

  interface Props {
    /** With a name, it is one of the user's zones, to be changed. */
    centre: Place & Partial<Zone>;
    onclose: () => void;
  }

  const USUAL_RADIUS = 300;
  const { centre, onclose }: Props = $props();
  const { main } = useServices();
  const saving = new Task();
  const given = untrack(() => centre);
  const others = main.settings.zones.filter((zone) => zone !== given);
  let name = $state(given.name ?? (others.length === 0 ? 'Home' : `Zone ${others.length + 1}`));
  let radius = $state(Math.max(10, Math.round(given.radius ?? USUAL_RADIUS)));

  async function save(zones: Zone[]): Promise<void> {
    if (await saving.run(() => changeSettings({ zones }))) onclose();
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void save([
      ...others,
      { name: name.trim(), lat: roundDegrees(given.lat), lon: roundDegrees(given.lon), radius },
    ]);
  }
</script>

<Dialog title="Private zone" narrow {onclose}>
  <form class="stack" {onsubmit}>
    <p class="muted">Photos inside it go up with no location. The zone itself stays on this computer.</p>
    <Field label="Name">
      {#snippet children(control)}<input {...control} maxlength="100" bind:value={name} />{/snippet}
    </Field>
    <Field label="Radius in metres" error={saving.error}>
      {#snippet children(control)}<input
          {...control}
          type="number"
          min="10"
          required
          bind:value={radius}
        />{/snippet}
    </Field>
    <div class="row">
      {#if given.name !== undefined}<Button kind="danger" onclick={() => save(others)}>Remove</Button>{/if}
      <span class="grow"></span>
      <Button onclick={onclose}>Cancel</Button>
      <Button kind="primary" type="submit" disabled={!name.trim()}>Save</Button>
    </div>
  </form>
</Dialog>
