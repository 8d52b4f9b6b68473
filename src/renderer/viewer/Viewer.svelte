<script lang="ts">
  import { imageUrl } from '../../shared/image-url';
  import type { SelectionSummary, Tile } from '../../shared/views';
  import { request } from '../app/bridge';
  import { Coalescer } from '../app/coalescer';
  import { useServices } from '../app/services';
  import CullControls from '../culling/CullControls.svelte';
  import { largeViewMenu } from '../grid/photo-menu';
  import PhotoDetails from './PhotoDetails.svelte';
  import type { Slide } from './slide';
  import Stage from './Stage.svelte';

  const services = useServices();
  const { grid, viewing, culler, feedback, contextMenu } = services;
  const { listing, selection, tiles } = grid;
  let known = $state.raw<{ id: number; summary: SelectionSummary } | null>(null);
  let lastShown: Tile | undefined;
  // After a long jump the last photo stays up for the moment that the next one's tile takes to come.
  const tile = $derived.by(() => {
    lastShown = tileAt(grid.activeIndex) ?? lastShown;
    return lastShown;
  });

  const loader = new Coalescer(async () => {
    const id = selection.active;
    if (id === null) return;
    await feedback.attempt(
      request('photos.summary', { ids: [id] }).then((summary) => (known = { id, summary })),
    );
  });

  // A tile is replaced whenever its photo changes.
  $effect(() => void (tile && loader.run()));
  $effect(() => {
    if (selection.active === null) viewing.close();
  });

  function tileAt(index: number): Tile | undefined {
    const id = listing.order.ids[index];
    return id === undefined ? undefined : tiles.get(id);
  }

  function slideOf(photo: Tile): Slide {
    const summary = known?.id === photo.id ? known.summary : null;
    const sideways = (summary?.values.rotation.value ?? 0) % 180 !== 0;
    return {
      label: photo.title || 'Untitled',
      aspect: listing.value.aspects[listing.order.indexOf(photo.id)] ?? 1,
      preview: imageUrl(photo, 'tile'),
      screen: imageUrl(photo, 'screen'),
      full: imageUrl(photo, 'full'),
      pixelWidth: summary?.file?.[sideways ? 'height' : 'width'] ?? undefined,
      video: photo.video ? imageUrl(photo, 'video') : undefined,
      problem: photo.state === 'offline' ? (photo.problem ?? undefined) : undefined,
    };
  }

  function oncontextmenu(event: MouseEvent): void {
    viewing.show(grid.activeIndex);
    contextMenu.open(event, 'Photo actions', largeViewMenu(services));
  }

  const neighbours = $derived(
    [1, -1].flatMap((step) => tileAt(grid.activeIndex + step) ?? []).filter(({ id }) => id !== tile?.id),
  );
</script>

{#if tile}
  <Stage
    slide={slideOf(tile)}
    neighbours={neighbours.map(slideOf)}
    index={grid.activeIndex}
    total={listing.count}
    ongo={(index) => viewing.show(index)}
    onclose={() => viewing.close()}
    {oncontextmenu}
    onkey={(event) => culler.handleKey(event, [tile.id])}
  >
    {#snippet tools()}
      {#if tile.rating < 0}<span class="rejected small">Rejected</span>{/if}
      <CullControls ids={[tile.id]} rating={tile.rating} rotatable={!tile.video} />
    {/snippet}
    {#snippet details()}
      <PhotoDetails summary={known?.summary ?? null} />
    {/snippet}
  </Stage>
{/if}

<style>
  .rejected {
    color: var(--danger);
    font-weight: 600;
  }
</style>
