<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Images from '@lucide/svelte/icons/images';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { onMount, untrack } from 'svelte';
  import { count } from '../../shared/format';
  import { imageUrl } from '../../shared/image-url';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import { Preview } from '../organise/preview.svelte';
  import Banner from '../ui/Banner.svelte';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import MenuButton from '../ui/MenuButton.svelte';

  const { id }: { id: number } = $props();
  const { albums, grid, history, main, contextMenu } = useServices();
  const album = $derived(albums.find(id));
  const details = new Preview<{ description: string; coverUrl: string | null }>();
  const coverUrl = $derived(details.value?.coverUrl);
  let brokenUrl = $state<string | null>();

  async function load(): Promise<NonNullable<typeof details.value>> {
    const { description, cover } = await request('albums.details', { id });
    const [tile] = cover === null ? [] : await request('grid.tiles', { ids: [cover] });
    // A request for a tile's picture is dropped when the grid does not show that tile.
    return {
      description: description.replace(/<\/?[a-z][^>]*>/gi, ''),
      coverUrl: tile ? imageUrl(tile, 'screen') : null,
    };
  }

  onMount(() => void albums.refresh(id));

  $effect(() => {
    void [albums.revision, history.stepsTaken, main.sync.finishedAt, grid.listing.whole];
    if (album) untrack(() => details.update(load));
    else untrack(() => grid.open({ kind: main.overview.published > 0 ? 'published' : 'drafts' }));
  });
</script>

{#if album}
  <section
    class="row"
    aria-label="Album"
    oncontextmenu={(event) => contextMenu.open(event, 'Album actions', albums.menu(album))}
  >
    <div class="cover">
      {#if coverUrl && coverUrl !== brokenUrl}
        <img alt="Cover" src={coverUrl} draggable="false" onerror={() => (brokenUrl = coverUrl)} />
      {:else}
        <Images size={20} strokeWidth={1.5} />
      {/if}
    </div>
    <div class="grow">
      <h2 class="truncated" dir="auto">{album.title}</h2>
      <p class="truncated small muted" title={details.value?.description}>
        {[count(album.count, 'photo'), !album.onFlickr && 'Not on Flickr yet', details.value?.description]
          .filter(Boolean)
          .join(' · ')}
      </p>
    </div>
    <IconButton icon={Pencil} label="Rename or describe" onclick={() => (albums.editing = id)} />
    <MenuButton label="Album actions" icon={Ellipsis} groups={albums.menu(album)} iconOnly />
  </section>
  {#if album.problem}
    <Banner severity="error">
      {album.problem}
      {#snippet actions()}<Button onclick={() => albums.retry()}>Retry</Button>{/snippet}
    </Banner>
  {/if}
{/if}

<style>
  section {
    flex: none;
    gap: 2px;
    padding: 10px 12px 10px 16px;
    border-bottom: 1px solid var(--line);
  }
  .cover {
    display: grid;
    flex: none;
    place-items: center;
    margin-right: 10px;
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--well);
    color: var(--muted);
  }
  .cover,
  img {
    width: clamp(44px, 7vh, 64px);
    height: clamp(44px, 7vh, 64px);
    object-fit: cover;
  }
  h2 {
    font-size: 17px;
    font-weight: 600;
    text-align: left;
  }
</style>
