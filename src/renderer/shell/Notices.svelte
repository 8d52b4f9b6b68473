<script lang="ts">
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';

  const { main, welcome, feedback } = useServices();
  const { account } = $derived(main);
  let keychainNoted = $state(false);
</script>

<div class="notices">
  {#if account.status === 'revoked' && main.activity.wait?.reason !== 'sign-in'}
    <Banner severity="error">
      Flickr no longer accepts your sign-in. Your work is kept, and goes on once you sign in again.
      {#snippet actions()}<Button onclick={() => welcome.open()}>Sign in again</Button>{/snippet}
    </Banner>
  {/if}
  {#if account.keychainProblem && account.status === 'signed-in' && !keychainNoted}
    <Banner ondismiss={() => (keychainNoted = true)}>{account.keychainProblem}</Banner>
  {/if}
  {#each main.notices as { id, severity, message } (id)}
    <Banner {severity} ondismiss={() => feedback.attempt(request('app.dismissNotice', { id }))}>
      {message}
    </Banner>
  {/each}
</div>

<style>
  .notices {
    display: grid;
    flex: none;
    gap: 1px;
    max-height: 30vh;
    overflow: auto;
  }
</style>
