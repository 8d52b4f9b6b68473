<script lang="ts">
  import type { Privacy } from '../../shared/fields';
  import { LICENSES, PRIVACY_LABELS } from '../../shared/labels';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import { describeStars } from '../culling/filter-text';
  import { Preview } from '../organise/preview.svelte';
  import Field from '../ui/Field.svelte';
  import FilterChoice from './FilterChoice.svelte';

  const DATE = /^(\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\d|3[01]))?)?)?$/;
  const { grid, main } = useServices();
  const { filter } = $derived(grid.listing);
  const suggestions = new Preview<string[]>();
  const unreadable = $state({ from: false, to: false });
  const tagsId = $props.id();

  function setDate(name: 'from' | 'to', text: string, finished: boolean): void {
    const valid = DATE.test(text);
    unreadable[name] = !valid && finished;
    if (valid) void grid.changeFilter({ [name]: text });
  }
</script>

<Field label="Tag" inline>
  {#snippet children(control)}
    <input
      {...control}
      list={tagsId}
      placeholder="Any"
      value={filter.tag ?? ''}
      oninput={({ currentTarget: { value } }) =>
        suggestions.update(() => request('tags.complete', { prefix: value }))}
      onchange={({ currentTarget }) => grid.changeFilter({ tag: currentTarget.value.trim() })}
      {@attach (input) => input.focus()}
    />
    <datalist id={tagsId}>
      {#each suggestions.value ?? [] as tag (tag)}<option value={tag}></option>{/each}
    </datalist>
  {/snippet}
</Field>
<FilterChoice
  label="Album"
  value={filter.album}
  options={main.overview.albums.map(({ id, title }) => [id, title])}
  onchoose={(album) => grid.changeFilter({ album })}
/>
{#each [['from', 'Taken from'], ['to', 'Taken up to']] as const as [name, label] (name)}
  <Field {label} inline error={unreadable[name] ? 'Type a date like 2024, 2024-06 or 2024-06-30.' : null}>
    {#snippet children(control)}
      <input
        {...control}
        placeholder="2024 or 2024-06-30"
        value={filter[name] ?? ''}
        oninput={({ currentTarget }) => setDate(name, currentTarget.value, false)}
        onchange={({ currentTarget }) => setDate(name, currentTarget.value.trim(), true)}
      />
    {/snippet}
  </Field>
{/each}
<FilterChoice
  label="Visible to"
  value={filter.privacy}
  options={Object.entries(PRIVACY_LABELS) as [Privacy, string][]}
  onchoose={(privacy) => grid.changeFilter({ privacy })}
/>
<FilterChoice
  label="Licence"
  value={filter.license}
  options={LICENSES.map(({ id, name }) => [id, name])}
  onchoose={(license) => grid.changeFilter({ license })}
/>
<FilterChoice
  label="Media"
  value={filter.media}
  options={[
    ['photo', 'Photos'],
    ['video', 'Videos'],
  ]}
  onchoose={(media) => grid.changeFilter({ media })}
/>
<!-- A rejected photo has no stars, so asking for either lets go of the other. -->
<FilterChoice
  label="Rating"
  value={filter.minRating}
  options={[1, 2, 3, 4, 5].map((stars) => [stars, describeStars(stars)])}
  onchoose={(minRating) =>
    grid.changeFilter({ minRating, ...(minRating && filter.rejected === 'only' && { rejected: undefined }) })}
/>
<FilterChoice
  label="Rejected"
  any="Show rejected"
  value={filter.rejected}
  options={[
    ['hide', 'Hide rejected'],
    ['only', 'Only rejected'],
  ]}
  onchoose={(rejected) =>
    grid.changeFilter({ rejected, ...(rejected === 'only' && { minRating: undefined }) })}
/>
