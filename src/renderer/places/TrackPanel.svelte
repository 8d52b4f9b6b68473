<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { onDestroy, onMount } from 'svelte';
  import { messageOf } from '../../shared/errors';
  import { count } from '../../shared/format';
  import type { LoadedTracks, MatchOptions, MatchPreview } from '../../shared/place-contract';
  import { request } from '../app/bridge';
  import { Coalescer } from '../app/coalescer';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Switch from '../ui/Switch.svelte';
  import { Task } from '../ui/task.svelte';
  import { PlaceActions } from './place-actions';
  import { describePeriod } from './place-text';
  import TrackClock from './TrackClock.svelte';
  import { tracks } from './tracks.svelte';
  import Unmatched from './Unmatched.svelte';

  const { loaded }: { loaded: LoadedTracks } = $props();
  const services = useServices();
  const { grid, feedback } = services;
  const applying = new Task();
  let options = $state<MatchOptions>({
    zone: null,
    shiftSeconds: 0,
    maxGapSeconds: 30 * 60,
    overwrite: false,
  });
  let onlySelected = $state(false);
  let preview = $state.raw<MatchPreview | null>(null);
  let error = $state<string | null>(null);
  const usable = $derived(loaded.files.length > 0);
  const ids = $derived(onlySelected ? Uint32Array.from(grid.selection.ids) : grid.listing.value.ids);
  const matched = $derived(preview?.matched.ids.length ?? 0);

  const loader = new Coalescer(async (isCurrent) => {
    try {
      const answer = usable ? await request('tracks.preview', { ids, options: { ...options } }) : null;
      if (isCurrent()) show(answer, null);
    } catch (failure) {
      if (isCurrent()) show(null, messageOf(failure));
    }
  });

  function show(answer: MatchPreview | null, problem: string | null): void {
    preview = answer;
    error = problem;
    tracks.proposed = answer?.matched ?? null;
  }

  $effect(() => {
    void [loaded, ids, { ...options }];
    void loader.run();
  });
  // A photo's date or location may have been edited.
  onMount(() => window.proofsheet.on('photos', () => loader.run()));
  onDestroy(() => {
    loader.discard();
    tracks.proposed = null;
  });

  function apply(): void {
    void applying.run(async () => {
      const { placed } = await request('photos.placeByTrack', { ids, options: { ...options } });
      new PlaceActions(services).offerUndo(`Placed ${count(placed, 'photo')} along the track.`);
    });
  }
</script>

<section aria-label="GPS track">
  <header class="row">
    <h2 class="grow">Place by GPS track</h2>
    <IconButton
      icon={X}
      label="Close the track"
      small
      onclick={() => feedback.attempt(request('tracks.close', {}))}
    />
  </header>
  <div class="body">
    {#each loaded.problems as problem, index (index)}<ErrorText message={problem} />{/each}
    {#if usable}
      <ul class="files small">
        {#each loaded.files as { name, points, first, last, warning }, index (index)}
          <li class="selectable">
            {name}
            <span class="muted">{count(points, 'point')}, {describePeriod(first, last)}. {warning}</span>
          </li>
        {/each}
      </ul>
      <TrackClock bind:options zones={preview?.zones ?? []} {error} />
      <div class="row wrap switches">
        <Switch label="Only selected photos" checked={onlySelected} onchange={(on) => (onlySelected = on)} />
        <Switch
          label="Replace locations"
          checked={options.overwrite}
          onchange={(on) => (options.overwrite = on)}
        />
      </div>
      {#if preview}<Unmatched left={preview.left} />{/if}
      <ErrorText message={applying.error} />
    {/if}
  </div>
  {#if usable}
    <footer class="row">
      <p class="grow" role="status">
        {#if ids.length === 0}
          {onlySelected ? 'Select the photos to match.' : 'Add photos to match them to the track.'}
        {:else if preview}
          {matched.toLocaleString('en')} of {count(ids.length, 'photo')} to place
        {/if}
      </p>
      <Button kind="primary" disabled={matched === 0} busy={applying.busy} onclick={apply}>
        Place {matched > 0 ? count(matched, 'photo') : 'photos'}
      </Button>
    </footer>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    border-top: 1px solid var(--line);
    background: var(--panel);
  }
  /* A steady height keeps the slider under the pointer while the list of unmatched photos changes. */
  section:has(footer) {
    flex: 0 0 min(330px, 55%);
    min-height: 0;
  }
  @container (width > 640px) or (height < 420px) {
    section,
    section:has(footer) {
      flex: 0 0 min(340px, 58%);
      min-width: 0;
      border-top: 0;
      border-left: 1px solid var(--line);
    }
  }
  header,
  footer {
    padding: 8px 12px;
  }
  h2 {
    font-size: 13px;
    font-weight: 600;
  }
  .body {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    grid-auto-rows: max-content;
    gap: 8px;
    align-content: start;
    padding: 0 12px 8px;
    overflow: auto;
  }
  .files {
    max-height: 68px;
    overflow: auto;
  }
  .switches {
    column-gap: 16px;
  }
  footer {
    border-top: 1px solid var(--line);
  }
</style>
