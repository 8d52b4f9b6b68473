import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ExifTool } from './exiftool/exiftool';
import { forkHelper } from './helper/fork';
import { HelperPool } from './helper/pool';
import { Workspace } from './outgoing/workspace';
import type { Pictures } from './pictures/pictures';
import type { Media, SpawnHelper } from './types';

export interface MediaOptions {
  cacheDir: string;
  tempDir: string;
  spawn?: SpawnHelper;
  helperEntry?: string;
  cacheLimitBytes?: number;
}

const DEFAULT_CACHE_BYTES = 1024 * 1024 * 1024;
const READ_LIMIT_MS = 60_000;
/** Enough to rewrite a gigabyte of video on a slow disk. */
const WRITE_LIMIT_MS = 10 * 60_000;

/** Loads no library, starts no process and creates no folder until one is needed. */
export function createMedia(options: MediaOptions): Media {
  const entry = options.helperEntry ?? fileURLToPath(new URL('image-helper.js', import.meta.url));
  const pool = new HelperPool(() => (options.spawn ?? forkHelper)(entry));
  const workspace = new Workspace(resolve(options.tempDir));
  const reader = new ExifTool(READ_LIMIT_MS);
  // A second process, so that rewriting a long video does not hold up a drop.
  const writer = new ExifTool(WRITE_LIMIT_MS, workspace.root);

  const loadFind = once(() => import('./find/find'));
  const loadRead = once(() => import('./read'));
  const loadOutgoing = once(() => import('./outgoing/outgoing'));
  let pictures: Promise<Pictures> | undefined;
  const loadPictures = async (): Promise<Pictures> => {
    const { Pictures } = await import('./pictures/pictures');
    return new Pictures(pool, reader, options.cacheDir, options.cacheLimitBytes ?? DEFAULT_CACHE_BYTES);
  };

  return {
    async *find(paths, signal) {
      yield* (await loadFind()).find(paths, reader, signal);
    },
    read: async (path) => (await loadRead()).read(resolve(path), reader),
    picture: async (file, size, rotation, signal) =>
      (await (pictures ??= loadPictures())).get(file, size, rotation, signal),
    outgoing: async (request, signal) =>
      (await loadOutgoing()).outgoing(request, { exifTool: writer, pool, workspace, signal }),
    warmUp: async () => void (await Promise.all([loadFind(), (pictures ??= loadPictures())])),
    async close() {
      pool.close();
      await Promise.all([reader.close(), writer.close(), (await pictures)?.settled()]);
      await workspace.close();
    },
  };
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
