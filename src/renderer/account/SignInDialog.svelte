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
    <CodeForm {signIn} />
  </Dialog>
{/if}
