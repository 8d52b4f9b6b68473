<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import WifiOff from '@lucide/svelte/icons/wifi-off';
  import type { Wait, WaitReason } from '../../shared/activity';
  import { formatDuration } from '../../shared/format';
  import FlickrLink from '../app/FlickrLink.svelte';
  import { useServices } from '../app/services';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';

  const NEED_THE_USER: WaitReason[] = ['sign-in', 'account-full', 'geo-setting', 'disk'];
  const { wait }: { wait: Wait } = $props();
  const { uploader, welcome } = useServices();
  const needsUser = $derived(NEED_THE_USER.includes(wait.reason));
  const until = $derived(wait.until);
  let now = $state(Date.now());

  $effect(() => {
    if (until === null) return;
    now = Date.now();
    const timer = setInterval(() => (now = Date.now()), 1000);
    return () => clearInterval(timer);
  });
</script>

<Banner
  severity={needsUser ? 'error' : 'info'}
  icon={wait.reason === 'offline' ? WifiOff : needsUser ? undefined : Clock}
>
  {wait.message}
  {#snippet actions()}
    {#if until !== null}
      <span class="countdown muted" role="timer">
        {until > now ? `Next try in ${formatDuration(until - now)}` : 'Trying…'}
      </span>
    {/if}
    {#if wait.reason === 'geo-setting'}<FlickrLink link={{ to: 'geo-privacy' }}>
        Open the setting
      </FlickrLink>{/if}
    {#if wait.reason === 'sign-in'}
      <Button onclick={() => welcome.open()}>Sign in</Button>
    {:else if wait.reason !== 'budget' && wait.reason !== 'rate-limit'}
      <Button onclick={() => uploader.steer('resume')}>{needsUser ? 'Try again' : 'Try now'}</Button>
    {/if}
  {/snippet}
</Banner>

<style>
  .countdown {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
</style>
