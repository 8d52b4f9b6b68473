<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CloudOff from '@lucide/svelte/icons/cloud-off';
  import Images from '@lucide/svelte/icons/images';
  import LogIn from '@lucide/svelte/icons/log-in';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { online } from 'svelte/reactivity/window';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';

  const NONE_LACKING = {
    tags: 'Every photo has a tag',
    location: 'Every photo has a location',
    album: 'Every photo is in an album',
  };
  const { grid, main, welcome, feedback, panes } = useServices();
  const { view } = $derived(grid);
  const { sync } = $derived(main);
</script>

{#snippet syncNow()}
  <Button onclick={() => feedback.attempt(request('sync.run', {}))}>Look again</Button>
{/snippet}

{#if view.kind === 'attention'}
  <EmptyState
    icon={CircleCheck}
    title="Nothing needs attention"
    text="Conflicts, and changes that Flickr refused, gather here."
  >
    <Button onclick={() => panes.openView({ kind: 'published' })}>Show the photostream</Button>
  </EmptyState>
{:else if view.kind === 'lacking' && main.overview.published > 0}
  <EmptyState icon={CircleCheck} title={NONE_LACKING[view.what]} text="There is nothing to tidy here." />
{:else if main.account.status !== 'signed-in'}
  <EmptyState
    icon={LogIn}
    title="Sign in to see your photostream"
    text="Proofsheet keeps a copy of its titles, tags and albums, so that you can search and edit offline."
  >
    <Button kind="primary" onclick={() => welcome.open()}>Sign in to Flickr</Button>
  </EmptyState>
{:else if sync.progress}
  <EmptyState
    icon={RefreshCw}
    title="Fetching your photostream"
    text="Photos appear as they arrive, newest first."
  />
{:else if sync.problem || sync.finishedAt === null}
  <EmptyState
    icon={CloudOff}
    title={online.current === false ? 'You are offline' : 'Your photostream has not been fetched yet'}
    text={sync.problem ?? 'It appears here as soon as Flickr can be reached.'}
    children={syncNow}
  />
{:else}
  <EmptyState
    icon={Images}
    title="Nothing on Flickr yet"
    text="Photos that you upload, here or anywhere else, appear newest first."
    children={syncNow}
  />
{/if}
