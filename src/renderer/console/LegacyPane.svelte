<script lang="ts">
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import { onMount } from 'svelte';
  import type { Permission } from '../../shared/account';
  import type { LegacyState } from '../../shared/explore-contract';
  import { request } from '../app/bridge';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import { Task } from '../ui/task.svelte';
  import { bench } from './bench.svelte';
  import FormatChoice from './FormatChoice.svelte';
  import Outcome from './Outcome.svelte';

  const caller = bench.legacyCaller;
  const task = new Task();
  let flow = $state.raw<LegacyState>({ hasFrob: false, grant: null, exchanged: false });
  let permission = $state<Permission>('read');
  let miniToken = $state('');

  $effect(() => {
    if (caller.answer) flow = caller.answer.legacy;
  });
  onMount(() => void task.run(async () => (flow = await request('console.legacyState', {}))));

  function call(name: string, args: Record<string, string> = {}): void {
    void caller.send({ method: `flickr.auth.${name}`, args, signing: 'legacy', format: bench.format });
  }
  const isCalling = (name: string): boolean => caller.busy && caller.call?.method === `flickr.auth.${name}`;

  function openLogin(kind: 'frob' | 'mini'): void {
    void task.run(() => request('console.legacyLogin', { flow: kind, permission }));
  }

  function forget(): void {
    caller.answer = null;
    void task.run(async () => (flow = await request('console.legacyForget', {})));
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    call('getFullToken', { mini_token: miniToken.trim() });
  }
</script>

<h2>Legacy sign-in</h2>
<Banner>
  Flickr has refused new legacy logins since 2017, so expect these steps to fail there. They work in the demo.
</Banner>
<div class="row wrap">
  <select aria-label="Permission to ask for" bind:value={permission}>
    <option value="read">Ask to read</option>
    <option value="write">Ask to write</option>
    <option value="delete">Ask to delete</option>
  </select>
  <FormatChoice />
</div>

<div class="step" role="group" aria-label="With a frob">
  <h3>With a frob</h3>
  <div class="row wrap">
    <Button busy={isCalling('getFrob')} onclick={() => call('getFrob')}>1. Get a frob</Button>
    <Button disabled={!flow.hasFrob} onclick={() => openLogin('frob')}>
      2. Log in <ExternalLink size={12} />
    </Button>
    <Button disabled={!flow.hasFrob} busy={isCalling('getToken')} onclick={() => call('getToken')}>
      3. Get the token
    </Button>
  </div>
</div>
<form class="step" aria-label="With a mini token" {onsubmit}>
  <h3>Or with a mini token</h3>
  <div class="row wrap">
    <Button onclick={() => openLogin('mini')}>1. Log in <ExternalLink size={12} /></Button>
    <input aria-label="Mini token" placeholder="123-456-789" required maxlength="40" bind:value={miniToken} />
    <Button type="submit" busy={isCalling('getFullToken')}>2. Get the full token</Button>
  </div>
</form>
<div class="step" role="group" aria-label="The token">
  <h3>The token</h3>
  <p class:muted={!flow.grant} role="status">
    {#if flow.grant}
      Holding a token with {flow.grant.permission} permission for <bdi>{flow.grant.member}</bdi>, until you
      quit.
      {flow.exchanged
        ? 'Flickr exchanged it for an OAuth token, which was not kept.'
        : 'Calls signed with “Legacy api_sig” use it.'}
    {:else}
      None yet. It is never shown or stored.
    {/if}
  </p>
  <div class="row wrap">
    <Button disabled={!flow.grant} busy={isCalling('checkToken')} onclick={() => call('checkToken')}>
      Check it
    </Button>
    <Button
      disabled={!flow.grant}
      busy={isCalling('oauth.getAccessToken')}
      onclick={() => call('oauth.getAccessToken')}
    >
      Exchange for OAuth
    </Button>
    <Button kind="quiet" disabled={!flow.grant} onclick={forget}>Forget it</Button>
  </div>
</div>
<ErrorText message={task.error} />
<Outcome {caller} />

<style>
  .step {
    display: grid;
    gap: 6px;
  }
  h3 {
    font-size: 13px;
    font-weight: 600;
  }
  select {
    width: auto;
  }
  form input {
    width: 116px;
  }
</style>
