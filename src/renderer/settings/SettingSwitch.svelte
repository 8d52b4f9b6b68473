<script lang="ts">
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import ErrorText from '../ui/ErrorText.svelte';
  import Switch from '../ui/Switch.svelte';
  import { Task } from '../ui/task.svelte';

  const { name, label }: { name: 'hashTags' | 'withholdLocation'; label: string } = $props();
  const { main } = useServices();
  const saving = new Task();
</script>

<Switch
  {label}
  checked={main.settings[name]}
  onchange={(on) => saving.run(() => request('app.changeSettings', { changes: { [name]: on } }))}
/>
<ErrorText message={saving.error} />
