import { clipboard } from 'electron';
import { formatCoordinates } from '../../shared/coordinates';
import type { ArgsOf } from '../../shared/contract';
import { UserError } from '../../shared/errors';
import type { placeRequests } from '../../shared/place-contract';
import { DEFAULT_SETTINGS, type Settings } from '../../shared/settings';
import { distance } from '../../shared/zones';
import { providerFor, streetTilesOf } from '../app/places/map-tiles';
import { openTracksOf } from '../app/places/open-tracks';
import { exposedPhotos, placePhotos } from '../app/places/placing';
import { watchPositions } from '../app/places/positions';
import { applyMatching, matchPhotos, previewOf, type Matching } from '../app/places/track-matching';
import { readLocation, suggestLocations } from '../places/location-text';
import { loadGazetteer } from '../places/names/gazetteer';
import { parseTilePath, tileUrl } from '../places/tiles/provider';
import { HandlerTools } from './handler-tools';
import type { Host } from './host';
import type { Handlers } from './ipc';
import { chooseTracks } from './track-drop';
import type { MainWindow } from './window';

const TOWN_LABELS = 250;

const providerOf = ({ session }: Host): Settings['tiles'] =>
  providerFor(session.settings, session.connection.hosts);

export function createPlaceHandlers(
  host: Host,
  window: MainWindow,
): Pick<Handlers, keyof typeof placeRequests> {
  let stopWatching = (): void => {};
  host.switched.on(() => stopWatching());

  const { saved } = new HandlerTools(host);
  const match = ({ ids, options }: ArgsOf<'tracks.preview'>): Matching =>
    matchPhotos(host.session.desk, openTracksOf(host.session).matcher(options), ids);

  return {
    'photos.locate': ({ ids, text }) =>
      saved(async (desk) => {
        const given = text ?? (await clipboard.readText());
        if (text === null && !given.trim())
          throw new UserError('The clipboard holds no location. Copy one first.');
        return placePhotos(desk, ids, await readLocation(given, host.session.settings.savedPlaces));
      }),
    'photos.place': ({ ids, place }) => saved((desk) => placePhotos(desk, ids, { place, town: null })),
    'photos.placeByTrack': (args) =>
      saved(({ editor }) => {
        const matching = match(args);
        applyMatching(editor, matching);
        return { placed: matching.places.size };
      }),

    'places.suggest': ({ text }) => suggestLocations(text, host.session.settings.savedPlaces),
    'places.find': ({ text }) => readLocation(text, host.session.settings.savedPlaces),
    async 'places.nearest'({ place }) {
      const town = (await loadGazetteer()).nearest(place);
      return {
        town: town.name,
        region: town.region.name,
        country: town.region.country,
        metres: distance(town, place),
      };
    },
    'places.copy': ({ place }) => clipboard.writeText(formatCoordinates(place)),
    'places.exposed': () => exposedPhotos(host.session.desk.library, host.session.settings.zones),

    'map.watch'({ on }) {
      stopWatching();
      if (on)
        stopWatching = watchPositions(host.session.desk.library, (moved) => window.send('positions', moved));
    },
    'map.towns': async (box) =>
      (await loadGazetteer()).largestIn(box, TOWN_LABELS).map(({ name, lat, lon }) => ({ name, lat, lon })),
    'map.provider'() {
      const provider = providerOf(host);
      return provider && { attribution: provider.attribution };
    },
    'map.setProvider'({ tiles }) {
      if (tiles && tiles !== 'default') tileUrl(tiles.url, { z: 0, x: 0, y: 0 });
      return host.session.changeSettings({ tiles: tiles === 'default' ? DEFAULT_SETTINGS.tiles : tiles });
    },
    'map.dropTile'(tile) {
      const provider = providerOf(host);
      if (provider) streetTilesOf(host.session).drop(tileUrl(provider.url, tile));
    },

    'tracks.loaded': () => openTracksOf(host.session).summary,
    'tracks.choose': () => chooseTracks(host.session, window),
    'tracks.close'() {
      openTracksOf(host.session).close();
      window.send('tracks', null);
    },
    'tracks.preview': (args) => previewOf(match(args)),
  };
}

/** The page names a tile by its numbers alone, so it cannot choose where a request goes. */
export async function serveMapTile(host: Host, pathname: string): Promise<Response> {
  const [provider, address] = [providerOf(host), parseTilePath(pathname)];
  const tile = provider && address && (await streetTilesOf(host.session).get(tileUrl(provider.url, address)));
  if (!tile) return new Response(null, { status: 404 });
  return new Response(tile.bytes as Uint8Array<ArrayBuffer>, {
    headers: { 'Content-Type': tile.contentType, 'X-Content-Type-Options': 'nosniff' },
  });
}
