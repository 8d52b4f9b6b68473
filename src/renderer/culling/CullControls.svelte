<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import Star from '@lucide/svelte/icons/star';
  import { count } from '../../shared/format';
  import { useServices } from '../app/services';
  import IconButton from '../ui/IconButton.svelte';
  import type { Cull } from './cull-keys';

  interface Props {
    ids: number[];
    /** Null when the photos differ. */
    rating: number | null;
    rotatable?: boolean;
  }

  const { ids, rating, rotatable = true }: Props = $props();
  const { culler } = useServices();
  const apply = (cull: Cull): void => culler.apply(cull, ids);
</script>

<div class="controls">
  <div class="stars" role="group" aria-label={rating === null ? 'Rating, mixed' : 'Rating'}>
    {#each [1, 2, 3, 4, 5] as stars (stars)}
      {@const lit = stars <= (rating ?? 0)}
      <button
        type="button"
        class:lit
        title={stars === rating ? 'Clear the rating (0)' : `${count(stars, 'star')} (${stars})`}
        aria-label={count(stars, 'star')}
        aria-pressed={stars === rating}
        onclick={() => apply({ kind: 'rate', stars: stars === rating ? 0 : stars })}
      >
        <Star size={16} fill={lit ? 'currentColor' : 'none'} />
      </button>
    {/each}
  </div>
  <span class="reject">
    <IconButton
      icon={Ban}
      label="Reject"
      keys="X"
      aria-pressed={rating === -1}
      onclick={() => apply({ kind: 'reject' })}
    />
  </span>
  <span class="mixed grow muted">{rating === null ? 'Mixed' : ''}</span>
  <IconButton
    icon={RotateCcw}
    label="Rotate left"
    keys="["
    disabled={!rotatable}
    onclick={() => apply({ kind: 'rotate', degrees: -90 })}
  />
  <IconButton
    icon={RotateCw}
    label="Rotate right"
    keys="]"
    disabled={!rotatable}
    onclick={() => apply({ kind: 'rotate', degrees: 90 })}
  />
</div>

<style>
  .controls,
  .stars {
    display: flex;
    align-items: center;
  }
  button {
    display: grid;
    place-items: center;
    width: 24px;
    height: 30px;
    border-radius: var(--radius);
    color: var(--muted);
  }
  .mixed {
    font-size: 11px;
  }
  .lit {
    color: var(--text);
  }
  button:hover,
  button:has(~ button:hover) {
    color: var(--accent);
  }
  .reject :global(button[aria-pressed='true']:enabled) {
    background: var(--danger-wash);
    color: var(--danger);
  }
</style>
