<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { count } from '../../shared/format';
  import { PRIVACY_LABELS } from '../../shared/labels';
  import { useServices } from '../app/services';
  import CullControls from '../culling/CullControls.svelte';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import AlbumEditor from './AlbumEditor.svelte';
  import Choice from './Choice.svelte';
  import Conflicts from './Conflicts.svelte';
  import FileFacts from './FileFacts.svelte';
  import FlickrActions from './FlickrActions.svelte';
  import GroupEditor from './GroupEditor.svelte';
  import InspectorHints from './InspectorHints.svelte';
  import LiveText from './LiveText.svelte';
  import { optionsOf } from './options';
  import PlaceAndDate from './PlaceAndDate.svelte';
  import PresetList from './PresetList.svelte';
  import Problems from './Problems.svelte';
  import SharingChoices from './SharingChoices.svelte';
  import TagEditor from './TagEditor.svelte';

  const { grid, inspection, entries, main } = useServices();
  const { selection } = grid;
  const summary = $derived(selection.ids.length > 0 ? inspection.summary : null);
  let title = $state<LiveText>();

  $effect(() => {
    void selection.ids;
    untrack(() => {
      entries.selectionChanged();
      void inspection.refresh();
    });
  });

  export async function editTitle(): Promise<void> {
    // At once if it can be, so that the next key lands in the field.
    if (!title) {
      await inspection.refresh();
      await tick();
    }
    title?.focus();
  }
</script>

<aside aria-label="Inspector">
  {#if selection.ids.length === 0}
    <InspectorHints />
  {:else}
    <header class="row">
      <h2 class="grow truncated">{count(selection.ids.length, 'photo')} selected</h2>
      {#if summary?.published}
        <span class="small muted">
          {summary.published < summary.count
            ? `${summary.published.toLocaleString('en')} on Flickr`
            : 'On Flickr'}
        </span>
      {/if}
    </header>
    {#if inspection.error}
      <section class="stack">
        <ErrorText message={inspection.error} />
        <Button onclick={() => inspection.refresh()}>Try again</Button>
      </section>
    {:else if summary}
      <Conflicts {summary} />
      <Problems {summary} />
      <section class="stack">
        <div class="culling">
          <CullControls ids={selection.ids} rating={summary.rating.mixed ? null : summary.rating.value} />
        </div>
        <Choice
          label="Privacy"
          shared={summary.values.privacy}
          options={optionsOf(PRIVACY_LABELS)}
          onchoose={(privacy) => inspection.edit({ privacy })}
        />
        <LiveText bind:this={title} name="title" label="Title" {summary} />
        <LiveText name="description" label="Description" {summary} />
        <TagEditor {summary} />
        <AlbumEditor {summary} />
      </section>
      <section class="stack"><PlaceAndDate {summary} /></section>
      <section><SharingChoices {summary} /></section>
      {#if main.overview.groups.length + summary.groups.length > 0}<section class="stack">
          <GroupEditor {summary} />
        </section>{/if}
      <section><PresetList {summary} /></section>
      {#if summary.file}<section><FileFacts file={summary.file} /></section>{/if}
      {#if summary.published > 0}<section><FlickrActions /></section>{/if}
    {/if}
  {/if}
</aside>

<style>
  aside {
    position: relative;
    overflow: hidden auto;
    scroll-padding: 64px 0 16px;
    border-left: 1px solid var(--line);
    background: var(--panel);
  }
  header {
    position: sticky;
    z-index: 6;
    top: 0;
    margin-bottom: -8px;
    padding: 14px 14px 8px;
    background: var(--panel);
  }
  h2 {
    font-size: 13px;
    font-weight: 600;
  }
  section {
    padding: 12px 14px 14px;
  }
  .culling {
    margin: -4px -6px -6px -4px;
  }
  section + section {
    border-top: 1px solid var(--line);
  }
</style>
