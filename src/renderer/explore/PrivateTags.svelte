<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { ExplorePhoto } from '../../shared/explore-contract';
  import { parseTagList } from '../../shared/tags';
  import { useServices } from '../app/services';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';
  import { useExploration } from './exploration.svelte';
  import Pill from '../ui/Pill.svelte';

  // One of these serves one photo, so that what was typed cannot land on the next.
  const { photo }: { photo: ExplorePhoto } = $props();
  const id = untrack(() => photo.id);
  const suggestions = $props.id();
  const { feedback } = useServices();
  const exploration = useExploration();
  const saving = new Task();
  let input = $state<HTMLInputElement>();
  let typed = '';

  export function focus(): void {
    input?.focus();
  }

  function setTyped(text: string): void {
    typed = text;
    if (input) input.value = text;
  }

  async function add(): Promise<void> {
    const text = typed;
    const { tags } = parseTagList(text);
    if (tags.length === 0) {
      if (text.trim()) saving.error = 'A tag needs a letter or a digit.';
      return;
    }
    setTyped('');
    if (!(await saving.run(() => exploration.tag(id, tags, [])))) setTyped(typed || text);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Enter') void add();
    if (event.key !== 'Escape') return;
    setTyped('');
    saving.error = null;
    input?.closest<HTMLElement>('[role=dialog]')?.focus();
  }

  // Moving on without Enter keeps what was typed.
  onDestroy(() => {
    const { tags } = parseTagList(typed);
    typed = '';
    if (tags.length > 0) void feedback.attempt(exploration.tag(id, tags, []));
  });
</script>

<Field label="Private tags" error={saving.error}>
  {#snippet aside()}<span>Only on this computer</span>{/snippet}
  {#snippet children(control)}
    <input
      {...control}
      list={suggestions}
      maxlength="1000"
      placeholder="Add tags, with commas"
      bind:this={input}
      oninput={(event) => (typed = event.currentTarget.value)}
      {onkeydown}
    />
  {/snippet}
</Field>
<datalist id={suggestions}>
  {#each exploration.privateTags as { tag } (tag)}<option value={tag}></option>{/each}
</datalist>
{#if photo.privateTags.length > 0}
  <ul class="pills" aria-label="Private tags on this photo">
    {#each photo.privateTags as tag (tag)}
      <Pill
        text={tag}
        title="Show the photos that you gave this tag"
        onclick={() => exploration.go({ kind: 'tagged', tag })}
        onremove={() => {
          focus();
          void saving.run(() => exploration.tag(id, [], [tag]));
        }}
      />
    {/each}
  </ul>
{/if}

<style>
  ul {
    margin-top: -5px;
  }
</style>
