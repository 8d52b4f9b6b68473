<script lang="ts">
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import type { Snippet } from 'svelte';
  import type { Link } from '../../shared/contract';
  import Button from '../ui/Button.svelte';
  import { request } from './bridge';
  import { useServices } from './services';

  const { link, children }: { link: Link; children: Snippet } = $props();
  const { feedback } = useServices();
</script>

<!-- The page knows no addresses: the main process works out where a link leads, and opens the browser. -->
<Button
  kind="link"
  role="link"
  onclick={() => feedback.attempt(request('app.openLink', { link: $state.snapshot(link) }))}
>
  {@render children()}
  <ExternalLink size={12} />
</Button>
