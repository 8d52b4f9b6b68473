<script lang="ts">
  interface Props {
    id: string;
    suggestions: string[];
    highlighted: number;
    onchoose: (suggestion: string) => void;
  }

  const { id, suggestions, highlighted, onchoose }: Props = $props();

  function choose(event: MouseEvent, suggestion: string): void {
    // The focus stays in the field, which would otherwise apply the half-typed text on losing it.
    event.preventDefault();
    if (event.button === 0) onchoose(suggestion);
  }
</script>

<div {id} class="list" role="listbox" aria-label="Suggestions">
  {#each suggestions as suggestion, index (index)}
    <div
      id="{id}-{index}"
      class="truncated"
      role="option"
      tabindex="-1"
      aria-selected={index === highlighted}
      onmousedown={(event) => choose(event, suggestion)}
    >
      {suggestion}
    </div>
  {/each}
</div>

<style>
  .list {
    position: absolute;
    z-index: 5;
    inset: calc(100% + 3px) 0 auto;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--raised);
    box-shadow: var(--shadow);
  }
  [role='option'] {
    padding: 4px 8px;
    border-radius: 4px;
  }
  [role='option']:hover {
    background: var(--hover);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
