<script lang="ts" generics="Value extends string | number">
  import Field from '../ui/Field.svelte';

  interface Props {
    label: string;
    /** The name of the choice that filters nothing. */
    any?: string;
    value: Value | undefined;
    options: [Value, string][];
    onchoose: (value: Value | undefined) => void;
  }

  const { label, any = 'Any', value, options, onchoose }: Props = $props();
</script>

<Field {label} inline>
  {#snippet children(control)}
    <select {...control} bind:value={() => value ?? null, (chosen) => onchoose(chosen ?? undefined)}>
      <option value={null}>{any}</option>
      {#each options as [option, name] (option)}<option value={option}>{name}</option>{/each}
    </select>
  {/snippet}
</Field>
