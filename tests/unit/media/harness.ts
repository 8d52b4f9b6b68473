import { mkdir, mkdtemp, rm, symlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { build } from 'vite';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { createMedia, type MediaOptions } from '../../../src/main/media';
import type { Found, Media, OutgoingRequest } from '../../../src/main/media/types';
import type { MediaFile } from '../../../src/shared/media';
import { exiftool } from '../../support/photos';

const inProject = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/** A scratch folder and a media layer for one test file. With `helper`, the real image helper is bundled too. */
export function useMedia({ helper = false } = {}) {
  let folders = 0;
  const options = (root: string, name: string): MediaOptions => ({
    cacheDir: join(root, name, 'cache'),
    tempDir: join(root, name, 'temp'),
    helperEntry: join(root, 'built', 'image-helper.mjs'),
  });
  const context = {
    root: '',
    media: undefined as unknown as Media,
    async folder() {
      const path = join(context.root, `folder-${++folders}`);
      await mkdir(path);
      return path;
    },
    async path(name: string) {
      return join(await context.folder(), name);
    },
    /** A media layer of this test's own. */
    another(overrides: Partial<MediaOptions> = {}) {
      const all = { ...options(context.root, `data-${++folders}`), ...overrides };
      const media = createMedia(all);
      onTestFinished(() => media.close());
      return { media, ...all };
    },
  };
  beforeAll(async () => {
    context.root = await mkdtemp(join(tmpdir(), 'proofsheet-media-'));
    if (helper) await bundleHelper(context.root);
    context.media = createMedia(options(context.root, 'data'));
  });
  afterAll(async () => {
    await context.media.close();
    await rm(context.root, { recursive: true, force: true });
  });
  return context;
}

async function bundleHelper(root: string) {
  await symlink(inProject('node_modules'), join(root, 'node_modules'), 'junction');
  await build({
    configFile: false,
    logLevel: 'error',
    build: {
      ssr: inProject('src/main/media/image-helper.ts'),
      outDir: join(root, 'built'),
      rolldownOptions: { output: { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' } },
    },
  });
}

export async function findAll(media: Media, ...paths: string[]): Promise<Found[]> {
  const found: Found[] = [];
  for await (const entry of media.find(paths)) found.push(entry);
  return found;
}

/** The request for a photo that the user has not edited. */
export function unedited(file: MediaFile): OutgoingRequest {
  return {
    file,
    title: file.title ?? 'From the file name',
    description: file.description ?? '',
    tags: file.keywords,
    location: file.location,
    taken: null,
    scrubLocation: false,
    rotation: 0,
    maxEdge: null,
  };
}

export async function writeTags(path: string, ...args: string[]) {
  await exiftool('-q', '-m', '-overwrite_original', ...args, path);
  return path;
}

/** Every tag in a file by `Group:Name`, read by an ExifTool process of the test's own. */
export async function tagsOf(path: string): Promise<Record<string, any>> {
  return JSON.parse(await exiftool('-json', '-a', '-n', '-G1', '-ee', '--System:all', path))[0];
}

/** The colour at a point given in fractions of the picture. Orientation tags and profiles are ignored. */
export async function colourAt(picture: Uint8Array | string, x: number, y: number): Promise<number[]> {
  const { data, info } = await sharp(picture, { ignoreIcc: true })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const at = (Math.floor(y * info.height) * info.width + Math.floor(x * info.width)) * info.channels;
  return [...data.subarray(at, at + info.channels)];
}

export function distance(a: number[], b: number[]) {
  return Math.max(...b.map((value, index) => Math.abs(value - a[index]!)));
}

/** Where `makePhoto`'s marks lie, clockwise from the top left. Upright is `W B . .`. */
export async function corners(picture: Uint8Array | string) {
  const points = [
    [0.06, 0.06],
    [0.94, 0.06],
    [0.94, 0.94],
    [0.06, 0.94],
  ] as const;
  const colours = await Promise.all(points.map(([x, y]) => colourAt(picture, x, y)));
  const mark = (colour: number[]) =>
    distance(colour, [255, 255, 255]) < 30 ? 'W' : distance(colour, [0, 0, 0]) < 30 ? 'B' : '.';
  return colours.map(mark).join(' ');
}

export const TURNED: Record<number, string> = { 0: 'W B . .', 90: '. W B .', 180: '. . W B', 270: 'B . . W' };
