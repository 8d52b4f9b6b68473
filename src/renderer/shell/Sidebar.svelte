<script lang="ts">
  import CloudCheck from '@lucide/svelte/icons/cloud-check';
  import Compass from '@lucide/svelte/icons/compass';
  import MapIcon from '@lucide/svelte/icons/map';
  import Images from '@lucide/svelte/icons/images';
  import Inbox from '@lucide/svelte/icons/inbox';
  import Tag from '@lucide/svelte/icons/tag';
  import type { View } from '../../shared/views';
  import AccountFoot from '../account/AccountFoot.svelte';
  import { useServices } from '../app/services';
  import { sameView } from '../app/workspace.svelte';
  import SidebarItem from './SidebarItem.svelte';

  const TAGS_SHOWN = 40;
  const { onsettings }: { onsettings: () => void } = $props();
  const { main, grid, drag, panes } = useServices();
  const { overview } = $derived(main);
  const linkTo = (view: View): { current: boolean; onopen: () => void } => ({
    current: panes.section === 'grid' && sameView(view, grid.view),
    onopen: () => panes.openView(view),
  });
</script>

<div class="sidebar">
  <nav aria-label="Library">
    <ul>
      <SidebarItem icon={Inbox} label="To upload" count={overview.drafts} {...linkTo({ kind: 'drafts' })} />
      <SidebarItem
        icon={CloudCheck}
        label="Uploaded"
        count={overview.published}
        {...linkTo({ kind: 'published' })}
      />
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
    <h2 id="sidebar-albums">Albums</h2>
    <ul aria-labelledby="sidebar-albums">
      {#each overview.albums as album (album.id)}
        <SidebarItem
          icon={Images}
          label={album.title}
          count={album.count}
          note={album.onFlickr ? undefined : 'new'}
          dropTarget={drag.albumTarget(album)}
          {...linkTo({ kind: 'album', id: album.id })}
        />
      {:else}
        <li class="none small muted">Name one in the inspector.</li>
      {/each}
    </ul>
    <h2 id="sidebar-tags">Tags</h2>
    <ul aria-labelledby="sidebar-tags">
      {#each overview.tags.slice(0, TAGS_SHOWN) as { tag, count } (tag)}
        <SidebarItem icon={Tag} label={tag} {count} dropTarget={drag.tagTarget(tag)} />
      {:else}
        <li class="none small muted">Tags you use gather here, to drag photos onto.</li>
      {/each}
    </ul>
  </nav>
  <AccountFoot {onsettings} />
</div>

<style>
  .sidebar {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    border-right: 1px solid var(--line);
    background: var(--panel);
  }
  nav {
    padding: 8px;
    overflow: hidden auto;
  }
  h2 {
    margin: 18px 8px 4px;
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
