import { readdir, readFile, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import { describe, expect, test } from 'vitest';
import type { ImageSize } from '../../../src/shared/media';
import { asShown, makePhoto, type PhotoOptions } from '../../support/photos';
import { bmp, mp4, written } from './fixtures';
import { colourAt, corners, distance, TURNED, useMedia, writeTags } from './harness';

const context = useMedia({ helper: true });
const photo = async (name: string, options?: PhotoOptions) =>
  makePhoto(await context.path(name), { seed: 1, ...options });
const ORIENTATIONS = [1, 2, 3, 4, 5, 6, 7, 8];
const ROTATIONS = [0, 90, 180, 270];

async function picture(path: string, size: ImageSize, rotation = 0) {
  const found = await context.media.picture(await context.media.read(path), size, rotation);
  if (!found) return null;
  const { width, height, format } = await sharp(found.bytes).metadata();
  expect(found.contentType).toBe(`image/${format}`);
  return { bytes: found.bytes, size: [width, height] };
}

describe('rendered pictures', () => {
  test.each(ORIENTATIONS)('orientation %i is undone once, before any rotation', async (orientation) => {
    const path = await photo('a.jpg', { width: 900, height: 600, orientation });
    for (const rotation of ROTATIONS) {
      const tile = (await picture(path, 'tile', rotation))!;
      expect(await corners(tile.bytes)).toBe(TURNED[rotation]);
      expect(tile.size).toEqual(rotation % 180 ? [320, 480] : [720, 480]);
    }
  });

  test.each(['a.png', 'a.gif', 'a.tif', 'a.webp', 'a.avif', 'a [1]'])('%s is shown', async (name) => {
    expect(await corners((await picture(await photo(name), 'tile'))!.bytes)).toBe(TURNED[0]);
  });

  test('a BMP is shown', async () => {
    const tile = await picture(
      await written(await context.path('a.bmp'), bmp(16, 8, [200, 100, 20])),
      'tile',
    );
    expect(distance(await colourAt(tile!.bytes, 0.5, 0.5), [200, 100, 20])).toBeLessThan(5);
  });

  test('each size has its bounds, and nothing is enlarged', async () => {
    const panorama = await photo('a.jpg', { width: 6000, height: 600 });
    expect((await picture(panorama, 'tile'))!.size).toEqual([2400, 240]);
    expect((await picture(panorama, 'screen'))!.size).toEqual([2560, 256]);
    expect((await picture(panorama, 'full'))!.size).toEqual([6000, 600]);
    expect((await picture(await photo('b.jpg'), 'screen'))!.size).toEqual([600, 400]);
  });

  test.each([
    ['CMYK', (image: Sharp) => image.withIccProfile('cmyk').toColourspace('cmyk').jpeg()],
    ['Display P3', (image: Sharp) => image.withIccProfile('p3').jpeg()],
    ['tagged sRGB', (image: Sharp) => image.withIccProfile('srgb').jpeg()],
    ['16 bits', (image: Sharp) => image.toColourspace('rgb16').png()],
    [
      '16 bits in Display P3',
      (image: Sharp) => image.toColourspace('rgb16').withIccProfile('p3').tiff({ compression: 'lzw' }),
    ],
  ])('%s comes out as sRGB', async (space, encode) => {
    const image = sharp({ create: { width: 40, height: 30, channels: 3, background: 'rgb(200, 70, 60)' } });
    const tile = await picture(
      await written(await context.path('a'), await encode(image).toBuffer()),
      'tile',
    );
    // Inks cannot give this red exactly.
    expect(distance(await colourAt(tile!.bytes, 0.5, 0.5), [200, 70, 60])).toBeLessThan(
      space === 'CMYK' ? 20 : 5,
    );
  });

  test('transparency is kept', async () => {
    const clear = sharp({ create: { width: 40, height: 30, channels: 4, background: '#ff000080' } });
    const tile = await picture(
      await written(await context.path('a.png'), await clear.png().toBuffer()),
      'tile',
    );
    expect(await colourAt(tile!.bytes, 0.5, 0.5)).toEqual([255, 0, 0, 128]);
  });

  test('a video shows its poster, if it has one', async () => {
    const video = async () => written(await context.path('a.mp4'), mp4());
    expect(await picture(await video(), 'tile')).toBeNull();
    const withPoster = await writeTags(await video(), `-CoverArt<=${await photo('poster.jpg')}`);
    expect(await corners((await picture(withPoster, 'tile', 90))!.bytes)).toBe(TURNED[90]);
  });
});

describe('embedded previews', () => {
  async function withPreview(orientation: number, fit: 'contain' | 'cover', width = 600) {
    const path = await photo('a.jpg', { orientation, width, height: 400 });
    const preview = await sharp(path).resize(160, 120, { fit }).jpeg({ quality: 90 }).toBuffer();
    return writeTags(path, `-ThumbnailImage<=${await written(`${path}.preview`, preview)}`);
  }

  test.each(ORIENTATIONS)(
    'with orientation %i are upright, with their bars outside the tile',
    async (orientation) => {
      const path = await withPreview(orientation, 'contain');
      for (const rotation of ROTATIONS) {
        const { bytes } = (await picture(path, 'quick', rotation))!;
        expect(await corners(await asShown(bytes, rotation % 180 ? 1 / 1.5 : 1.5))).toBe(TURNED[rotation]);
      }
    },
  );

  test('are refused when they show another crop', async () => {
    expect(await picture(await withPreview(1, 'cover', 900), 'quick')).toBeNull();
  });

  test('give way to the tile once there is one', async () => {
    const path = await photo('a.jpg');
    expect(await picture(path, 'quick')).toBeNull();
    const tile = await picture(path, 'tile');
    expect(Buffer.from((await picture(path, 'quick'))!.bytes).equals(tile!.bytes)).toBe(true);
  });
});

describe('the cache', () => {
  test('serves a photo whose drive is gone, after a restart, from private files', async () => {
    const { media, cacheDir } = context.another();
    const file = await media.read(await photo('a.jpg'));
    await media.picture(file, 'tile', 0);
    await rm(file.path);
    const restarted = context.another({ cacheDir }).media;
    expect(await corners((await restarted.picture(file, 'tile', 0))!.bytes)).toBe(TURNED[0]);
    const [name, ...others] = await readdir(cacheDir);
    expect(others).toEqual([]);
    if (process.platform !== 'win32') expect((await stat(join(cacheDir, name!))).mode & 0o077).toBe(0);
  });

  test('does not serve an edited photo its old picture', async () => {
    const path = await photo('a.jpg');
    await picture(path, 'tile');
    expect((await picture(await makePhoto(path, { width: 300, height: 300 }), 'tile'))!.size).toEqual([
      300, 300,
    ]);
  });

  test('does not hold a missing drive against a photo', async () => {
    const file = await context.media.read(await photo('a.jpg'));
    await rename(file.path, `${file.path}.away`);
    expect(await context.media.picture(file, 'tile', 0)).toBeNull();
    await rename(`${file.path}.away`, file.path);
    expect(await context.media.picture(file, 'tile', 0)).not.toBeNull();
  });

  test('is optional', async () => {
    const path = await photo('a.jpg');
    const before = await readFile(path);
    const { media } = context.another({ cacheDir: path });
    expect(await media.picture(await media.read(path), 'tile', 0)).not.toBeNull();
    expect(await readFile(path)).toEqual(before);
  });
});
