<script lang="ts">
  import type { SelectionSummary } from '../../shared/views';

  let { summary }: { summary: SelectionSummary } = $props();
</script>

<div hidden>{summary.placed}</div>
