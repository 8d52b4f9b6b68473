<script lang="ts">
  import ImageOff from '@lucide/svelte/icons/image-off';
  import EmptyState from '../ui/EmptyState.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import type { Magnifier } from './magnifier.svelte';
  import type { Slide } from './slide';

  interface Props {
    slide: Slide;
    /** Null for a neighbour, which loads out of sight. */
    magnifier: Magnifier | null;
    /** The large picture may be asked for. */
    due: boolean;
    onsettled: () => void;
    /** Tells the width of the sharpest picture so far. */
    onmeasured: (width: number) => void;
  }

  type Layer = 'preview' | 'screen' | 'full';
  const { slide, magnifier, due, onsettled, onmeasured }: Props = $props();
  const states = $state<Partial<Record<Layer, 'shown' | 'failed'>>>({});
  let asked = $state(false);
  let widest = $state(0);
  const zoomed = $derived(magnifier?.zoomed ?? false);
  const layers = $derived(
    (['preview', asked && 'screen', zoomed && 'full'] as const).filter((layer) => layer !== false),
  );

  $effect.pre(() => {
    if (due) asked = true;
    if (!zoomed) states.full = undefined;
  });
  $effect(() => {
    if (!magnifier || !states.screen) return;
    onsettled();
    if (widest) onmeasured(widest);
  });

  // Decoded before it is shown, so that it never blanks the layer below, and a neighbour is ready to paint.
  async function reveal(layer: Layer, image: HTMLImageElement): Promise<void> {
    await image.decode().catch(() => {});
    if (!image.isConnected) return;
    widest = Math.max(widest, image.naturalWidth);
    states[layer] = 'shown';
  }
</script>

<div
  class="picture"
  role="img"
  aria-label={slide.label}
  hidden={!magnifier}
  style:width={magnifier && `${magnifier.fitted.width * magnifier.zoom.scale}px`}
  style:height={magnifier && `${magnifier.fitted.height * magnifier.zoom.scale}px`}
  style:translate={magnifier && `calc(${magnifier.zoom.x}px - 50%) calc(${magnifier.zoom.y}px - 50%)`}
>
  {#each layers as layer (layer)}
    <img
      alt=""
      draggable="false"
      src={slide[layer]}
      class:shown={states[layer] === 'shown' && (layer !== 'preview' || states.screen !== 'shown')}
      onload={(event) => reveal(layer, event.currentTarget as HTMLImageElement)}
      onerror={() => (states[layer] = 'failed')}
    />
  {/each}
</div>
{#if magnifier}
  {#if states.screen === 'failed' && states.preview !== 'shown'}
    <EmptyState
      icon={ImageOff}
      title="This picture cannot be shown"
      text={slide.problem ?? 'It could not be loaded.'}
    />
  {:else if states.screen === 'failed' || states.full === 'failed'}
    <p class="note small">Only a smaller picture is available. {slide.problem}</p>
  {:else if !states.screen || (zoomed && !states.full)}
    <p class="note small row"><Spinner size={12} /> Loading…</p>
  {/if}
{/if}

<style>
  .picture {
    position: absolute;
    top: 50%;
    left: 50%;
  }
  img {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: contain;
    visibility: hidden;
  }
  .shown {
    visibility: visible;
  }
  .note {
    position: absolute;
    bottom: 16px;
    padding: 4px 10px;
    border-radius: 12px;
    background: rgb(0 0 0 / 0.66);
    /* Most waits are over before this would show. */
    animation: fade-in 150ms 400ms both;
  }
</style>
