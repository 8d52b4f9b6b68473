<script lang="ts">
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import type { ExplorePhoto } from '../../shared/explore-contract';
  import { count } from '../../shared/format';
  import { LICENSES } from '../../shared/labels';
  import { wallClockToMillis } from '../../shared/wall-clock';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Button from '../ui/Button.svelte';
  import FactList, { type Fact } from '../ui/FactList.svelte';
  import Pill from '../ui/Pill.svelte';
  import { useExploration } from './exploration.svelte';
  import { formatDay } from './source-text';

  const { photo }: { photo: ExplorePhoto } = $props();
  const { feedback } = useServices();
  const exploration = useExploration();

  const facts = $derived.by((): Fact[] => {
    const { license, taken, posted, views, opened } = photo;
    const takenAt = taken ? wallClockToMillis(taken) : NaN;
    return [
      ['Licence', LICENSES.find(({ id }) => id === license)?.name ?? 'See the photo’s page'],
      ['Taken', !Number.isNaN(takenAt) && formatDay(takenAt)],
      ['Posted', posted && formatDay(posted * 1000)],
      ['On Flickr', views !== null && count(views, 'view')],
      ['Opened here', opened > 0 ? count(opened, 'time') : '…'],
    ];
  });
</script>

<p class="owner">
  <span class="muted">By</span>
  <Button
    kind="link"
    title="Show this member’s photos"
    onclick={() => exploration.go({ kind: 'member', who: photo.owner.nsid })}
  >
    <bdi>{photo.owner.name}</bdi>
  </Button>
</p>
{#if photo.description}
  <!-- By itself in the panel's grid, a box that scrolls would be squeezed to nothing. -->
  <div><p class="description selectable" dir="auto">{photo.description}</p></div>{/if}
<FactList {facts} />
<p>
  <Button
    kind="link"
    role="link"
    onclick={() => feedback.attempt(request('explore.openPage', { id: photo.id }))}
  >
    {photo.video ? 'Play on Flickr' : 'Open on Flickr'}
    <ExternalLink size={12} />
  </Button>
</p>
{#if photo.tags.length > 0}
  <ul class="pills" aria-label="Tags">
    {#each photo.tags as tag (tag)}
      <!-- A comma would make two tags of it. -->
      <Pill
        text={tag}
        title="Search Flickr for this tag"
        onclick={() =>
          exploration.go({
            kind: 'search',
            by: 'tags',
            words: tag.replaceAll(',', '').replace(/^-+/, '') || tag,
          })}
      />
    {/each}
  </ul>
{/if}

<style>
  .owner {
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .description {
    max-height: 32vh;
    overflow: hidden auto;
    white-space: pre-line;
  }
</style>
