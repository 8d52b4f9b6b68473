import type { exploreRequests } from '../../shared/explore-contract';
import type { Host } from './host';
import type { Handlers } from './ipc';

export function createExploreHandlers(_host: Host): Pick<Handlers, keyof typeof exploreRequests> {
  return {};
}

export async function serveExplorePicture(_host: Host, _pathname: string): Promise<Response> {
  return new Response(null, { status: 404 });
}
