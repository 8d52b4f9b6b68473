<script lang="ts">
  import { count } from '../../shared/format';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';

  const { grid, actions } = useServices();
  const total = $derived(grid.listing.whole.ids.length);
  let text = $state('');
  let error = $state<string | null>(null);
  const close = (): boolean => (actions.askingPosition = false);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    const position = Number(text.replaceAll(',', ''));
    if (!Number.isInteger(position) || position < 1) {
      error = `Type a number from 1 to ${total}.`;
      return;
    }
    actions.moveAndFollow(position - 1);
    close();
  }
</script>

<Dialog title="Move {count(grid.selection.ids.length, 'photo')}" onclose={close} narrow>
  <form class="stack" {onsubmit}>
    <Field
      label="Position"
      {error}
      note={grid.showsDrafts
        ? '1 comes first in the album and on top of the photostream.'
        : '1 comes first in the album.'}
    >
      {#snippet children(control)}
        <input {...control} inputmode="numeric" placeholder="1 to {total}" bind:value={text} />
      {/snippet}
    </Field>
    <div class="row end">
      <Button onclick={close}>Cancel</Button>
      <Button kind="primary" type="submit">Move</Button>
    </div>
  </form>
</Dialog>
