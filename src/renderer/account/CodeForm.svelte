<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Copy from '@lucide/svelte/icons/copy';
  import type { SignInProgress } from '../../shared/account';
  import { request } from '../app/bridge';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';

  const { signIn }: { signIn: SignInProgress } = $props();
  const finishing = new Task();
  const helping = new Task();
  let code = $state('');
  let copied = $state(false);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void finishing.run(() => request('account.finishSignIn', { code: code.trim() }));
  }

  async function copy(): Promise<void> {
    copied = await helping.run(() => request('account.copySignInAddress', {}));
  }
</script>

<form class="stack" {onsubmit}>
  <p class="muted">
    {#if signIn.permission === 'delete'}Deleting from Flickr needs a permission that you have not given yet.{/if}
    {#if signIn.flow === 'code'}
      Agree on the Flickr page in your browser, then type the code that it shows.
    {:else}
      Agree on the Flickr page in your browser. The sign-in then finishes by itself.
    {/if}
  </p>
  {#if signIn.guidance}<Banner>{signIn.guidance}</Banner>{/if}
  <Field label="Code" error={finishing.error} note="The whole address that the browser ends on works too.">
    {#snippet children(control)}
      <input
        {...control}
        required
        autocomplete="off"
        placeholder="123-456-789"
        bind:value={code}
        {@attach (input) => input.focus()}
      />
    {/snippet}
  </Field>
  <div class="row">
    <Button kind="primary" type="submit" busy={finishing.busy}>Finish signing in</Button>
    <Button onclick={() => helping.run(() => request('account.cancelSignIn', {}))}>Cancel</Button>
  </div>
  <div class="row wrap small">
    <span class="muted" role="status">
      {copied ? 'Copied. Paste it into a browser.' : 'No browser opened?'}
    </span>
    <Button kind="link" icon={copied ? Check : Copy} onclick={copy}>Copy the address</Button>
  </div>
  <ErrorText message={helping.error} />
</form>
