<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import KeyRound from '@lucide/svelte/icons/key-round';
  import LogIn from '@lucide/svelte/icons/log-in';
  import SearchX from '@lucide/svelte/icons/search-x';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import WifiOff from '@lucide/svelte/icons/wifi-off';
  import type { Trouble } from '../../shared/explore-contract';
  import { formatDuration } from '../../shared/format';
  import { request } from '../app/bridge';
  import FlickrLink from '../app/FlickrLink.svelte';
  import { useServices } from '../app/services';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { Task } from '../ui/task.svelte';

  interface Props {
    trouble: Trouble;
    /** There is nothing else to show, so it takes the whole view. */
    alone?: boolean;
    note?: string;
    busy?: boolean;
    /** Whether to retry unasked, when a wait ends or the connection may be back. */
    automatic?: boolean;
    onretry: () => void;
  }

  const LOOKS = {
    offline: { icon: WifiOff, title: 'You seem to be offline' },
    wait: { icon: Clock, title: 'Waiting for Flickr' },
    'no-key': { icon: KeyRound, title: 'An API key is needed' },
    'sign-in': { icon: LogIn, title: 'Not signed in' },
    refused: { icon: SearchX, title: 'Nothing to show' },
    failed: { icon: TriangleAlert, title: 'This could not be loaded' },
  };
  const KEY_ADVICE =
    'Flickr issues keys to Pro accounts. With one, there is no need to sign in. The demo needs none.';
  const OFFLINE_RETRY = 15_000;

  const { trouble, alone = false, note, busy = false, automatic = true, onretry }: Props = $props();
  const { welcome, feedback } = useServices();
  const { icon, title } = $derived(LOOKS[trouble.kind]);
  const text = $derived(
    [trouble.message, trouble.kind === 'no-key' && alone && KEY_ADVICE, note].filter(Boolean).join(' '),
  );
  const startingDemo = new Task();
  let now = $state(Date.now());
  const left = $derived(Math.max(0, (trouble.until ?? 0) - now));

  $effect(() => {
    if (trouble.until === null) return;
    now = Date.now();
    const timer = setInterval(() => (now = Date.now()), 1000);
    return () => clearInterval(timer);
  });

  $effect(() => {
    if (!automatic || (trouble.until === null && trouble.kind !== 'offline')) return;
    const timer = setTimeout(
      onretry,
      trouble.until === null ? OFFLINE_RETRY : trouble.until - Date.now() + 50,
    );
    return () => clearTimeout(timer);
  });

  function tryDemo(): void {
    void startingDemo.run(() => feedback.attempt(request('account.setDemo', { on: true })));
  }
</script>

<svelte:window ononline={() => automatic && trouble.kind === 'offline' && onretry()} />

{#snippet actions()}
  {#if trouble.kind === 'wait' && (left > 0 || automatic)}
    <span class="countdown muted" role="timer">
      {left > 0 ? `${automatic ? 'Next try' : 'Possible again'} in ${formatDuration(left)}` : 'Trying…'}
    </span>
  {:else if trouble.kind === 'no-key'}
    <Button kind={alone ? 'primary' : 'plain'} onclick={() => welcome.open()}>Enter a key</Button>
    <Button busy={startingDemo.busy} onclick={tryDemo}>Try the demo</Button>
  {:else if trouble.kind === 'sign-in'}
    <Button kind={alone ? 'primary' : 'plain'} onclick={() => welcome.open()}>Sign in</Button>
  {:else if trouble.kind !== 'refused'}
    <Button {busy} onclick={onretry}>Try again</Button>
  {/if}
{/snippet}

{#if alone}
  <div class="alone" role="status">
    <EmptyState {icon} {title} {text}>{@render actions()}</EmptyState>
    {#if trouble.kind === 'no-key'}<FlickrLink link={{ to: 'api-key' }}>
        Get a key from Flickr
      </FlickrLink>{/if}
  </div>
{:else}
  {@const failed = trouble.kind === 'failed' || trouble.kind === 'refused'}
  <Banner severity={failed ? 'error' : 'info'} icon={failed ? undefined : icon} {actions}>{text}</Banner>
{/if}

<style>
  .alone {
    display: grid;
    flex: 1;
    place-content: center;
    justify-items: center;
  }
  .countdown {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
</style>
