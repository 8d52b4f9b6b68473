import { z } from 'zod';
import { changeBehaviour } from '../core/behaviour';
import type { DemoFlickr } from '../core/demo-flickr';
import { addGroupFixture, addPhotoFixture } from '../core/fixtures';
import type { Handler, Reply } from './exchange';
import { refuseForeignCaller } from './own-origin';
import { readBody } from './params';

const LARGEST_BODY_BYTES = 64 * 2 ** 20;
const callBody = z.object({ method: z.string(), args: z.record(z.string(), z.string()).default({}) });
const tokenBody = z.object({ perms: z.enum(['read', 'write', 'delete']).default('write') });

const ROUTES: Record<string, (flickr: DemoFlickr, body: unknown) => unknown> = {
  'GET /demo/state': (flickr) => ({
    photostream: flickr.photostream(),
    albums: flickr.albums(),
    groups: flickr.groups(),
    behaviour: flickr.behaviour,
    faults: flickr.faults.list(),
  }),
  'GET /demo/calls': (flickr) => flickr.calls(),
  'GET /demo/requests': (flickr) => flickr.log.all(),
  'DELETE /demo/calls': (flickr) => flickr.log.clear(),
  'GET /demo/faults': (flickr) => flickr.faults.list(),
  'POST /demo/faults': (flickr, body) => flickr.faults.addUnchecked(body),
  'DELETE /demo/faults': (flickr) => flickr.faults.clear(),
  'POST /demo/behaviour': (flickr, body) => flickr.setBehaviour(changeBehaviour(flickr.behaviour, body)),
  'POST /demo/revoke': (flickr) => flickr.revokeTokens(),
  'POST /demo/reset': (flickr) => flickr.reset(),
  'POST /demo/tokens': (flickr, body) => flickr.credentials.issue(tokenBody.parse(body).perms),
  'POST /demo/photos': (flickr, body) =>
    [body].flat().map((fixture) => addPhotoFixture(flickr.world, fixture).id),
  'POST /demo/groups': (flickr, body) =>
    [body].flat().map((fixture) => addGroupFixture(flickr.world, fixture).id),
  'POST /demo/call': (flickr, body) => {
    const { method, args } = callBody.parse(body);
    return flickr.call(method, args);
  },
};

/** Inspection and fault injection for tests that run in another process. */
export const handleControl: Handler = async (exchange) => {
  const { flickr, request, url } = exchange;
  refuseForeignCaller(exchange);
  const route = ROUTES[`${request.method} ${url.pathname}`];
  if (!route) return json({ error: 'No such control route' }, 404);
  const written = (await readBody(exchange, LARGEST_BODY_BYTES)).toString();
  try {
    return json(route(flickr, JSON.parse(written || '{}')) ?? {});
  } catch (error) {
    if (error instanceof z.ZodError) return json({ error: z.prettifyError(error) }, 400);
    if (error instanceof SyntaxError) return json({ error: error.message }, 400);
    throw error;
  } finally {
    if (request.method === 'POST') flickr.world.hooks.onChange?.();
  }
};

function json(value: unknown, status = 200): Reply {
  return { status, type: 'application/json', body: JSON.stringify(value) };
}
