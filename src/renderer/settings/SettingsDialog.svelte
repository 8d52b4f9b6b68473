<script lang="ts">
  import PlaceSettings from '../places/PlaceSettings.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import BandwidthCap from './BandwidthCap.svelte';
  import Downsizing from './Downsizing.svelte';
  import SettingSwitch from './SettingSwitch.svelte';

  const { onclose }: { onclose: () => void } = $props();
</script>

<Dialog title="Settings" {onclose}>
  <section>
    <SettingSwitch name="hashTags" label="Mark each photo with a content hash" />
    <p class="small muted">
      Adds a machine tag, <code>proofsheet:hash=…</code>, made from the file’s content. It lets Proofsheet
      recognise a photo when Flickr’s answer was lost, or when the same file comes back under another name, so
      that it is not sent twice. The tag is visible among the photo’s tags on Flickr.
    </p>
  </section>
  <section>
    <SettingSwitch name="withholdLocation" label="Send without location" />
    <p class="small muted">
      Photos are not put on Flickr’s map, and the copy that is sent holds no coordinates. Your own files are
      not changed.
    </p>
  </section>
  <section>
    <Downsizing />
    <p class="small muted">
      A larger photo is sent as a smaller copy, which is quicker, but that copy is then all that Flickr has.
      Smaller photos and videos keep their size. Your own files are not changed.
    </p>
  </section>
  <section>
    <BandwidthCap />
    <p class="small muted">Shared by all transfers, to leave room on the line for other things.</p>
  </section>
  <PlaceSettings />
  <div class="row end"><Button kind="primary" onclick={onclose}>Done</Button></div>
</Dialog>

<style>
  section {
    display: grid;
    gap: 6px;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
</style>
