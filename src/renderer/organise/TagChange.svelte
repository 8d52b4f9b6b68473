<script lang="ts">
  import { untrack } from 'svelte';
  import { count } from '../../shared/format';
  import type { Estimate } from '../../shared/library-contract';
  import { request } from '../app/bridge';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';
  import { describeEstimate } from './estimate-text';
  import { Preview } from './preview.svelte';

  interface Props {
    from: string[];
    removing: boolean;
    /** With what was done, or null if the user went back. */
    ondone: (message: string | null) => void;
  }

  const { from, removing, ondone }: Props = $props();
  const preview = new Preview<Estimate>();
  const saving = new Task();
  let name = $state(untrack(() => from[0] ?? ''));
  const asked = $derived({ from, to: removing ? null : name });
  const subject = $derived(from.length === 1 ? `“${from[0]}”` : count(from.length, 'tag'));
  const verb = $derived(removing ? 'Remove' : from.length > 1 ? 'Merge' : 'Rename');
  const changing = $derived(preview.value?.photos ?? 0);

  $effect(() => {
    const args = asked;
    untrack(() => preview.update(async () => (args.to === '' ? null : request('tags.previewRename', args))));
  });

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!preview.current || changing === 0) return;
    const message = `${verb}d ${subject} on ${count(changing, 'photo')}.`;
    if (await saving.run(() => request('tags.rename', asked))) ondone(message);
  }

  function takeFocus(form: HTMLElement): void {
    form.querySelector<HTMLElement>('input, button')?.focus();
    form.querySelector('input')?.select();
  }
</script>

<form class="stack" {onsubmit} {@attach takeFocus}>
  {#if removing}
    <p>Remove {subject} from every photo?</p>
  {:else}
    <Field label="{verb} {subject} {from.length > 1 ? 'into' : 'to'}">
      {#snippet children(control)}<input {...control} dir="auto" bind:value={name} />{/snippet}
    </Field>
  {/if}
  <ErrorText message={saving.error ?? preview.error} />
  <div class="row">
    <p class="grow small muted" role="status">{preview.value ? describeEstimate(preview.value) : ''}</p>
    <Button onclick={() => ondone(null)}>Back</Button>
    <Button kind={removing ? 'danger' : 'primary'} type="submit" disabled={changing === 0} busy={saving.busy}>
      {verb}
    </Button>
  </div>
</form>
