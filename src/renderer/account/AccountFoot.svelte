<script lang="ts">
  import Settings from '@lucide/svelte/icons/settings';
  import Users from '@lucide/svelte/icons/users';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import { keysOf } from '../commands/table';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import MenuButton from '../ui/MenuButton.svelte';
  import { Task } from '../ui/task.svelte';
  import { askThenSignOut } from './account-actions';

  const services = useServices();
  const { main, welcome, panes } = services;
  const { account } = $derived(main);
  const leaving = new Task();

  const accounts = $derived([
    [
      ...(account.member ? [{ label: account.member.name, checked: true, run: () => {} }] : []),
      ...account.others.map(({ nsid, name }) => ({
        label: name,
        checked: false,
        run: () => leaving.run(() => request('account.switch', { nsid })),
      })),
    ],
    [
      {
        label: 'Add another account…',
        run: () => leaving.run(() => request('account.beginSignIn', { flow: 'code' })),
      },
    ],
  ]);
</script>

<section class="stack" aria-label="Account">
  {#if account.demo}
    <div class="demo small">
      <p class="row">
        <strong>Demo</strong>
        <Button kind="link" onclick={() => leaving.run(() => request('account.setDemo', { on: false }))}>
          Leave the demo
        </Button>
      </p>
      <p>Nothing leaves this computer.</p>
    </div>
  {/if}
  <div class="row">
    <div class="grow">
      {#if account.status === 'signed-in'}
        <p class="name truncated" title={account.member?.name}>{account.member?.name ?? 'Signed in'}</p>
        {#if !account.demo}
          <p class="small">
            <Button kind="link" onclick={() => leaving.run(() => askThenSignOut(services))}>Sign out</Button>
          </p>
        {/if}
      {:else}
        <p class="name truncated muted">Not signed in</p>
        <p class="small"><Button kind="link" onclick={() => welcome.open()}>Sign in</Button></p>
      {/if}
    </div>
    {#if !account.demo && (account.status === 'signed-in' || account.others.length > 0)}
      <MenuButton label="Switch account" icon={Users} groups={accounts} iconOnly />
    {/if}
    <IconButton
      icon={Settings}
      label="Settings"
      keys={keysOf('settings')}
      onclick={() => (panes.dialog = 'settings')}
    />
  </div>
  <ErrorText message={leaving.error} />
</section>

<style>
  section {
    gap: 8px;
    align-content: center;
    min-height: 60px;
    padding: 8px 8px 8px 16px;
    border-top: 1px solid var(--line);
  }
  section > .row {
    gap: 0;
  }
  .name {
    font-weight: 500;
  }
  .demo {
    display: grid;
    gap: 3px;
    justify-items: start;
    margin-left: -8px;
    padding: 8px;
    border-radius: var(--radius);
    background: var(--accent-wash);
  }
  strong {
    padding: 1px 7px;
    border-radius: 9px;
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
