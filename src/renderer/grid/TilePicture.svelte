<script lang="ts">
  import Film from '@lucide/svelte/icons/film';
  import ImageOff from '@lucide/svelte/icons/image-off';
  import { untrack } from 'svelte';
  import type { Attachment } from 'svelte/attachments';
  import { imageUrl } from '../../shared/image-url';
  import type { Tile } from '../../shared/views';
  import { useServices } from '../app/services';
  import VideoPoster from './VideoPoster.svelte';
  import type { Nearness } from './viewport.svelte';

  const { tile, nearness }: { tile: Tile; nearness: Nearness } = $props();
  const { grid, main } = useServices();
  const { pictures } = grid;
  const quickUrl = $derived(imageUrl(tile, 'quick'));
  const sharpUrl = $derived(imageUrl(tile, 'tile'));
  const videoUrl = $derived(imageUrl(tile, 'video'));
  const onScreen = $derived(nearness === 'on-screen');
  const offline = $derived(tile.state === 'offline');

  let started = $state(untrack(() => onScreen));
  // Previews come from inside files, so asking for one of a photo that is on Flickr only holds up its picture.
  let quick = $state<'loading' | 'shown' | 'none'>(
    untrack(() => (pictures.hasLoaded(sharpUrl) || tile.state === 'done' ? 'none' : 'loading')),
  );
  let sharpening = $state(false);
  let loadedUrl = $state<string | null>(null);
  // A picture that failed is tried again when it changes, when its file comes back, and after a sync.
  const attempt = $derived(`${sharpUrl} ${offline} ${main.sync.finishedAt}`);
  let failedAttempt = $state<string | null>(null);
  const failed = $derived(failedAttempt === attempt);
  // A tile that scrolls back can be handed the refusal of the request that it left, so one refusal is not final.
  let refusedAttempt = $state<string | null>(null);
  const askedUrl = $derived(refusedAttempt === attempt ? `${sharpUrl}?again` : sharpUrl);

  $effect(() => {
    if (onScreen && loadedUrl === null && !failed)
      return pictures.hold(quick === 'shown' ? 'preview' : 'nothing');
  });

  $effect(() => {
    if (onScreen || loadedUrl !== null) started = true;
    else if (nearness === 'far') started = false;
    else if (!started && pictures.clear) {
      // The pause lets tiles that appeared together with this one be counted, and a fast scroll pass by.
      const timer = setTimeout(() => (started = true), 80);
      return () => clearTimeout(timer);
    }
  });

  $effect(() => {
    if (!started) sharpening = false;
    else if (quick === 'none' || (quick === 'shown' && pictures.noneBlank)) sharpening = true;
  });

  /** Removing an image from the page leaves its request running. Clearing `src` aborts it. */
  function source(url: string): Attachment<HTMLImageElement> {
    return (image) => {
      image.src = url;
      return () => image.removeAttribute('src');
    };
  }

  function onSharpRefused(): void {
    if (tile.video || refusedAttempt === attempt) failedAttempt = attempt;
    else refusedAttempt = attempt;
  }

  function onSharpLoaded(): void {
    loadedUrl = sharpUrl;
    pictures.noteLoaded(sharpUrl);
  }
</script>

<div class="picture" class:dimmed={offline || tile.rating < 0}>
  {#if started && quick !== 'none' && loadedUrl === null}
    <img
      alt=""
      draggable="false"
      class="preview"
      class:shown={quick === 'shown'}
      onload={() => (quick = 'shown')}
      onerror={() => (quick = 'none')}
      {@attach source(quickUrl)}
    />
  {/if}
  {#if sharpening && !failed}
    <img
      alt=""
      draggable="false"
      class:shown={loadedUrl !== null}
      onload={onSharpLoaded}
      onerror={onSharpRefused}
      {@attach source(askedUrl)}
    />
  {:else if failed && tile.video && started && !offline}
    {#key videoUrl}<VideoPoster url={videoUrl} />{/key}
  {:else if failed && (quick !== 'shown' || loadedUrl !== null)}
    {#if tile.video}<Film size={24} strokeWidth={1.5} />{:else}<ImageOff size={24} strokeWidth={1.5} />{/if}
  {/if}
</div>

<style>
  .picture {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    overflow: hidden;
    border-radius: inherit;
    color: var(--muted);
  }
  /* A hairline keeps the edge of a white or a black picture from melting into the page. */
  .picture::after {
    position: absolute;
    inset: 0;
    border: 1px solid var(--hover);
    border-radius: inherit;
    content: '';
  }
  .dimmed {
    opacity: 0.4;
  }
  img {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: contain;
    visibility: hidden;
  }
  /* A camera's preview may have black bars, which this leaves outside the tile. */
  .preview {
    object-fit: cover;
  }
  .shown {
    visibility: visible;
  }
</style>
