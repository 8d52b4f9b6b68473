<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { request } from '../app/bridge';
  import Button from '../ui/Button.svelte';
  import ErrorText from '../ui/ErrorText.svelte';
  import { Task } from '../ui/task.svelte';
  import SettingGroup from './SettingGroup.svelte';

  const copying = new Task();
  let copied = $state(false);

  async function copy(): Promise<void> {
    copied = await copying.run(() => request('app.copyDiagnostics', {}));
  }
</script>

<SettingGroup title="Proofsheet">
  <p>A desktop uploader and organiser for Flickr, under the MIT licence.</p>
  <p class="small muted">
    This product uses the Flickr API but is not endorsed or certified by SmugMug, Inc. “About Proofsheet” in
    the menu has the version, and the licences of what is bundled.
  </p>
</SettingGroup>
<SettingGroup title="Diagnostics">
  <p class="small muted">
    Versions, counts and the end of the log, to paste into a report. They hold no key or token.
  </p>
  <div class="row">
    <Button icon={Copy} onclick={copy}>Copy diagnostics</Button>
    <span class="small muted" role="status">{copied ? 'Copied.' : ''}</span>
  </div>
  <ErrorText message={copying.error} />
</SettingGroup>
