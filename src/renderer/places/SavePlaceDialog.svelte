<script lang="ts">
  import { formatCoordinates, roundDegrees } from '../../shared/coordinates';
  import type { Place } from '../../shared/fields';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';
  import { changeSettings } from './place-actions';

  const { place, onclose }: { place: Place; onclose: () => void } = $props();
  const { main } = useServices();
  const saving = new Task();
  let name = $state('');
  const others = $derived(
    main.settings.savedPlaces.filter((saved) => saved.name.toLowerCase() !== name.trim().toLowerCase()),
  );
  const replaces = $derived(others.length < main.settings.savedPlaces.length);

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const saved = { name: name.trim(), lat: roundDegrees(place.lat), lon: roundDegrees(place.lon) };
    if (await saving.run(() => changeSettings({ savedPlaces: [...others, saved] }))) onclose();
  }
</script>

<Dialog title="Save this place" narrow {onclose}>
  <form class="stack" {onsubmit}>
    <Field
      label="Name"
      error={saving.error}
      note="Type it in the Location field to get {formatCoordinates(place)}."
    >
      {#snippet children(control)}<input {...control} maxlength="100" bind:value={name} />{/snippet}
    </Field>
    <div class="row end">
      <Button onclick={onclose}>Cancel</Button>
      <Button kind="primary" type="submit" disabled={!name.trim()}>{replaces ? 'Replace' : 'Save'}</Button>
    </div>
  </form>
</Dialog>
