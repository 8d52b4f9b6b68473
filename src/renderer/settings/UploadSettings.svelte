<script lang="ts">
  import BandwidthCap from './BandwidthCap.svelte';
  import Downsizing from './Downsizing.svelte';
  import SettingGroup from './SettingGroup.svelte';
  import SettingSwitch from './SettingSwitch.svelte';
</script>

<SettingGroup>
  <Downsizing />
  <p class="small muted">
    A larger photo is sent as a smaller copy, which is quicker, but that copy is then all that Flickr has.
    Smaller photos and videos keep their size. Your own files are not changed.
  </p>
</SettingGroup>
<SettingGroup>
  <BandwidthCap />
  <p class="small muted">Shared by all transfers, to leave room on the line for other things.</p>
</SettingGroup>
<SettingGroup>
  <SettingSwitch name="hashTags" label="Mark each photo with a content hash" />
  <p class="small muted">
    Adds a machine tag, <code>proofsheet:hash=…</code>, made from the file’s content. It lets Proofsheet
    recognise a photo when Flickr’s answer was lost, or when the same file comes back under another name, so
    that it is not sent twice. The tag is visible among the photo’s tags on Flickr.
  </p>
</SettingGroup>
