<script lang="ts">
  import CloudUpload from '@lucide/svelte/icons/cloud-upload';
  import Info from '@lucide/svelte/icons/info';
  import MapPin from '@lucide/svelte/icons/map-pin';
  import User from '@lucide/svelte/icons/user';
  import PlaceSettings from '../places/PlaceSettings.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import About from './About.svelte';
  import AccountSettings from './AccountSettings.svelte';
  import UploadSettings from './UploadSettings.svelte';

  const SECTIONS = [
    { name: 'Uploading', Glyph: CloudUpload, Page: UploadSettings },
    { name: 'Locations', Glyph: MapPin, Page: PlaceSettings },
    { name: 'Account', Glyph: User, Page: AccountSettings },
    { name: 'About', Glyph: Info, Page: About },
  ];
  const { onclose }: { onclose: () => void } = $props();
  const id = $props.id();
  let current = $state(0);
  const Page = $derived(SECTIONS[current]?.Page);

  function onkeydown(event: KeyboardEvent): void {
    const to = { ArrowDown: current + 1, ArrowUp: current - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    current = (to + SECTIONS.length) % SECTIONS.length;
    document.getElementById(`${id}-${current}`)?.focus();
  }
</script>

<Dialog title="Settings" large {onclose}>
  <div class="settings">
    <div role="tablist" aria-label="Sections" aria-orientation="vertical">
      {#each SECTIONS as { name, Glyph }, index (name)}
        <!-- svelte-ignore a11y_autofocus (it is the first stop of a dialog) -->
        <button
          autofocus={index === 0}
          id="{id}-{index}"
          type="button"
          class="row"
          role="tab"
          aria-selected={index === current}
          aria-controls={id}
          tabindex={index === current ? 0 : -1}
          onclick={() => (current = index)}
          {onkeydown}
        >
          <Glyph size={15} />{name}
        </button>
      {/each}
    </div>
    <div {id} role="tabpanel" aria-labelledby="{id}-{current}"><Page /></div>
  </div>
</Dialog>

<style>
  .settings {
    display: grid;
    grid-template: minmax(0, 1fr) / 180px minmax(0, 1fr);
  }
  [role='tablist'] {
    padding: 12px;
    border-right: 1px solid var(--line);
  }
  button {
    width: 100%;
    height: 30px;
    padding: 0 8px;
    border-radius: var(--radius);
    outline-offset: -2px;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-selected='true'] {
    background: var(--pressed);
    font-weight: 500;
  }
  [role='tabpanel'] {
    padding: 2px 24px;
    overflow: hidden auto;
  }
</style>
