import type { LoadedTracks, Positions } from '../../shared/place-contract';

/** The open tracks, which outlive the map that shows them. */
export const tracks = new (class {
  loaded = $state.raw<LoadedTracks | null>(null);
  /** Where the photos would go with the present settings. */
  proposed = $state.raw<Positions | null>(null);
})();
