import { join } from 'node:path';
import { DEFAULT_SETTINGS, type Settings } from '../../../shared/settings';
import { FLICKR_HOSTS, type Hosts } from '../../flickr/hosts';
import { StreetTiles } from '../../places/tiles/street-tiles';
import type { Session } from '../session';

/** The demo, and a stand-in for Flickr, are expected to stay off the internet, so they do without the default. */
export function providerFor({ tiles }: Pick<Settings, 'tiles'>, hosts: Hosts): Settings['tiles'] {
  return hosts.api !== FLICKR_HOSTS.api && tiles?.url === DEFAULT_SETTINGS.tiles?.url ? null : tiles;
}

const bySession = new WeakMap<Session, StreetTiles>();

export function streetTilesOf(session: Session): StreetTiles {
  const { connection, storage, home } = session;
  const tiles =
    bySession.get(session) ?? new StreetTiles(connection.transport, storage.clock, join(home, 'cache-map'));
  bySession.set(session, tiles);
  return tiles;
}
