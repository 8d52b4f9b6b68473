<script lang="ts">
  import Film from '@lucide/svelte/icons/film';
  import Heart from '@lucide/svelte/icons/heart';
  import ImageOff from '@lucide/svelte/icons/image-off';
  import Tag from '@lucide/svelte/icons/tag';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { ExplorePhoto } from '../../shared/explore-contract';
  import type { Box } from '../grid/geometry';
  import { useExploration } from './exploration.svelte';
  import { tileUrl } from './picture-url';

  /** `due`: the tile has been near the screen for long enough to be worth a download. */
  const { photo, box, due }: { photo: ExplorePhoto; box: Box; due: boolean } = $props();
  const exploration = useExploration();
  const { feed } = exploration;
  const title = $derived(photo.title || 'Untitled');
  const favourite = $derived(exploration.isFavourite(photo));
  const about = $derived(
    [`By ${photo.owner.name}`, photo.video && 'video', favourite && 'favourite', ...photo.privateTags]
      .filter(Boolean)
      .join(', '),
  );
  let started = $state(false);
  let loaded = $state(false);
  let failedAt = $state<number | null>(null);

  $effect.pre(() => {
    if (due) started = true;
  });
</script>

<div
  id="explore-{photo.id}"
  class="tile"
  role="option"
  data-index={box.index}
  aria-label={title}
  aria-describedby="explore-{photo.id}-about"
  aria-selected={exploration.activeId === photo.id}
  aria-posinset={box.index + 1}
  aria-setsize={feed.ended ? feed.photos.length : -1}
  style:left="{box.left}px"
  style:top="{box.top}px"
  style:width="{box.width}px"
  style:height="{box.height}px"
>
  {#if failedAt === feed.arrivals}
    <ImageOff size={24} strokeWidth={1.5} />
  {:else if started}
    <img
      alt=""
      draggable="false"
      class:loaded
      src={tileUrl(photo, devicePixelRatio.current ?? 1)}
      onload={() => (loaded = true)}
      onerror={() => (failedAt = feed.arrivals)}
    />
  {/if}
  <div class="caption" class:always={failedAt === feed.arrivals}>
    <p class="title truncated" dir="auto">{title}</p>
    <p class="truncated" dir="auto" data-mark={photo.owner.name}></p>
  </div>
  <div class="marks">
    {#if photo.video}<span><Film size={13} /></span>{/if}
    {#if photo.privateTags.length > 0}<span title={photo.privateTags.join(', ')}><Tag size={13} /></span>{/if}
    <span
      class="heart"
      class:favourite
      data-heart
      title="{favourite ? 'Remove from' : 'Add to'} favourites (F)"
    >
      <Heart size={14} fill={favourite ? 'currentColor' : 'none'} />
    </span>
  </div>
  <span id="explore-{photo.id}-about" hidden>{about}</span>
</div>

<style>
  .tile {
    position: absolute;
    display: grid;
    place-items: center;
    overflow: hidden;
    border-radius: 3px;
    background: var(--well);
    color: var(--muted);
    contain: layout size style;
  }
  [aria-selected='true'] {
    --shown: var(--keyboard, 0);
    outline: 3px solid var(--active-ring, transparent);
    outline-offset: 1px;
  }
  .tile:hover {
    --shown: 1;
  }
  img {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: contain;
    opacity: 0;
    transition: opacity 120ms;
  }
  .loaded {
    opacity: 1;
  }
  .caption {
    position: absolute;
    inset: auto 0 0;
    padding: 24px 8px 6px;
    background: linear-gradient(transparent, rgb(0 0 0 / 0.75));
    color: white;
    font-size: 12px;
    opacity: var(--shown, 0);
    transition: opacity 120ms;
  }
  .always {
    opacity: 1;
  }
  .title {
    font-size: 13px;
    font-weight: 600;
  }
  .marks {
    position: absolute;
    top: 6px;
    right: 6px;
    display: flex;
    flex-direction: row;
    gap: 4px;
  }
  .marks span {
    display: grid;
    place-items: center;
    width: 26px;
    height: 26px;
    border-radius: 50%;
    background: rgb(0 0 0 / 0.55);
    color: white;
  }
  .heart:not(.favourite) {
    opacity: var(--shown, 0);
  }
  .marks .heart:hover {
    background: rgb(0 0 0 / 0.85);
  }
</style>
