<script lang="ts">
  import ImagePlus from '@lucide/svelte/icons/image-plus';
  import { importDropped } from '../app/bridge';
  import { useServices } from '../app/services';

  const { feedback, welcome, panes } = useServices();
  /** Entering a child comes before leaving its parent, so the files have gone only when this is zero. */
  let depth = $state(0);
  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  function ondragover(event: DragEvent): void {
    if (!event.dataTransfer || !carriesFiles(event)) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = 'copy';
  }

  function ondragenter(event: DragEvent): void {
    if (carriesFiles(event)) depth++;
    ondragover(event);
  }

  function ondrop(event: DragEvent): void {
    depth = 0;
    if (!carriesFiles(event)) return;
    event.preventDefault();
    welcome.close();
    void panes.openView({ kind: 'drafts' });
    void feedback.attempt(importDropped([...(event.dataTransfer?.files ?? [])]));
  }
</script>

<!-- No pointer events come during a drag, so one that does come means that the drag has ended unseen. -->
<svelte:window
  {ondragenter}
  {ondragover}
  {ondrop}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  onpointermove={() => (depth = 0)}
/>

{#if depth > 0}
  <div class="overlay">
    <ImagePlus size={40} strokeWidth={1.5} />
    <p>Drop to add photos</p>
  </div>
{/if}

<style>
  .overlay {
    position: fixed;
    z-index: 40;
    inset: 10px;
    display: grid;
    gap: 10px;
    place-content: center;
    justify-items: center;
    border: 2px dashed var(--accent);
    border-radius: 12px;
    background: color-mix(in srgb, var(--accent-wash) 92%, transparent);
    color: var(--accent);
    font-size: 18px;
    font-weight: 600;
    pointer-events: none;
    animation: fade-in 100ms;
  }
</style>
