<script lang="ts">
  import Film from '@lucide/svelte/icons/film';
  import EmptyState from '../ui/EmptyState.svelte';
  import { videoSource } from '../ui/video-source';

  const { url, label, problem }: { url: string; label: string; problem?: string } = $props();
  // Derived, so that the film restarts only when the address differs, and not whenever its slide is rebuilt.
  const address = $derived(url);
  let playable = $state(true);
</script>

{#if playable}
  <video
    controls
    controlslist="nodownload nofullscreen noremoteplayback"
    disablepictureinpicture
    autoplay
    aria-label={label}
    {@attach videoSource(address, () => (playable = false))}
  ></video>
{:else}
  <EmptyState
    icon={Film}
    title="This video cannot be played here"
    text={problem ?? 'The window cannot decode it. That does not stop it from being uploaded.'}
  />
{/if}

<style>
  video {
    position: absolute;
    width: 100%;
    height: 100%;
    outline: none;
  }
</style>
