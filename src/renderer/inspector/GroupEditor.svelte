<script lang="ts">
  import type { SelectionSummary } from '../../shared/views';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';
  import Chip from './Chip.svelte';
  import ChipList from './ChipList.svelte';

  const STATES = [
    ['waiting', 'waiting to be sent'],
    ['moderated', 'awaiting a moderator'],
    ['throttled', 'waiting for the group’s limit'],
  ] as const;
  const { summary }: { summary: SelectionSummary } = $props();
  const { main, grid, questions } = useServices();
  const editing = new Task();

  function set(group: string, on: boolean, ids = grid.selection.ids): void {
    void editing.run(() => request('photos.setGroup', { ids, group, on }));
  }

  async function add({ id, name }: { id: string; name: string }): Promise<void> {
    const { ids } = grid.selection;
    const { mixed, value } = summary.values.privacy;
    const question = {
      title: `Show ${ids.length === 1 ? 'this photo' : 'these photos'} to “${name}”?`,
      consequences: ['A group’s members can see every photo in its pool, even one that is not public.'],
      confirm: 'Add to the group',
    };
    if ((!mixed && value === 'public') || (await questions.ask(question))) set(id, true, ids);
  }

  function onchange({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    const group = main.overview.groups.find(({ id }) => id === select.value);
    select.value = '';
    if (group) void add(group);
  }

  function describeStates(group: SelectionSummary['groups'][number]): string {
    return STATES.filter(([state]) => group[state] > 0)
      .map(([state, words]) => (summary.count > 1 ? `${group[state].toLocaleString('en')} ${words}` : words))
      .join(', ');
  }
</script>

<Field label="Add to group" error={editing.error}>
  {#snippet children(control)}
    <select {...control} class="muted" {onchange}>
      <option value="">Choose a group</option>
      {#each main.overview.groups as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
  {/snippet}
</Field>
<ChipList label="Groups" items={summary.groups} total={summary.count} key={({ id }) => id}>
  {#snippet chip(group)}
    <Chip
      text={group.name}
      count={group.count}
      total={summary.count}
      onspread={() => add(group)}
      onremove={() => set(group.id, false)}
    />
  {/snippet}
</ChipList>
{#each summary.groups as group (group.id)}
  {@const states = describeStates(group)}
  {#if states}<p class="small muted">{group.name}: {states}</p>{/if}
{/each}

<style>
  p {
    margin-top: -6px;
  }
</style>
