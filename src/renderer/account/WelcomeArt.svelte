<script lang="ts">
  /** The shapes of a small justified grid, row by row. */
  const ROWS = [
    [1.5, 0.67, 1.5, 1],
    [0.75, 2.6, 1.5],
  ];
</script>

<div class="art" aria-hidden="true">
  {#each ROWS as aspects, row (row)}
    <div class="line">
      {#each aspects as aspect, column (column)}
        <span class:first={row + column === 0} style:flex-grow={aspect}>{row * 4 + column + 1}</span>
      {/each}
    </div>
  {/each}
</div>

<style>
  .art {
    display: grid;
    gap: 6px;
  }
  .line {
    display: flex;
    gap: 6px;
    height: 66px;
  }
  span {
    display: flex;
    flex-basis: 0;
    align-items: end;
    padding: 4px 7px;
    border-radius: 4px;
    background: var(--well);
    color: var(--muted);
    font-size: 11px;
    font-weight: 600;
  }
  .first {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
