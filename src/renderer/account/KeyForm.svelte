<script lang="ts">
  import { request } from '../app/bridge';
  import FlickrLink from '../app/FlickrLink.svelte';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';

  const { ondone, cancellable }: { ondone: () => void; cancellable: boolean } = $props();
  const { main } = useServices();
  const checking = new Task();
  let key = $state('');
  let secret = $state('');

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (await checking.run(() => request('account.setKey', { key: key.trim(), secret: secret.trim() })))
      ondone();
  }
</script>

<form class="stack" {onsubmit}>
  <p class="muted">
    Proofsheet comes with no API key, so it uses one of your own. Flickr issues them to Pro accounts only.
    Apply for a non-commercial key, then copy the key and its secret here.
  </p>
  <p><FlickrLink link={{ to: 'api-key' }}>Get a key from Flickr</FlickrLink></p>
  <Field label="API key">
    {#snippet children(control)}
      <input {...control} required autocomplete="off" bind:value={key} />
    {/snippet}
  </Field>
  <Field
    label="API secret"
    note={main.account.keychainProblem ? null : 'Kept in your system’s keychain, and never in a file.'}
  >
    {#snippet children(control)}
      <input {...control} required type="password" autocomplete="off" bind:value={secret} />
    {/snippet}
  </Field>
  <ErrorText message={checking.error} />
  <div class="row">
    <Button kind="primary" type="submit" busy={checking.busy}>Check the key</Button>
    {#if cancellable}<Button kind="quiet" onclick={ondone}>Keep the present key</Button>{/if}
  </div>
</form>
