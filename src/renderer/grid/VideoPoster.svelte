<script lang="ts">
  import Film from '@lucide/svelte/icons/film';
  import { videoSource } from '../ui/video-source';

  const { url }: { url: string } = $props();
  let frame = $state<'loading' | 'shown' | 'none'>('loading');
</script>

{#if frame !== 'shown'}<Film size={24} strokeWidth={1.5} />{/if}
{#if frame !== 'none'}
  <video
    muted
    preload="metadata"
    aria-hidden="true"
    class:shown={frame === 'shown'}
    onloadeddata={() => frame === 'loading' && (frame = 'shown')}
    {@attach videoSource(url, () => (frame = 'none'))}
  ></video>
{/if}

<style>
  video {
    position: absolute;
    width: 100%;
    height: 100%;
    opacity: 0;
    pointer-events: none;
  }
  .shown {
    opacity: 1;
  }
</style>
