import type { placeRequests } from '../../shared/place-contract';
import type { Host } from './host';
import type { Handlers } from './ipc';
import type { MainWindow } from './window';

export function createPlaceHandlers(
  _host: Host,
  _window: MainWindow,
): Pick<Handlers, keyof typeof placeRequests> {
  return {};
}

export async function serveMapTile(_host: Host, _pathname: string): Promise<Response> {
  return new Response(null, { status: 404 });
}
