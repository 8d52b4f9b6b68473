<script lang="ts">
  import Heart from '@lucide/svelte/icons/heart';
  import { untrack } from 'svelte';
  import { devicePixelRatio, innerHeight, innerWidth } from 'svelte/reactivity/window';
  import type { ExplorePhoto, Trouble } from '../../shared/explore-contract';
  import { request } from '../app/bridge';
  import { shortcutKey } from '../app/keys';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import ShortcutList from '../ui/ShortcutList.svelte';
  import type { Slide } from '../viewer/slide';
  import Stage from '../viewer/Stage.svelte';
  import { fittedSize } from '../viewer/zoom';
  import { failedAttempt } from './attempt';
  import { useExploration } from './exploration.svelte';
  import { exploreMenu } from './explore-menu';
  import PhotoFacts from './PhotoFacts.svelte';
  import { LARGEST_EDGE, pictureUrl, tileUrl } from './picture-url';
  import PrivateTags from './PrivateTags.svelte';

  const SHORTCUTS: [string, string][] = [
    ['Previous, next', '← →'],
    ['Favourite', 'F'],
    ['Private tags', 'T'],
    ['Zoom', 'Z'],
    ['Back to the grid', 'Space'],
  ];
  /** A photo that a held arrow key passes over is not counted as opened, and costs no call. */
  const LINGER_MILLIS = 250;
  const PHOTOS_AHEAD = 10;

  const { photo }: { photo: ExplorePhoto } = $props();
  const { main, feedback, contextMenu } = useServices();
  const exploration = useExploration();
  const { feed } = exploration;
  const id = $derived(photo.id);
  const favourite = $derived(exploration.isFavourite(photo));
  const wish = $derived(exploration.wishes[id]);
  const neighbours = $derived([1, -1].flatMap((step) => feed.photos[exploration.activeIndex + step] ?? []));
  let trouble = $state.raw<Trouble | null>(null);
  let tags = $state<PrivateTags>();
  let frame = $state<HTMLElement>();
  let delay = 0;

  $effect(() => {
    const shown = id;
    trouble = null;
    const timer = setTimeout(() => feedback.attempt(noteOpening(shown)), delay);
    delay = LINGER_MILLIS;
    return () => clearTimeout(timer);
  });
  $effect(() => {
    if (!feed.loading && exploration.activeIndex + PHOTOS_AHEAD >= feed.photos.length)
      untrack(() => feed.more());
  });

  async function noteOpening(shown: string): Promise<void> {
    feed.update(shown, { opened: await request('explore.opened', { id: shown }) });
    const details = await request('explore.details', { id: shown }).catch(failedAttempt);
    if (details.value) feed.update(shown, details.value);
    if (exploration.activeId === shown) trouble = details.trouble;
  }

  function slideOf(shown: ExplorePhoto): Slide {
    const ratio = devicePixelRatio.current ?? 1;
    const room = { width: innerWidth.current ?? 0, height: innerHeight.current ?? 0 };
    const { width, height } = fittedSize(shown.aspect, room);
    return {
      label: shown.title || 'Untitled',
      aspect: shown.aspect,
      preview: tileUrl(shown, ratio),
      screen: pictureUrl(shown.id, Math.max(width, height) * ratio),
      full: pictureUrl(shown.id, LARGEST_EDGE),
      problem: 'Flickr could not be reached for it.',
    };
  }

  function onkey(event: KeyboardEvent): boolean {
    if (event.ctrlKey || event.metaKey || event.altKey) return false;
    const key = shortcutKey(event);
    if (key === 'f' && !event.repeat) void exploration.toggleFavourite(photo);
    if (key === 't') tags?.focus();
    return key === 'f' || key === 't';
  }

  /** The sidebar lies under the stage, and Tab must not wander there. */
  function onfocusin({ target }: FocusEvent): void {
    if (
      exploration.viewing &&
      target instanceof Element &&
      !frame?.contains(target) &&
      !target.closest('dialog, [role=menu]')
    )
      frame?.querySelector('button')?.focus();
  }
</script>

<svelte:document {onfocusin} />

<div bind:this={frame}>
  <Stage
    slide={slideOf(photo)}
    neighbours={neighbours.map(slideOf)}
    index={exploration.activeIndex}
    total={feed.photos.length}
    ongo={(index) => exploration.view(index)}
    onclose={() => exploration.stopViewing()}
    {onkey}
    oncontextmenu={(event) =>
      contextMenu.open(event, 'Photo actions', [exploreMenu(photo, exploration, feedback)])}
  >
    {#snippet tools()}
      {#if wish?.refusal === null}
        <span class="waiting small muted" role="status">
          {main.account.status === 'signed-in'
            ? 'Waiting to reach Flickr'
            : 'Goes to Flickr once you sign in'}
        </span>
      {/if}
      <Button
        kind="quiet"
        title="F"
        aria-pressed={favourite}
        onclick={() => exploration.toggleFavourite(photo)}
      >
        <Heart size={15} fill={favourite ? 'currentColor' : 'none'} /> Favourite
      </Button>
    {/snippet}
    {#snippet details()}
      <ErrorText message={wish?.refusal ?? null} />
      <PhotoFacts {photo} />
      {#if trouble}<p class="small muted" role="status">
          These details may be out of date. {trouble.message}
        </p>{/if}
      <hr />
      {#key id}<PrivateTags {photo} bind:this={tags} />{/key}
      <ShortcutList shortcuts={SHORTCUTS} />
    {/snippet}
  </Stage>
</div>

<style>
  .waiting {
    white-space: nowrap;
    /* Most wishes are granted before this would show. */
    animation: fade-in 150ms 800ms both;
  }
  hr {
    margin: 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
