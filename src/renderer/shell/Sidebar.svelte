<script lang="ts">
  import CloudCheck from '@lucide/svelte/icons/cloud-check';
  import Compass from '@lucide/svelte/icons/compass';
  import MapIcon from '@lucide/svelte/icons/map';
  import FolderX from '@lucide/svelte/icons/folder-x';
  import Library from '@lucide/svelte/icons/library';
  import MapPinOff from '@lucide/svelte/icons/map-pin-off';
  import Plus from '@lucide/svelte/icons/plus';
  import Settings2 from '@lucide/svelte/icons/settings-2';
  import Tags from '@lucide/svelte/icons/tags';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Inbox from '@lucide/svelte/icons/inbox';
  import Tag from '@lucide/svelte/icons/tag';
  import type { View } from '../../shared/views';
  import AccountFoot from '../account/AccountFoot.svelte';
  import AlbumList from '../albums/AlbumList.svelte';
  import { useServices } from '../app/services';
  import { sameView } from '../app/workspace.svelte';
  import { menuItems } from '../commands/table';
  import SyncFoot from '../sync/SyncFoot.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import SidebarItem from './SidebarItem.svelte';
  import { nameOfView } from './view-text';

  const TAGS_SHOWN = 40;
  const LACKING = [
    ['tags', Tags],
    ['location', MapPinOff],
    ['album', FolderX],
  ] as const;
  const services = useServices();
  const { main, grid, drag, panes, albums, organiser, actions, contextMenu } = services;
  const { overview } = $derived(main);
  const shows = (kind: View['kind']): boolean => panes.section === 'grid' && grid.view.kind === kind;
  const linkTo = (view: View): { label: string; current: boolean; onopen: () => void } => ({
    label: nameOfView(view),
    current: panes.section === 'grid' && sameView(view, grid.view),
    onopen: () => panes.openView(view),
  });

  function showTagged(tag: string): void {
    void panes.openView({ kind: 'drafts' });
    void grid.filterBy({ tag });
  }

  function openTagMenu(event: MouseEvent, tag: string): void {
    const { ids } = grid.selection;
    contextMenu.open(event, 'Tag actions', [
      [
        { label: 'Show its photos', run: () => showTagged(tag) },
        {
          label: 'Add to the selected photos',
          disabled: !panes.showsLibrary || ids.length === 0,
          run: () => actions.addTag(ids, tag),
        },
      ],
      menuItems(services, 'manage-tags'),
    ]);
  }
</script>

<div class="sidebar">
  <nav aria-label="Library">
    <ul>
      <SidebarItem
        icon={Inbox}
        count={overview.drafts}
        oncontextmenu={(event) =>
          contextMenu.open(event, 'To upload', [menuItems(services, 'add-files', 'add-folder')])}
        {...linkTo({ kind: 'drafts' })}
      />
      <SidebarItem
        icon={CloudCheck}
        count={overview.published}
        oncontextmenu={(event) => contextMenu.open(event, 'Photostream', [menuItems(services, 'sync')])}
        {...linkTo({ kind: 'published' })}
      />
      {#if shows('all')}<SidebarItem icon={Library} count={0} {...linkTo({ kind: 'all' })} />{/if}
      {#if overview.attention > 0 || shows('attention')}
        <SidebarItem
          icon={TriangleAlert}
          count={overview.attention}
          problem="conflicts, and changes that Flickr refused"
          {...linkTo({ kind: 'attention' })}
        />
      {/if}
      <SidebarItem
        icon={MapIcon}
        label="Map"
        count={0}
        current={panes.section === 'map'}
        onopen={() => panes.open('map')}
      />
      <SidebarItem
        icon={Compass}
        label="Explore"
        count={0}
        current={panes.section === 'explore'}
        onopen={() => panes.open('explore')}
      />
    </ul>
    {#if overview.published > 0 || shows('lacking')}
      <div class="heading row"><h2 id="sidebar-tidy">To tidy</h2></div>
      <ul aria-labelledby="sidebar-tidy">
        {#each LACKING as [what, icon] (what)}<SidebarItem
            {icon}
            count={0}
            {...linkTo({ kind: 'lacking', what })}
          />{/each}
      </ul>
    {/if}
    <div class="heading row">
      <h2>Albums</h2>
      <IconButton icon={Plus} label="New album" small onclick={() => (albums.editing = 'new')} />
    </div>
    <AlbumList />
    <div class="heading row">
      <h2 id="sidebar-tags">Tags</h2>
      <IconButton icon={Settings2} label="Manage tags" small onclick={() => (organiser.dialog = 'tags')} />
    </div>
    <ul aria-labelledby="sidebar-tags">
      {#each overview.tags.slice(0, TAGS_SHOWN) as { tag, count } (tag)}
        <SidebarItem
          icon={Tag}
          label={tag}
          {count}
          dropTarget={drag.tagTarget(tag)}
          onopen={() => showTagged(tag)}
          oncontextmenu={(event) => openTagMenu(event, tag)}
        />
      {:else}
        <li class="none small muted">Your drafts’ tags gather here, to drag photos onto.</li>
      {/each}
    </ul>
  </nav>
  <div>
    {#if main.account.status === 'signed-in'}<SyncFoot />{/if}
  </div>
  <AccountFoot />
</div>

<style>
  .sidebar {
    display: grid;
    grid-template: minmax(0, 1fr) auto auto / minmax(0, 1fr);
    border-right: 1px solid var(--line);
    background: var(--panel);
  }
  nav {
    position: relative;
    padding: 8px;
    overflow: hidden auto;
  }
  .heading {
    justify-content: space-between;
    height: 24px;
    margin: 12px 2px 0 8px;
  }
  h2 {
    color: var(--muted);
    font-size: 11px;
    font-weight: 600;
    letter-spacing: 0.04em;
    text-transform: uppercase;
  }
  .none {
    padding: 2px 8px;
  }
</style>
