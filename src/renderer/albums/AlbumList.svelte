<script lang="ts">
  import Images from '@lucide/svelte/icons/images';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { fold } from '../../shared/query';
  import { shortcutLabel } from '../app/keys';
  import { useServices } from '../app/services';
  import SidebarItem from '../shell/SidebarItem.svelte';
  import Button from '../ui/Button.svelte';
  import type { MenuItem } from '../ui/menu';
  import type { AlbumEntry } from './album-actions.svelte';

  const FILTER_FROM = 12;
  const PAGE = 50;
  const { main, grid, drag, panes, albums, contextMenu } = useServices();
  const all = $derived(main.overview.albums);
  let wanted = $state('');
  let limit = $state(PAGE);
  let carried = $state<number | null>(null);
  let over = $state.raw<{ id: number; side: 'before' | 'after' } | null>(null);
  const openId = $derived(panes.section === 'grid' && grid.view.kind === 'album' ? grid.view.id : null);
  const matching = $derived.by(() => {
    const part = fold(wanted.trim());
    return part ? all.filter(({ title }) => fold(title).includes(part)) : all;
  });
  const shown = $derived(
    matching.filter(({ id, problem }, index) => index < limit || id === openId || problem),
  );
  const placeOf = (id: number): number => all.findIndex((album) => album.id === id);

  /** Past the neighbour that the user sees, which under a filter need not be the next album. */
  function step(id: number, direction: -1 | 1): void {
    const index = matching.findIndex((album) => album.id === id) + direction;
    const neighbour = matching[index];
    if (index === limit) limit += PAGE;
    if (neighbour) void albums.move(id, placeOf(neighbour.id) + (direction > 0 ? 1 : 0));
  }

  function moves({ id }: AlbumEntry): MenuItem[] {
    return [
      { label: 'Move to the top', keys: shortcutLabel('Alt+Home'), run: () => albums.move(id, 0) },
      { label: 'Move up', keys: shortcutLabel('Alt+↑'), run: () => step(id, -1) },
      { label: 'Move down', keys: shortcutLabel('Alt+↓'), run: () => step(id, 1) },
    ];
  }

  function onkeydown(event: KeyboardEvent, album: AlbumEntry): void {
    const actions: Partial<Record<string, () => unknown>> = {
      'Alt+ArrowUp': () => step(album.id, -1),
      'Alt+ArrowDown': () => step(album.id, 1),
      'Alt+Home': () => albums.move(album.id, 0),
      F2: () => (albums.editing = album.id),
    };
    const action = actions[`${event.altKey ? 'Alt+' : ''}${event.key}`];
    if (!action) return;
    event.preventDefault();
    action();
  }

  function ondragover(event: DragEvent & { currentTarget: HTMLElement }, id: number): void {
    if (carried === null) return;
    event.preventDefault();
    const { top, height } = event.currentTarget.getBoundingClientRect();
    over = { id, side: event.clientY < top + height / 2 ? 'before' : 'after' };
  }

  function ondrop(): void {
    if (carried !== null && over)
      void albums.move(carried, placeOf(over.id) + (over.side === 'after' ? 1 : 0));
  }

  // An element that is moved in the page loses the focus, and with it the next key of a run of moves.
  let list = $state<HTMLElement>();
  let focused: HTMLElement | null = null;
  $effect.pre(() => {
    void all;
    const { activeElement } = document;
    focused = activeElement instanceof HTMLElement && list?.contains(activeElement) ? activeElement : null;
  });
  $effect(() => {
    void all;
    if (document.activeElement === document.body) focused?.focus();
  });
</script>

{#if all.length >= FILTER_FROM || wanted}
  <input class="small" aria-label="Find an album" placeholder="Find an album" bind:value={wanted} />
{/if}
<ul aria-label="Albums" bind:this={list}>
  {#each shown as album (album.id)}
    <SidebarItem
      icon={album.problem ? TriangleAlert : Images}
      label={album.title}
      count={album.count}
      note={album.onFlickr ? undefined : 'new'}
      problem={album.problem}
      dropTarget={drag.albumTarget(album)}
      current={album.id === openId}
      onopen={() => panes.openView({ kind: 'album', id: album.id })}
      insertion={over?.id === album.id ? over.side : undefined}
      draggable="true"
      ondragstart={() => (carried = album.id)}
      ondragover={(event) => ondragover(event, album.id)}
      ondragleave={() => (over = null)}
      ondragend={() => (carried = over = null)}
      {ondrop}
      onkeydown={(event) => onkeydown(event, album)}
      oncontextmenu={(event) => contextMenu.open(event, 'Album actions', albums.menu(album, moves(album)))}
    />
  {:else}
    <li class="small muted">{wanted ? 'No album matches.' : 'Make one, then drag photos onto it.'}</li>
  {/each}
  {#if matching.length > shown.length}
    <li class="small">
      <Button kind="link" onclick={() => (limit += 4 * PAGE)}>{matching.length - shown.length} more</Button>
    </li>
  {/if}
</ul>

<style>
  input.small {
    min-height: 26px;
    margin-bottom: 4px;
    padding-block: 2px;
  }
  li {
    padding: 2px 8px;
  }
</style>
