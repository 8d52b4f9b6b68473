<script lang="ts">
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import { Task } from '../ui/task.svelte';
  import CodeForm from './CodeForm.svelte';
  import KeyForm from './KeyForm.svelte';
  import SignInChoice from './SignInChoice.svelte';
  import WelcomeArt from './WelcomeArt.svelte';

  const { main, welcome, feedback } = useServices();
  const { account } = $derived(main);
  const switching = new Task();
  let changingKey = $state(false);
  const needsKey = $derived(account.status === 'no-key' || changingKey);

  $effect(() => {
    if (account.status === 'signed-in') welcome.close();
  });

  function notNow(): void {
    if (account.signIn) void feedback.attempt(request('account.cancelSignIn', {}));
    welcome.close();
  }
</script>

<main>
  <div class="sheet">
    <div class="pitch stack">
      <WelcomeArt />
      <h1>Proofsheet</h1>
      <p class="lead">
        Drop a shoot in, drag it into order, tag it and place it. Flickr gets each photo once, in that order.
      </p>
      <div class="row wrap">
        <Button
          large
          busy={switching.busy}
          onclick={() => switching.run(() => request('account.setDemo', { on: !account.demo }))}
        >
          {account.demo ? 'Leave the demo' : 'Try the demo'}
        </Button>
        <Button large kind="quiet" onclick={notNow}>Not now</Button>
      </div>
      <ErrorText message={switching.error} />
      <p class="small muted">
        The demo needs no key and no network. You can also drop photos here, prepare them, and sign in when
        they are ready.
      </p>
    </div>
    <section class="card stack" aria-labelledby="sign-in-step">
      <div>
        <p class="small muted">Step {needsKey && !account.signIn ? 1 : 2} of 2</p>
        <h2 id="sign-in-step">
          {needsKey && !account.signIn ? 'Connect your Flickr account' : 'Sign in to Flickr'}
        </h2>
      </div>
      {#if account.signIn}
        <CodeForm signIn={account.signIn} />
      {:else if needsKey}
        <KeyForm ondone={() => (changingKey = false)} cancellable={account.status !== 'no-key'} />
      {:else}
        <SignInChoice onchangekey={() => (changingKey = true)} />
      {/if}
      {#if account.keychainProblem}<div class="small"><Banner>{account.keychainProblem}</Banner></div>{/if}
    </section>
  </div>
</main>

<style>
  main {
    --banner-radius: var(--radius);
    display: grid;
    height: 100%;
    padding: 24px 40px;
    overflow: auto;
  }
  .sheet {
    display: grid;
    grid-template-columns: minmax(0, 340px) minmax(0, 420px);
    gap: 56px;
    align-items: center;
    margin: auto;
  }
  h1 {
    margin-top: 12px;
    font-size: 30px;
    font-weight: 650;
    line-height: 1.1;
    letter-spacing: -0.02em;
  }
  .lead {
    margin-bottom: 6px;
    font-size: 15px;
  }
  .card {
    padding: 24px;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--panel);
  }
  h2 {
    font-size: 17px;
    font-weight: 600;
  }
</style>
