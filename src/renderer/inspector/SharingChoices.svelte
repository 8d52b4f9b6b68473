<script lang="ts">
  import { CONTENT_TYPE_LABELS, LICENSES, SAFETY_LABELS } from '../../shared/labels';
  import type { SelectionSummary } from '../../shared/views';
  import { useServices } from '../app/services';
  import Choice from './Choice.svelte';
  import { optionsOf } from './options';

  const { summary }: { summary: SelectionSummary } = $props();
  const { inspection } = useServices();
  const { values } = $derived(summary);
  // An account's defaults apply at upload. A photo that is on Flickr cannot go back to them.
  const accountDefault = $derived({
    value: null,
    label: summary.published === summary.count ? 'As on Flickr' : 'Account default',
    disabled: summary.published > 0,
  });
  const licences = LICENSES.map(({ id, name, settable }) => ({
    value: id,
    label: name,
    disabled: !settable,
  }));
</script>

<div class="choices">
  <Choice
    label="Licence"
    shared={values.license}
    options={[accountDefault, ...licences]}
    onchoose={(license) => inspection.edit({ license })}
  />
  <Choice
    label="Safety level"
    shared={values.safety}
    options={[accountDefault, ...optionsOf(SAFETY_LABELS)]}
    onchoose={(safety) => inspection.edit({ safety })}
  />
  <Choice
    label="Content type"
    shared={values.contentType}
    options={[accountDefault, ...optionsOf(CONTENT_TYPE_LABELS)]}
    onchoose={(contentType) => inspection.edit({ contentType })}
  />
  <Choice
    label="Hidden from search"
    shared={values.hidden}
    options={[accountDefault, { value: false, label: 'Not hidden' }, { value: true, label: 'Hidden' }]}
    onchoose={(hidden) => inspection.edit({ hidden })}
  />
</div>

<style>
  .choices {
    display: grid;
    gap: 6px;
  }
</style>
