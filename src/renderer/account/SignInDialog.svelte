<script lang="ts">
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Dialog from '../ui/Dialog.svelte';
  import CodeForm from './CodeForm.svelte';

  const { main, feedback } = useServices();
  const { signIn } = $derived(main.account);
</script>

{#if signIn}
  <Dialog
    title={signIn.permission === 'delete' ? 'Allow Proofsheet to delete' : 'Sign in to Flickr'}
    onclose={() => feedback.attempt(request('account.cancelSignIn', {}))}
  >
    {#if signIn.permission !== 'delete' && main.account.status === 'signed-in'}
      <p>The account that your browser is signed in to on Flickr is the one that is added.</p>
    {/if}
    <CodeForm {signIn} />
  </Dialog>
{/if}
