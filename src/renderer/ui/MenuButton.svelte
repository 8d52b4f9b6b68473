<script lang="ts">
  import Button from './Button.svelte';
  import type { Icon } from './icon';
  import IconButton from './IconButton.svelte';
  import type { MenuItem } from './menu';
  import Menu from './Menu.svelte';

  interface Props {
    label: string;
    icon: Icon;
    groups: MenuItem[][];
    disabled?: boolean;
    iconOnly?: boolean;
  }

  const { label, icon, groups, disabled = false, iconOnly = false }: Props = $props();
  let at = $state.raw<{ x: number; y: number } | null>(null);

  function open({ currentTarget }: { currentTarget: HTMLElement }): void {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    at = { x: left, y: bottom + 4 };
  }
</script>

{#if iconOnly}
  <IconButton {icon} {label} {disabled} aria-haspopup="menu" aria-expanded={at !== null} onclick={open} />
{:else}
  <Button kind="quiet" {icon} {disabled} aria-haspopup="menu" aria-expanded={at !== null} onclick={open}>
    {label}
  </Button>
{/if}
{#if at}<Menu {label} {at} {groups} onclose={() => (at = null)} />{/if}
