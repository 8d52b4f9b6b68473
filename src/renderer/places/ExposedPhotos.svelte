<script lang="ts">
  import ShieldAlert from '@lucide/svelte/icons/shield-alert';
  import { count } from '../../shared/format';
  import type { ExposedPhoto } from '../../shared/place-contract';
  import { request } from '../app/bridge';
  import { Coalescer } from '../app/coalescer';
  import { useServices } from '../app/services';
  import FlickrLink from '../app/FlickrLink.svelte';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import { PlaceActions } from './place-actions';

  const LISTED = 100;
  /** The whole library is looked through, so changes are gathered for this long. */
  const INTERVAL = 1000;
  const services = useServices();
  const { main, feedback } = services;
  let exposed = $state.raw<ExposedPhoto[]>([]);
  let fixed = $state.raw<ExposedPhoto[]>([]);
  const listed = $derived(exposed.length > 0 ? exposed : fixed);
  const loader = new Coalescer(async () => {
    await feedback.attempt(request('places.exposed', {}).then((found) => (exposed = found)));
  });

  $effect(() => {
    if (main.settings.zones.length === 0) return void (exposed = []);
    void loader.run();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = window.proofsheet.on('photos', () => {
      timer ??= setTimeout(() => {
        timer = undefined;
        void loader.run();
      }, INTERVAL);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  });

  async function fix(): Promise<void> {
    const photos = exposed;
    await new PlaceActions(services).remove(photos.map(({ id }) => id));
    fixed = photos;
    await loader.run();
  }
</script>

{#if listed.length > 0}
  <Banner
    icon={ShieldAlert}
    severity={exposed.length > 0 ? 'error' : 'info'}
    ondismiss={exposed.length > 0 ? undefined : () => (fixed = [])}
  >
    <details>
      <summary>
        {#if exposed.length > 0}
          {count(exposed.length, 'photo on Flickr is', 'photos on Flickr are')} inside a private zone.
        {:else}
          Removed the location of {count(fixed.length, 'photo')}.
        {/if}
      </summary>
      <ul class="small" aria-label="Published inside a private zone">
        {#each listed.slice(0, LISTED) as { id, title, zone } (id)}
          <li><FlickrLink link={{ to: 'photo', id }}>{title || 'Untitled'}</FlickrLink> in “{zone}”</li>
        {/each}
        {#if listed.length > LISTED}<li>and {count(listed.length - LISTED, 'other')}</li>{/if}
      </ul>
    </details>
    <p class="small">
      The originals stored on Flickr may still hold the coordinates, for anyone allowed to download them. Only
      deleting or replacing those files changes that.
    </p>
    {#if exposed.length > 0}
      <div class="fix">
        <Button onclick={fix}>Take {exposed.length === 1 ? 'it' : 'them'} off Flickr’s map</Button>
      </div>
    {/if}
  </Banner>
{/if}

<style>
  ul {
    max-height: 110px;
    margin: 4px 0;
    overflow: auto;
  }
  .fix {
    margin: 6px 0 2px;
  }
</style>
