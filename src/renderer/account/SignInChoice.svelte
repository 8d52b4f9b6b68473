<script lang="ts">
  import { request } from '../app/bridge';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import { Task } from '../ui/task.svelte';

  const { onchangekey }: { onchangekey: () => void } = $props();
  const starting = new Task();
  let flow = $state<'code' | 'loopback'>('code');

  function begin(chosen: typeof flow): void {
    if (starting.busy) return;
    flow = chosen;
    void starting.run(() => request('account.beginSignIn', { flow }));
  }
</script>

<p class="muted">
  Flickr opens in your browser and asks whether Proofsheet may upload and edit your photos. It then shows a
  short code to type here. Proofsheet never sees your password.
</p>
<Button kind="primary" large busy={starting.busy && flow === 'code'} onclick={() => begin('code')}>
  Sign in with a code
</Button>
<Button busy={starting.busy && flow === 'loopback'} onclick={() => begin('loopback')}>
  Let the browser hand it back
</Button>
<ErrorText message={starting.error} />
<p class="small"><Button kind="link" onclick={onchangekey}>Use another key</Button></p>
