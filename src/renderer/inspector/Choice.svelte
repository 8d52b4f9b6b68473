<script lang="ts" generics="Value">
  import type { Shared } from '../../shared/views';
  import Field from '../ui/Field.svelte';
  import { Task } from '../ui/task.svelte';

  interface Props {
    label: string;
    shared: Shared<Value>;
    options: { value: Value; label: string; disabled?: boolean }[];
    onchoose: (value: Value) => Promise<void>;
  }

  const { label, shared, options, onchoose }: Props = $props();
  const saving = new Task();
  const saved = (): string => {
    if (shared.mixed) return 'Mixed';
    return options.find(({ value }) => value === shared.value)?.label ?? 'Other';
  };
  let chosen = $derived(saved());

  async function choose(name: string): Promise<void> {
    const option = options.find((each) => each.label === name);
    chosen = name;
    if (option && !(await saving.run(() => onchoose(option.value)))) chosen = saved();
  }
</script>

<Field {label} error={saving.error} inline>
  {#snippet children(control)}
    <select {...control} class:muted={chosen === 'Mixed'} bind:value={() => chosen, choose}>
      {#if !options.some((option) => option.label === chosen)}<option disabled>{chosen}</option>{/if}
      {#each options as option (option.label)}
        <option disabled={option.disabled}>{option.label}</option>
      {/each}
    </select>
  {/snippet}
</Field>
