<script lang="ts">
  import { untrack } from 'svelte';
  import { shortcutKey } from '../app/keys';
  import { useServices } from '../app/services';
  import { boxesOfRows, boxOf, clamp, indexAcrossRows, rowAt } from '../grid/geometry';
  import { justify } from '../grid/layout';
  import Spinner from '../ui/Spinner.svelte';
  import { useExploration } from './exploration.svelte';
  import { exploreMenu } from './explore-menu';
  import ExploreTile from './ExploreTile.svelte';
  import { ROW_HEIGHT } from './picture-url';

  const GAP = 6;
  const SCREENS_AHEAD = 2;
  /** Flickr's image host is quick to refuse, so tiles that are only scrolled past ask for nothing. */
  const SETTLE_MILLIS = 80;
  const { feedback, contextMenu } = useServices();
  const exploration = useExploration();
  const { feed } = exploration;
  let scroller = $state<HTMLElement>();
  let width = $state(0);
  let height = $state(0);
  let top = $state(0);
  let settledTop = $state(0);
  /** The ring that marks the keyboard's place is left out while the pointer is in use. */
  let pointing = $state(true);

  const layout = $derived(
    justify(
      Float32Array.from(feed.photos, ({ aspect }) => aspect),
      { width, rowHeight: ROW_HEIGHT, gap: GAP, rowGap: GAP },
    ),
  );
  // The active photo stays in the page however far away it is, because aria-activedescendant names it.
  const drawn = $derived.by(() => {
    const near = boxesOfRows(layout, rowAt(layout, top - height / 2), rowAt(layout, top + height * 1.5));
    const active = boxOf(layout, exploration.activeIndex);
    const isAway = active && !near.some(({ index }) => index === active.index);
    const boxes = isAway ? [...near, active].sort((a, b) => a.index - b.index) : near;
    return boxes.flatMap((box) =>
      feed.photos.slice(box.index, box.index + 1).map((photo) => ({ photo, box })),
    );
  });
  const firstId = $derived(feed.photos[0]?.id);

  $effect(() => {
    const resting = top;
    const timer = setTimeout(() => (settledTop = resting), SETTLE_MILLIS);
    return () => clearTimeout(timer);
  });
  $effect(() => {
    if (width > 0 && !feed.loading && top + height * (1 + SCREENS_AHEAD) >= layout.height)
      untrack(() => feed.more());
  });
  // A list that begins with another photo is another list, in which the old place means nothing.
  $effect(() => void (firstId && scroller?.scrollTo(0, 0)));
  $effect(() => void (exploration.viewing && exploration.activeId && untrack(reveal)));

  export function focus(): void {
    scroller?.focus();
  }

  function reveal(): void {
    const box = boxOf(layout, exploration.activeIndex);
    if (box && scroller)
      scroller.scrollTop = clamp(scroller.scrollTop, box.top + box.height + 3 * GAP - height, box.top);
  }

  function destination(key: string): number | null {
    if (key === 'Home') return 0;
    if (key === 'End') return feed.photos.length - 1;
    if (!/^(Arrow|Page)/.test(key)) return null;
    const box = boxOf(layout, exploration.activeIndex);
    if (!box) return firstOnScreen();
    if (key === 'ArrowLeft' || key === 'ArrowRight') return box.index + (key === 'ArrowLeft' ? -1 : 1);
    const distance = (key.startsWith('Page') ? height * 0.9 : 1) * (key.endsWith('Up') ? -1 : 1);
    return indexAcrossRows(layout, box.index, box.left + box.width / 2, distance);
  }

  function firstOnScreen(): number {
    return layout.rowStarts[rowAt(layout, top + ROW_HEIGHT / 2)] ?? 0;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const active = feed.photos[exploration.activeIndex];
    const index = destination(event.key);
    if (index !== null) {
      exploration.activeId = feed.photos[clamp(index, 0, feed.photos.length - 1)]?.id ?? null;
      reveal();
    } else if (event.key === 'Enter' || event.key === ' ') {
      if (!event.repeat) exploration.view(active ? exploration.activeIndex : firstOnScreen());
    } else if (shortcutKey(event) === 'f' && active) {
      if (!event.repeat) void exploration.toggleFavourite(active);
    } else return;
    event.preventDefault();
    pointing = false;
  }

  function oncontextmenu(event: MouseEvent): void {
    const tile = event.target instanceof Element ? event.target.closest<HTMLElement>('[data-index]') : null;
    const byKey = event.button !== 2 && !event.ctrlKey;
    const index = byKey ? exploration.activeIndex : Number(tile?.dataset.index);
    const photo = feed.photos[index];
    if (!photo) return;
    const view = { label: 'View large', keys: 'Space', run: () => exploration.view(index) };
    contextMenu.open(event, 'Photo actions', [[view, ...exploreMenu(photo, exploration, feedback)]]);
  }

  function onclick({ target }: MouseEvent): void {
    if (!(target instanceof Element)) return;
    const index = Number(target.closest<HTMLElement>('[data-index]')?.dataset.index);
    const photo = feed.photos[index];
    if (photo && target.closest('[data-heart]')) void exploration.toggleFavourite(photo);
    else exploration.view(index);
  }
</script>

<div
  class="scroller"
  class:pointing
  role="listbox"
  aria-label="Photos"
  aria-busy={feed.loading}
  aria-activedescendant={exploration.activeIndex < 0 ? undefined : `explore-${exploration.activeId}`}
  tabindex="0"
  bind:this={scroller}
  bind:clientHeight={height}
  onscroll={(event) => (top = event.currentTarget.scrollTop)}
  onpointerdown={() => (pointing = true)}
  onkeyup={({ key }) => key === 'Tab' && (pointing = false)}
  {onkeydown}
  {onclick}
  {oncontextmenu}
>
  <div class="sheet" role="presentation" style:height="{layout.height}px" bind:clientWidth={width}>
    {#each drawn as { photo, box } (photo.id)}
      <ExploreTile {photo} {box} due={Math.abs(top - settledTop) < height} />
    {/each}
  </div>
  <p class="foot row small muted" aria-hidden="true">
    {#if feed.ended}
      {feed.total > feed.photos.length ? 'Flickr gives no more of this list.' : 'That is all of them.'}
    {:else if feed.loading}
      <Spinner size={12} /> Loading more…
    {/if}
  </p>
</div>

<style>
  .scroller {
    flex: 1;
    min-height: 0;
    padding: 6px 4px 0 16px;
    overflow: hidden scroll;
    overflow-anchor: none;
    outline: none;
  }
  .scroller:focus:not(.pointing) {
    --active-ring: var(--accent);
    --keyboard: 1;
  }
  .scroller:focus-visible:not(.pointing, [aria-activedescendant]) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .sheet {
    position: relative;
  }
  .foot {
    justify-content: center;
    height: 48px;
  }
</style>
