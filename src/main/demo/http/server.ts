import { createReadStream } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { handleAuthorise, handleGeoPrivacy } from './account-pages';
import { handleControl } from './control';
import { Refusal, type Exchange, type Handler, type Reply, type Site } from './exchange';
import { markup, page, statusPage } from './html';
import { handleImage } from './images';
import { handleLegacyLogin } from './legacy-auth';
import { handleAccessToken, handleRequestToken } from './oauth';
import { handlePhotoPage } from './photo-pages';
import { handleRest } from './rest';
import { handleUpload } from './upload';

const LONGEST_URL = 4096;

const ROUTES: [RegExp, Handler][] = [
  [/^\/services\/rest\/?$/, handleRest],
  [/^\/services\/(upload|replace)\/?$/, handleUpload],
  [/^\/services\/oauth\/request_token\/?$/, handleRequestToken],
  [/^\/services\/oauth\/authorize\/?$/, handleAuthorise],
  [/^\/services\/oauth\/access_token\/?$/, handleAccessToken],
  [/^\/services\/auth\/?$/, handleLegacyLogin],
  [/^\/account\/geo\/privacy\/?$/, handleGeoPrivacy],
  [/^\/(\d+|video)\/\d+[_/]/, handleImage],
  [/^\/($|photos\/)/, handlePhotoPage],
  [/^\/demo\//, handleControl],
];

export interface DemoServer {
  server: Server;
  /** Resolves once every request that had begun has let go of its files. */
  idle(): Promise<unknown>;
}

export function createDemoServer(site: Site): DemoServer {
  const running = new Set<Promise<unknown>>();
  // Slow uploads and injected stalls must outlast Node's own time limits. The header limit is
  // raised so that an overlong query gets Flickr's 414 and not Node's 431.
  const options = { requestTimeout: 0, keepAliveTimeout: 120_000, maxHeaderSize: 2 ** 22 };
  const server = createServer(options, (request, response) => {
    const task = respond(site, request, response)
      .catch(() => response.destroy())
      .finally(() => running.delete(task));
    running.add(task);
  });
  return { server, idle: () => Promise.all(running) };
}

async function respond(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  let reply: Reply | undefined;
  try {
    reply = await route({ ...site, request, response, url: requestedUrl(request) });
    // What the demo has confirmed must survive a kill.
    await site.storage.flush();
  } catch (error) {
    if (error instanceof Refusal) reply = error.reply;
    else reply = page('The demo failed', markup`<p>${String(error)}</p>`, 500);
  }
  if (!reply || request.socket.destroyed) return;

  const { status = 200, type, headers, body = '' } = reply;
  const inMemory = typeof body === 'string' || Buffer.isBuffer(body);
  request.resume();
  response.writeHead(status, {
    Date: new Date(site.flickr.world.seconds() * 1000).toUTCString(),
    'Content-Length': inMemory ? Buffer.byteLength(body) : body.size,
    'X-Content-Type-Options': 'nosniff',
    ...(type && { 'Content-Type': type }),
    ...headers,
  });
  if (inMemory) response.end(body);
  else await pipeline(createReadStream(body.path), response);
}

/** The address as the client wrote it, which is what it has to sign. */
function requestedUrl({ url = '/', headers }: IncomingMessage): URL {
  if (url.length > LONGEST_URL) throw new Refusal(statusPage(414));
  const written = url.startsWith('/') ? `http://${headers.host}${url}` : url;
  if (!URL.canParse(written)) throw new Refusal(statusPage(400));
  return new URL(written);
}

async function route(exchange: Exchange): Promise<Reply | undefined> {
  const { request, url, flickr } = exchange;
  const unsized = request.method === 'POST' && request.headers['content-length'] === undefined;
  if (unsized && url.pathname.startsWith('/services/') && !flickr.behaviour.acceptChunked)
    return statusPage(411);
  const handler = ROUTES.find(([path]) => path.test(url.pathname))?.[1];
  return handler ? handler(exchange) : statusPage(404);
}
