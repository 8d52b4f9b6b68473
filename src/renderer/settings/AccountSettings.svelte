<script lang="ts">
  import { askThenSignOut } from '../account/account-actions';
  import { request } from '../app/bridge';
  import FlickrLink from '../app/FlickrLink.svelte';
  import { useServices } from '../app/services';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import { Task } from '../ui/task.svelte';
  import SettingGroup from './SettingGroup.svelte';

  const services = useServices();
  const { main, welcome, panes } = services;
  const { account } = $derived(main);
  const signedIn = $derived(account.status === 'signed-in');
  const task = new Task();

  function signIn(): void {
    panes.dialog = null;
    welcome.open();
  }
</script>

<SettingGroup title={signedIn ? (account.member?.name ?? 'Signed in') : 'Not signed in'}>
  {#if signedIn}
    <p class="small"><FlickrLink link={{ to: 'photostream' }}>Open your photostream</FlickrLink></p>
    {#if account.keychainProblem}<Banner>{account.keychainProblem}</Banner>{/if}
    {#if !account.demo}
      <div><Button onclick={() => task.run(() => askThenSignOut(services))}>Sign out…</Button></div>
    {/if}
  {:else}
    <p class="small muted">You can prepare photos now, and sign in when they are ready.</p>
    <div><Button kind="primary" onclick={signIn}>Sign in…</Button></div>
  {/if}
</SettingGroup>
{#if !account.demo && (signedIn || account.others.length > 0)}
  <SettingGroup title="Other accounts">
    <p class="small muted">Each account has a library of its own.</p>
    <div class="row wrap">
      {#each account.others as { nsid, name } (nsid)}
        <Button onclick={() => task.run(() => request('account.switch', { nsid }))}>Switch to {name}</Button>
      {/each}
      <Button onclick={() => task.run(() => request('account.beginSignIn', { flow: 'code' }))}>
        Add another account…
      </Button>
    </div>
  </SettingGroup>
{/if}
<SettingGroup title="Demo">
  <p class="small muted">A stand-in for Flickr on this computer, with a library apart from yours.</p>
  <div>
    <Button onclick={() => task.run(() => request('account.setDemo', { on: !account.demo }))}>
      {account.demo ? 'Leave the demo' : 'Try the demo'}
    </Button>
  </div>
</SettingGroup>
<ErrorText message={task.error} />
