<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import type { Source } from '../../shared/explore-contract';
  import { count } from '../../shared/format';
  import { cleanTag } from '../../shared/tags';
  import IconButton from '../ui/IconButton.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import DayPicker from './DayPicker.svelte';
  import { useExploration } from './exploration.svelte';
  import Pill from '../ui/Pill.svelte';
  import { headingOf } from './source-text';

  const { source }: { source: Source } = $props();
  const exploration = useExploration();
  const { feed } = exploration;
  const groups = $derived(feed.profile?.groups ?? []);
</script>

<div class="heading">
  <div class="row">
    <h2 class="truncated" dir="auto">{headingOf(source, feed.profile)}</h2>
    <span class="total row muted grow" role="status">
      {#if feed.photos.length > 0}
        {count(Math.max(feed.total, feed.photos.length), 'photo')}
        {#if feed.loading && feed.isKept}<Spinner size={12} />{/if}
      {/if}
    </span>
    {#if source.kind === 'interesting'}
      <DayPicker date={source.date} onpick={(date) => exploration.go({ kind: 'interesting', date })} />
    {/if}
    <IconButton icon={RefreshCw} label="Refresh" onclick={() => feed.refresh()} />
  </div>
  {#if groups.length > 0}
    <div class="related">
      <span class="small muted">{count(groups.length, 'group')}</span>
      <ul class="pills" aria-label="Public groups">
        {#each groups as { id, name }, index (index)}
          <Pill
            text={name}
            title="Show this group’s pool"
            onclick={() => exploration.go({ kind: 'group', id, name })}
          />
        {/each}
      </ul>
    </div>
  {:else if source.kind === 'tagged' && exploration.privateTags.length > 0}
    <div class="related">
      <ul class="pills" aria-label="Filter by private tag">
        <Pill
          text="All"
          pressed={source.tag === null}
          onclick={() => exploration.go({ kind: 'tagged', tag: null })}
        />
        {#each exploration.privateTags as { tag, photos } (tag)}
          {@const pressed = cleanTag(source.tag ?? '') === cleanTag(tag)}
          <Pill
            text={tag}
            note={photos.toLocaleString('en')}
            {pressed}
            onclick={() => exploration.go({ kind: 'tagged', tag: pressed ? null : tag })}
          />
        {/each}
      </ul>
    </div>
  {/if}
</div>

<style>
  .heading {
    flex: none;
    padding: 8px 8px 4px 16px;
  }
  h2 {
    font-size: 13px;
    font-weight: 600;
  }
  .total {
    min-width: max-content;
  }
  .related {
    display: flex;
    gap: 6px;
    align-items: baseline;
    white-space: nowrap;
  }
  /* Some members are in hundreds of groups. */
  ul {
    flex: 1;
    min-width: 0;
    max-height: 70px;
    padding: 2px;
    overflow: hidden auto;
  }
</style>
