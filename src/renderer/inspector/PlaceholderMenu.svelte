<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';

  const PLACEHOLDERS = [
    ['File name', '{name}'],
    ['Rank', '{rank}'],
    ['Date taken', '{date}'],
    ['Camera', '{camera}'],
  ] as const;
  const { oninsert }: { oninsert: (placeholder: string) => void } = $props();
  const items = PLACEHOLDERS.map(([label, keys]) => ({ label, keys, run: () => oninsert(keys) }));
  let at = $state.raw<{ x: number; y: number } | null>(null);

  function open({ currentTarget }: { currentTarget: HTMLElement }): void {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    at = { x: left, y: bottom + 4 };
  }
</script>

<Button kind="link" aria-haspopup="menu" aria-expanded={at !== null} onclick={open}>Insert…</Button>
{#if at}<Menu label="Placeholders" {at} groups={[items]} onclose={() => (at = null)} />{/if}
