import { existsSync, readFileSync } from 'node:fs';
import { copyFile, chmod } from 'node:fs/promises';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { mediaFileSchema } from '../../../src/shared/media';
import { asShown } from '../../support/photos';
import { describeWithShared, sharedPath } from '../../support/shared-data';
import { colourAt, distance, findAll, tagsOf, unedited, useMedia, writeTags } from './harness';

const corpus = (path: string) => sharedPath(`corpus/${path}`);
const expected: any[] = existsSync(corpus('expected.json'))
  ? JSON.parse(readFileSync(corpus('expected.json'), 'utf8'))
  : [];
const sendable = expected.filter(({ format }) => format !== 'DNG');

describeWithShared('corpus', 'real photos and videos', () => {
  const context = useMedia({ helper: true });
  const read = (name: string) => context.media.read(corpus(`photos/${name}`));

  test.each(expected)(
    'reads $file',
    async ({ file, lat, lon, keywords, sidecar, rejected, note, ...rest }) => {
      const found = mediaFileSchema.parse(await context.media.read(corpus(file)));
      expect(found).toMatchObject({
        ...rest,
        location: lat === null ? null : { lat, lon },
        sidecar: sidecar && corpus(sidecar),
      });
      expect(found.keywords.toSorted()).toEqual(keywords.toSorted());
    },
  );

  test('finds what it reads, and skips only the RAW and the tracks', async () => {
    const found = await findAll(context.media, corpus('photos'), corpus('tracks'));
    const files = found.flatMap((entry) => ('file' in entry ? [entry.file] : []));
    expect(files).toHaveLength(sendable.length);
    for (const file of files) expect(file).toEqual(await context.media.read(file.path));
    expect(found.filter((entry) => 'skipped' in entry && !entry.harmless)).toMatchObject([
      { skipped: { path: corpus('photos/canon_eos_6d.dng') } },
    ]);
  });

  test.each(sendable.filter(({ format }) => !/MOV|MP4/.test(format)))(
    'shapes the tile of $file',
    async (entry) => {
      const file = await context.media.read(corpus(entry.file));
      const { width, height } = await sharp((await context.media.picture(file, 'tile', 0))!.bytes).metadata();
      expect(width / height / (entry.width / entry.height)).toBeCloseTo(1, 1);
      expect(height).toBeLessThanOrEqual(480);
    },
  );

  test.each(['iphone_15_pro.heic', 'Canon EOS 1000D.jpg', 'Apple iPhone 5.jpg'])(
    'the preview in %s looks like its tile',
    async (name) => {
      const { media } = context.another();
      const file = await read(name);
      const quick = await asShown((await media.picture(file, 'quick', 0))!.bytes, file.width! / file.height!);
      const tile = (await media.picture(file, 'tile', 0))!.bytes;
      const blur = async (bytes: Uint8Array) => [
        ...(await sharp(bytes).removeAlpha().resize(6, 6, { fit: 'fill' }).raw().toBuffer()),
      ];
      expect(distance(await blur(quick), await blur(tile))).toBeLessThan(25);
    },
  );

  test('sends unedited files as they are, unless a sidecar replaced their keywords', async () => {
    const copied: string[] = [];
    for (const entry of sendable.filter(({ format }) => !/HEIC|AVIF|WEBP/.test(format))) {
      const file = await context.media.read(corpus(entry.file));
      const sent = await context.media.outgoing(unedited(file));
      if (sent.path !== file.path) copied.push(entry.file);
      await sent.dispose();
    }
    expect(copied).toEqual(['photos/20240107_110258.jpg', 'photos/photoshop.jpg']);
  });

  test.each(sendable.filter(({ lat, format }) => lat !== null && format !== 'HEIC'))(
    'withholds the location of $file and keeps its date and shape',
    async (entry) => {
      const file = await context.media.read(corpus(entry.file));
      const sent = await context.media.outgoing({ ...unedited(file), location: null, scrubLocation: true });
      const names = Object.keys(await tagsOf(sent.path));
      expect(names.filter((name) => /GPS(Lat|Lon|Coord|Pos)|:(City|Location)/.test(name))).toEqual([]);
      const { width, height, taken, title, rating } = file;
      if (!file.sidecar) {
        expect(await context.media.read(sent.path)).toMatchObject({ width, height, taken, title, rating });
      }
      await sent.dispose();
    },
  );

  test('converts a portrait HEIC upright once, in Display P3, with its metadata', async () => {
    const file = await read('iphone_15_pro.heic');
    const sent = await context.media.outgoing(unedited(file));
    const { taken, offset, location } = file;
    const copy = await context.media.read(sent.path);
    expect(copy).toMatchObject({ format: 'JPEG', width: 3024, height: 4032, taken, offset, location });
    expect(await tagsOf(sent.path)).toMatchObject({
      'File:ImageWidth': 3024,
      'ICC_Profile:ProfileDescription': 'Display P3',
    });
    const [before, after] = await Promise.all(
      [file, copy].map((one) => context.media.picture(one, 'tile', 0)),
    );
    const centre = async (bytes: Uint8Array) =>
      colourAt(await sharp(bytes).resize(5).png().toBuffer(), 0.5, 0.5);
    expect(distance(await centre(before!.bytes), await centre(after!.bytes))).toBeLessThan(4);
  });

  test("reads a HEIC's own XMP and not that of its gain map", async () => {
    const path = await context.path('tagged.heic');
    await copyFile(corpus('photos/iphone_15_pro.heic'), path);
    await chmod(path, 0o600);
    await writeTags(path, '-XMP-dc:Title=Hallway', '-XMP-dc:Subject=indoors');
    expect(await context.media.read(path)).toMatchObject({ title: 'Hallway', keywords: ['indoors'] });
  });
});
