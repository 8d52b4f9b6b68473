<script lang="ts">
  import { onMount } from 'svelte';
  import type { LoadedTracks } from '../../shared/place-contract';
  import { request } from '../app/bridge';
  import { useServices } from '../app/services';
  import { tracks } from './tracks.svelte';

  const { panes, feedback } = useServices();

  /** The matching panel is part of the map. */
  function show(loaded: LoadedTracks | null): void {
    tracks.loaded = loaded;
    if (loaded) panes.showMap();
  }

  onMount(() => {
    // A track named on the command line can be loaded before the page is.
    void feedback.attempt(request('tracks.loaded', {}).then((loaded) => loaded && show(loaded)));
    return window.proofsheet.on('tracks', show);
  });
</script>
