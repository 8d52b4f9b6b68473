<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Info from '@lucide/svelte/icons/info';
  import X from '@lucide/svelte/icons/x';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { Snippet } from 'svelte';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { shortcutKey } from '../app/keys';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { Magnifier } from './magnifier.svelte';
  import type { Slide } from './slide';
  import SlidePicture from './SlidePicture.svelte';
  import SlideVideo from './SlideVideo.svelte';
  import StageFrame from './StageFrame.svelte';

  interface Props {
    slide: Slide;
    /** The slides on either side, to load ahead. */
    neighbours: Slide[];
    index: number;
    total: number;
    ongo: (index: number) => void;
    onclose: () => void;
    /** Offered each key first. Tells whether it was used. */
    onkey?: (event: KeyboardEvent) => boolean;
    /** For the picture, and not for the text beside it. */
    oncontextmenu: (event: MouseEvent) => void;
    /** In the top bar. */
    tools?: Snippet;
    /** In the side panel. */
    details: Snippet;
  }

  const ZOOM_STEP = 1.5;
  const PAN_STEP = 120;
  /** A held arrow key passes slides faster than this, and none of them is worth making a large picture of. */
  const LINGER_MILLIS = 90;
  const { slide, neighbours, index, total, ongo, onclose, onkey, oncontextmenu, tools, details }: Props =
    $props();
  const address = $derived(slide.screen);
  const pictures = $derived([slide, ...neighbours].filter(({ video }) => !video));
  let lingering = $state<string | null>(null);
  let settled = $state<string | null>(null);
  let measuredWidth = $state<number>();
  let showsDetails = $state(true);
  const magnifier = new Magnifier(
    () => slide.aspect,
    () => {
      const width = slide.pixelWidth ?? measuredWidth;
      return width && width / (devicePixelRatio.current ?? 1);
    },
  );

  $effect.pre(() => {
    const shown = address;
    magnifier.fit();
    measuredWidth = undefined;
    const timer = setTimeout(() => (lingering = shown), LINGER_MILLIS);
    return () => clearTimeout(timer);
  });

  /** Neighbours wait for the slide in sight. */
  function isDue({ screen }: Slide): boolean {
    return lingering === address && (screen === address || settled === address || !!slide.video);
  }

  function go(to: number): void {
    if (to >= 0 && to < total) ongo(to);
  }

  function actionFor(event: KeyboardEvent): (() => void) | undefined {
    const key = shortcutKey(event);
    if (!slide.video && (key === '+' || key === '=')) return () => magnifier.zoomBy(ZOOM_STEP);
    if (!slide.video && key === '-') return () => magnifier.zoomBy(1 / ZOOM_STEP);
    if (event.ctrlKey || event.metaKey || event.altKey) return undefined;
    const once = (action: () => unknown) => (): void => void (event.repeat || action());
    const pan = (x: number, y: number) => (): void => magnifier.panBy(x * PAN_STEP, y * PAN_STEP);
    return {
      escape: once(onclose),
      ' ': once(onclose),
      arrowleft: event.shiftKey ? pan(1, 0) : () => go(index - 1),
      arrowright: event.shiftKey ? pan(-1, 0) : () => go(index + 1),
      arrowup: pan(0, 1),
      arrowdown: pan(0, -1),
      home: () => go(0),
      end: () => go(total - 1),
      z: once(() => slide.video ?? magnifier.toggle()),
      i: once(() => (showsDetails = !showsDetails)),
    }[key];
  }

  // On the window, since a button that is disabled while it has the focus takes the focus with it.
  function onkeydown(event: KeyboardEvent): void {
    const typing = event.target instanceof Element && event.target.matches('input, textarea, select');
    if (event.defaultPrevented || typing || document.querySelector('dialog[open]')) return;
    if (onkey?.(event)) return event.preventDefault();
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  }
</script>

<svelte:window {onkeydown} />

<div
  class="stage"
  role="dialog"
  aria-modal="true"
  aria-label="Large view"
  tabindex="-1"
  {@attach (stage) => stage.focus()}
>
  <div class="bar row">
    <IconButton icon={X} label="Close" keys="Esc" onclick={onclose} />
    <div class="caption grow row" aria-live="polite">
      <h2 class="truncated" dir="auto">{slide.label}</h2>
      <span class="muted">{(index + 1).toLocaleString('en')} of {total.toLocaleString('en')}</span>
    </div>
    {@render tools?.()}
    <div class="zooming">
      <IconButton
        icon={ZoomOut}
        label="Zoom out"
        keys="-"
        disabled={!magnifier.zoomed}
        onclick={() => magnifier.zoomBy(1 / ZOOM_STEP)}
      />
      <Button
        kind="quiet"
        title="Switch between fit and 100% (Z)"
        disabled={!!slide.video}
        onclick={() => magnifier.toggle()}
      >
        <span class="percent">
          {!magnifier.zoomed ? 'Fit' : magnifier.percent ? `${magnifier.percent}%` : '…'}
        </span>
      </Button>
      <IconButton
        icon={ZoomIn}
        label="Zoom in"
        keys="+"
        disabled={!!slide.video}
        onclick={() => magnifier.zoomBy(ZOOM_STEP)}
      />
    </div>
    <IconButton
      icon={Info}
      label="Details"
      keys="I"
      aria-pressed={showsDetails}
      onclick={() => (showsDetails = !showsDetails)}
    />
  </div>
  <div class="view" role="presentation" {oncontextmenu}>
    <StageFrame {magnifier} enabled={!slide.video}>
      {#each pictures as picture (picture.screen)}
        <SlidePicture
          slide={picture}
          magnifier={picture.screen === address ? magnifier : null}
          due={isDue(picture)}
          onsettled={() => (settled = address)}
          onmeasured={(width) => (measuredWidth = width)}
        />
      {/each}
      {#if slide.video && lingering === address}
        {#key address}<SlideVideo url={slide.video} label={slide.label} problem={slide.problem} />{/key}
      {/if}
    </StageFrame>
    <span class="step previous">
      <IconButton
        icon={ChevronLeft}
        label="Previous"
        keys="←"
        disabled={index === 0}
        onclick={() => go(index - 1)}
      />
    </span>
    <span class="step next">
      <IconButton
        icon={ChevronRight}
        label="Next"
        keys="→"
        disabled={index === total - 1}
        onclick={() => go(index + 1)}
      />
    </span>
  </div>
  {#if showsDetails}<section class="stack" aria-label="Details">{@render details()}</section>{/if}
</div>

<style>
  /* Dark in either theme, as a bright surround changes how a photo looks. */
  .stage {
    position: fixed;
    z-index: 8;
    inset: 0;
    display: grid;
    grid-template: 46px minmax(0, 1fr) / minmax(0, 1fr) auto;
    outline: none;
    background: #0e0e0e;
    color: var(--text);
    color-scheme: dark;
    animation: fade-in 100ms;
  }
  .bar {
    grid-column: 1 / -1;
    padding: 0 8px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  .caption {
    gap: 12px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  h2 {
    font-size: 15px;
    font-weight: 600;
  }
  .zooming {
    display: flex;
    padding: 0 8px;
    border-inline: 1px solid var(--line);
  }
  .percent {
    min-width: 36px;
    font-variant-numeric: tabular-nums;
  }
  .view {
    position: relative;
  }
  .step {
    --radius: 50%;
    --muted: white;
    position: absolute;
    top: calc(50% - 20px);
    border-radius: 50%;
    background: rgb(0 0 0 / 0.55);
    opacity: 0;
    transition: opacity 120ms;
  }
  .step :global(button) {
    width: 40px;
    height: 40px;
  }
  .view:hover .step:has(:global(:enabled)),
  .step:focus-within {
    opacity: 1;
  }
  .previous {
    left: 12px;
  }
  .next {
    right: 12px;
  }
  section {
    width: clamp(272px, 21vw, 340px);
    padding: 14px;
    overflow: hidden auto;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }
</style>
