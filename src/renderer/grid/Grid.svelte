<script lang="ts">
  import { untrack } from 'svelte';
  import { hasCommandKey } from '../app/keys';
  import { useServices } from '../app/services';
  import Scrubber from '../find/Scrubber.svelte';
  import { boxOf } from './geometry';
  import { followPress } from './gesture';
  import { GridKeyboard } from './grid-keyboard';
  import GridMarks from './GridMarks.svelte';
  import GridStatus from './GridStatus.svelte';
  import MoveDialog from './MoveDialog.svelte';
  import { photoMenu } from './photo-menu';
  import { RubberBand } from './rubber-band.svelte';
  import { ShowingReporter } from './showing';
  import Tile from './Tile.svelte';

  const SCRUBBER_FROM = 60;
  /** `onedit`: the user wants to type about the selection. */
  const { onedit }: { onedit: () => void } = $props();
  const services = useServices();
  const { grid, actions, drag, viewing, contextMenu } = services;
  const showing = new ShowingReporter();
  const { listing, selection, viewport, tiles } = grid;
  const band = new RubberBand(grid);
  const keyboard = new GridKeyboard(services, () => onedit());
  /** The ring that marks the keyboard's place is left out while the pointer is in use. */
  let pointing = $state(true);

  // By the whole view, so that a search does not change the width of the grid.
  const scrubbing = $derived(grid.byDate && listing.value.unfiltered >= SCRUBBER_FROM);

  // The active photo stays in the page however far away it is, because aria-activedescendant names it.
  const drawn = $derived.by(() => {
    const near = viewport.boxes;
    const active = boxOf(viewport.layout, grid.activeIndex);
    const isAway = active && !near.some((box) => box.index === active.index);
    const boxes = isAway ? [...near, active].sort((a, b) => a.index - b.index) : near;
    return boxes.map((box) => ({ id: listing.order.ids[box.index] ?? 0, box }));
  });

  $effect(() => {
    const ids = drawn.map(({ id }) => id);
    untrack(() => tiles.want(ids));
    showing.report(ids);
  });

  function photoAt({ target }: Event): number | null {
    const id = target instanceof Element && target.closest<HTMLElement>('[data-photo]')?.dataset.photo;
    return id ? Number(id) : null;
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    pointing = true;
    const onScrollbar = event.clientX - viewport.bounds().left >= event.currentTarget.clientWidth;
    const command = hasCommandKey(event);
    const isMacContextClick = event.ctrlKey && !command;
    if (event.button !== 0 || onScrollbar || isMacContextClick) return;
    const id = photoAt(event);
    const adding = command || event.shiftKey;
    const origin = viewport.fromWindow(event);
    followPress(event, viewport, {
      begin: () => (id === null || adding ? band.begin(origin, adding) : drag.begin(id)),
      click() {
        viewport.forgetPlace();
        if (id === null) {
          if (!adding) selection.clear();
        } else if (event.shiftKey) selection.extendTo(id, command);
        else if (command) selection.toggle(id);
        else selection.set([id]);
      },
    });
  }

  function ondblclick(event: MouseEvent): void {
    const id = photoAt(event);
    if (id !== null && !event.shiftKey && !hasCommandKey(event)) viewing.open(id);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!keyboard.handle(event)) return;
    event.preventDefault();
    pointing = false;
  }

  function oncontextmenu(event: MouseEvent): void {
    const byPointer = event.button === 2 || event.ctrlKey;
    const id = byPointer ? photoAt(event) : selection.active;
    if (id !== null && !selection.has(id)) selection.set([id]);
    if (!byPointer) viewport.reveal(grid.activeIndex);
    const box = byPointer ? undefined : boxOf(viewport.layout, grid.activeIndex);
    const at = box && viewport.toWindow({ x: box.left + box.width / 2, y: box.top + box.height / 2 });
    contextMenu.open(event, 'Photo actions', photoMenu(services), at);
  }

  // A pinch on a trackpad also arrives as a wheel event with Ctrl.
  function onwheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const strength = Math.min(0.15, Math.abs(event.deltaY) / 100);
    viewport.zoomBy(Math.exp(-Math.sign(event.deltaY) * strength), viewport.fromWindow(event));
  }
</script>

<div class="frame">
  <div
    class="scroller"
    class:gliding={actions.gliding}
    class:dragging={drag.held !== null}
    class:pointing
    class:scrubbing
    role="listbox"
    aria-label="Photos"
    aria-multiselectable="true"
    aria-busy={listing.loading || listing.value.partial}
    aria-activedescendant={selection.active === null ? undefined : `photo-${selection.active}`}
    tabindex="0"
    {onpointerdown}
    {oncontextmenu}
    {onwheel}
    {ondblclick}
    {onkeydown}
    onblur={() => (pointing = false)}
    {@attach viewport.attach}
  >
    <div class="sheet" role="presentation" style:height="{viewport.sheetHeight}px">
      {#each drawn as { id, box } (id)}
        <Tile {id} {box} />
      {/each}
      <GridMarks band={band.rect} slot={drag.slot} />
    </div>
  </div>
  {#if scrubbing}<Scrubber />{/if}
  <GridStatus {oncontextmenu} />
</div>

{#if actions.askingPosition}
  <MoveDialog />
{/if}

<style>
  .frame {
    --scrubber-width: 38px;
    position: relative;
    flex: 1;
    min-height: 0;
    anchor-name: --grid;
  }
  .scroller {
    position: absolute;
    inset: 0;
    overflow: hidden scroll;
    /* The viewport keeps the user's place itself. */
    overflow-anchor: none;
    outline: none;
    contain: strict;
  }
  .scroller:focus:not(.pointing) {
    --active-ring: var(--text);
  }
  .scroller:focus-visible:not(.pointing, [aria-activedescendant]) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }
  .scrubbing {
    right: var(--scrubber-width);
    scrollbar-width: none;
  }
  .dragging {
    --hover-ring: transparent;
  }
  .gliding {
    --glide: 160ms;
  }
  .sheet {
    position: relative;
    min-height: 100%;
    overflow: clip;
  }
</style>
