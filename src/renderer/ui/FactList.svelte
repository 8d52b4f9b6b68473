<script lang="ts" module>
  /** A term and its value. One with no value is left out. */
  export type Fact = [string, string | number | false | null | undefined];
</script>

<script lang="ts">
  const { facts }: { facts: Fact[] } = $props();
</script>

<dl class="small">
  {#each facts.filter(([, value]) => value) as [term, value] (term)}
    <dt class="muted">{term}</dt>
    <dd class="selectable">{value}</dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: 88px minmax(0, 1fr);
    gap: 5px 8px;
  }
</style>
