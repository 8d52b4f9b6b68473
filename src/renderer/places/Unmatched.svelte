<script lang="ts">
  import { count } from '../../shared/format';
  import type { MatchPreview } from '../../shared/place-contract';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';

  const { left }: { left: MatchPreview['left'] } = $props();
  const { grid } = useServices();
</script>

<ul class="small" aria-label="Photos that stay as they are">
  {#each left as { cause, ids, examples } (cause)}
    <li class="row">
      <details class="grow">
        <summary>{cause}: {count(ids.length, 'photo')}</summary>
        {#each examples as { title, reason }, index (index)}
          <p class="selectable">{title || 'Untitled'} <span class="muted">{reason}</span></p>
        {/each}
        {#if ids.length > examples.length}<p class="muted">
            and {count(ids.length - examples.length, 'other')}
          </p>{/if}
      </details>
      <Button kind="link" aria-label="Select: {cause}" onclick={() => grid.showPhotos([...ids])}>
        Select
      </Button>
    </li>
  {/each}
</ul>

<style>
  li {
    align-items: baseline;
    padding: 1px 0;
  }
  p {
    padding-left: 13px;
  }
</style>
