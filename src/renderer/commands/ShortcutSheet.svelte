<script lang="ts">
  import { shortcutLabel } from '../app/keys';
  import Dialog from '../ui/Dialog.svelte';
  import ShortcutList from '../ui/ShortcutList.svelte';
  import { GROUPS } from './table';

  const { onclose }: { onclose: () => void } = $props();
  const groups = GROUPS.map(({ title, commands, gestures = [] }) => {
    const keyed = Object.values(commands).flatMap(({ label, keys }) => (keys ? [[label, ...keys]] : []));
    const shortcuts = [...gestures, ...keyed].map(([what = '', keys = '']): [string, string] => [
      what,
      shortcutLabel(keys),
    ]);
    return { title, shortcuts };
  });
</script>

<Dialog title="Keyboard shortcuts" large {onclose}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be reachable by keyboard) -->
  <div class="scroller" role="group" aria-label="Shortcuts" tabindex="0">
    <div class="columns">
      {#each groups as { title, shortcuts } (title)}
        <section>
          <h3>{title}</h3>
          <ShortcutList {shortcuts} />
        </section>
      {/each}
    </div>
  </div>
</Dialog>

<style>
  .scroller {
    overflow: hidden auto;
    outline-offset: -2px;
  }
  .columns {
    columns: 3;
    gap: 28px;
    padding: 16px 20px 0;
  }
  section {
    --muted: var(--text);
    padding-bottom: 18px;
    break-inside: avoid;
  }
  section :global(dl) {
    gap: 5px;
    padding-top: 8px;
  }
  h3 {
    font-size: 13px;
    font-weight: 600;
  }
</style>
