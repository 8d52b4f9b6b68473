import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { Readable } from 'node:stream';
import { protocol } from 'electron';
import { z } from 'zod';
import { APP_SCHEME } from '../../shared/image-url';
import { IMAGE_SIZES, type MediaFile } from '../../shared/media';
import { serveExplorePicture } from './explore-handlers';
import type { Host } from './host';
import { serveMapTile } from './place-handlers';
import { CONTENT_SECURITY_POLICY } from './security';

const PAGE_FOLDER = join(import.meta.dirname, '..', 'renderer');
const PAGE_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

const photoPathSchema = z.tuple([
  z.literal(''),
  z.coerce.number<string>().int(),
  z.enum([...IMAGE_SIZES, 'video']),
  z.string(),
]);

const notFound = (): Response => new Response(null, { status: 404 });

/** Must run before the app is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: APP_SCHEME, privileges: { standard: true, secure: true, stream: true, codeCache: true } },
  ]);
}

/** Serves the page's own files, and pictures by photo id. No address can name a path. */
export function serveScheme(opening: Promise<Host>): void {
  protocol.handle(APP_SCHEME, async (request) => {
    const { host, pathname } = new URL(request.url);
    try {
      if (host === 'app') return await servePage(pathname);
      if (host === 'map') return await serveMapTile(await opening, pathname);
      if (host === 'explore') return await serveExplorePicture(await opening, pathname);
      return host === 'photo' ? await servePhoto(await opening, pathname, request) : notFound();
    } catch {
      return notFound();
    }
  });
}

async function servePage(pathname: string): Promise<Response> {
  const name = pathname === '/' ? 'index.html' : /^\/(assets\/\w[\w.-]*)$/.exec(pathname)?.[1];
  const type = PAGE_TYPES[extname(name ?? '')];
  if (!name || !type) return notFound();
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': CONTENT_SECURITY_POLICY,
    'X-Content-Type-Options': 'nosniff',
  };
  return new Response(await readFile(join(PAGE_FOLDER, name)), { headers });
}

async function servePhoto({ session }: Host, pathname: string, request: Request): Promise<Response> {
  const [, id, what] = photoPathSchema.parse(pathname.split('/'));
  const { library, pictures } = session.desk;
  if (what === 'video') {
    const file = library.get(id)?.local?.file;
    return file?.kind === 'video' ? streamVideo(file, request.headers.get('Range')) : notFound();
  }
  const picture = await pictures.get(id, what);
  if (!picture) return notFound();
  return new Response(picture.bytes as Uint8Array<ArrayBuffer>, {
    headers: { 'Content-Type': picture.contentType, 'X-Content-Type-Options': 'nosniff' },
  });
}

/** A player asks for parts, as a film's index is often at its end. */
function streamVideo({ path, size }: MediaFile, range: string | null): Response {
  const [, first = '0', last] = /^bytes=(\d+)-(\d+)?$/.exec(range ?? '') ?? [];
  const [start, end] = [Number(first), Math.min(Number(last ?? size), size - 1)];
  if (start > end) return new Response(null, { status: 416 });
  return new Response(Readable.toWeb(createReadStream(path, { start, end })) as ReadableStream, {
    status: 206,
    headers: {
      'Content-Type': 'video/mp4',
      'Accept-Ranges': 'bytes',
      'Content-Length': String(end - start + 1),
      'Content-Range': `bytes ${start}-${end}/${size}`,
    },
  });
}
