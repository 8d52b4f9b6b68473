import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { protocol } from 'electron';
import { z } from 'zod';
import { APP_SCHEME } from '../../shared/image-url';
import { IMAGE_SIZES } from '../../shared/media';
import { fieldsOf } from '../library/photo';
import type { Host } from './host';
import { CONTENT_SECURITY_POLICY } from './security';

const PAGE_FOLDER = join(import.meta.dirname, '..', 'renderer');
const PAGE_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

const pictureSchema = z.tuple([
  z.literal(''),
  z.coerce.number<string>().int(),
  z.enum(IMAGE_SIZES),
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
      return host === 'photo' ? await servePicture(await opening, pathname, request.signal) : notFound();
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

async function servePicture({ session }: Host, pathname: string, signal: AbortSignal): Promise<Response> {
  const [, id, size] = pictureSchema.parse(pathname.split('/'));
  const photo = session.desk.library.get(id);
  const picture =
    photo?.local && (await session.media.picture(photo.local.file, size, fieldsOf(photo).rotation, signal));
  if (!picture) return notFound();
  return new Response(picture.bytes as Uint8Array<ArrayBuffer>, {
    headers: { 'Content-Type': picture.contentType, 'X-Content-Type-Options': 'nosniff' },
  });
}
