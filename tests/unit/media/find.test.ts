import { execFileSync } from 'node:child_process';
import { appendFile, chmod, mkdir, readFile, symlink, truncate, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Found } from '../../../src/main/media/types';
import { UserError } from '../../../src/shared/errors';
import { makePhoto, xmpPacket } from '../../support/photos';
import { bmp, mp4, RAW, written } from './fixtures';
import { findAll, useMedia } from './harness';

const context = useMedia();
const posix = process.platform !== 'win32';
const SMALL = { width: 60, height: 40 };
const pathOf = (found: Found) => ('file' in found ? found.file : found.skipped).path;
const namesIn = (folder: string, found: Found[]) =>
  found.map((one) => relative(folder, pathOf(one)).replaceAll('\\', '/'));

async function reasonFor(path: string) {
  const [found, ...rest] = await findAll(context.media, path);
  expect(rest).toEqual([]);
  expect(found).toMatchObject({ harmless: false });
  await expect(context.media.read(path)).rejects.toBeInstanceOf(UserError);
  return found && 'skipped' in found ? found.skipped.reason : undefined;
}

describe('order', () => {
  test('is that of the arguments, then natural within folders, with absolute paths', async () => {
    const folder = await context.folder();
    for (const name of ['z.jpg', 'set/IMG_10.jpg', 'set/img_9.jpg', 'set/day 10/a.jpg', 'set/day 2/a.jpg']) {
      await makePhoto(join(folder, name), SMALL);
    }
    const found = await findAll(context.media, relative('.', join(folder, 'z.jpg')), join(folder, 'set'));
    expect(pathOf(found[0]!)).toBe(join(folder, 'z.jpg'));
    expect(namesIn(folder, found)).toEqual([
      'z.jpg',
      'set/day 2/a.jpg',
      'set/day 10/a.jpg',
      'set/img_9.jpg',
      'set/IMG_10.jpg',
    ]);
    expect(found.map(({ argument }) => argument)).toEqual([0, 1, 1, 1, 1]);
  });

  test('holds for hundreds of files, and stops when aborted', async () => {
    const folder = await context.folder();
    const bytes = await readFile(await makePhoto(await context.path('a.jpg'), SMALL));
    const names = Array.from({ length: 300 }, (_, n) => `${n}.jpg`);
    for (const name of names) await writeFile(join(folder, name), bytes);
    expect(namesIn(folder, await findAll(context.media, folder))).toEqual(names);

    const abort = new AbortController();
    const seen: Found[] = [];
    for await (const found of context.media.find([folder], abort.signal))
      if (seen.push(found) === 3) abort.abort();
    expect(seen).toHaveLength(3);
  });
});

describe('what is passed over', () => {
  test('litter and sidecars leave no entry, in a folder or by name', async () => {
    const folder = await context.folder();
    await makePhoto(join(folder, 'a.jpg'), SMALL);
    await makePhoto(join(folder, '@eaDir/a.jpg/thumb.jpg'), SMALL);
    const litter = ['._a.jpg', '.DS_Store', 'Thumbs.db', 'desktop.ini', 'a.AAE', 'orphan.xmp'].map((name) =>
      join(folder, name),
    );
    for (const path of litter) await writeFile(path, xmpPacket({}));
    expect(namesIn(folder, await findAll(context.media, folder, ...litter))).toEqual(['a.jpg']);
  });

  test('a skip is harmless only when nothing that was meant to go is missing', async () => {
    const folder = await context.folder();
    await makePhoto(join(folder, 'c.JPG'), SMALL);
    const contents = {
      'c.cr2': RAW,
      'c.xmp': xmpPacket({ title: 'Both' }),
      'lone.cr2': RAW,
      'notes.txt': 'Notes',
      'page.jpg': '<html>',
      'walk.gpx': '<gpx/>',
    };
    for (const [name, bytes] of Object.entries(contents)) await writeFile(join(folder, name), bytes);
    const because = (text: string, harmless: boolean) => ({
      skipped: { reason: expect.stringContaining(text) },
      harmless,
    });
    expect(await findAll(context.media, folder)).toMatchObject([
      because('passed over for c.JPG', true),
      { file: { title: 'Both' } },
      because('does not take RAW', false),
      because('not a photo', true),
      because('not a photo', false),
      because('GPS track', true),
    ]);
    expect(await findAll(context.media, join(folder, 'c.cr2'), join(folder, 'notes.txt'))).toMatchObject([
      because('Add c.JPG', false),
      because('not a photo', false),
    ]);
  });

  test.runIf(posix)('links are followed, loops end, and pipes do not block', async () => {
    const folder = await context.folder();
    await symlink(await makePhoto(await context.path('elsewhere.jpg'), SMALL), join(folder, 'a.jpg'));
    await mkdir(join(folder, 'b'));
    await symlink(folder, join(folder, 'b/up'));
    await symlink('c.jpg', join(folder, 'c.jpg'));
    execFileSync('mkfifo', [join(folder, 'd.jpg'), join(folder, 'e.xmp')]);
    await makePhoto(join(folder, 'e.jpg'), SMALL);
    expect(namesIn(folder, await findAll(context.media, folder))).toEqual([
      'a.jpg',
      'c.jpg',
      'd.jpg',
      'e.jpg',
      'e.xmp',
    ]);
    expect(await reasonFor(join(folder, 'c.jpg'))).toMatch(/leads back to itself/);
    expect(await reasonFor(join(folder, 'd.jpg'))).toMatch(/pipe/);
  });
});

describe('reasons', () => {
  test('missing, empty and foreign files', async () => {
    expect(await reasonFor(await context.path('gone.jpg'))).toMatch(/not found/);
    expect(await reasonFor(await written(await context.path('a.jpg'), ''))).toMatch(/empty/);
    expect(
      await reasonFor(await written(await context.path('a.mp4'), Buffer.from('1a45dfa3', 'hex'))),
    ).toMatch(/WebM/);
  });

  test.runIf(posix && process.getuid?.() !== 0)('a file that may not be read', async () => {
    const path = await makePhoto(await context.path('a.jpg'), SMALL);
    await chmod(path, 0);
    expect(await reasonFor(path)).toMatch(/permission/);
  });

  test.each(['jpg', 'png', 'gif', 'tif', 'webp', 'avif', 'bmp', 'mp4'])(
    'a truncated %s',
    async (extension) => {
      const path = await context.path(`a.${extension}`);
      const made = { bmp: bmp(8, 8, [0, 0, 0]), mp4: mp4() }[extension];
      const bytes = made ?? (await readFile(await makePhoto(path, { seed: 1 })));
      expect(await reasonFor(await written(path, bytes.subarray(0, Math.floor(bytes.length * 0.7))))).toMatch(
        /truncated/,
      );
    },
  );

  test('a trailer after the picture is no truncation', async () => {
    const path = await makePhoto(await context.path('motion.jpg'));
    await appendFile(path, Buffer.concat([mp4(), Buffer.alloc(3_000_000, 7)]));
    expect(await findAll(context.media, path)).toMatchObject([{ file: { format: 'JPEG' } }]);
  });

  test("files beyond Flickr's limits", async () => {
    const photo = await makePhoto(await context.path('a.jpg'), SMALL);
    await truncate(photo, 200 * 2 ** 20 + 1);
    expect(await reasonFor(photo)).toMatch(/up to 200 MB/);
    const video = await written(await context.path('a.mp4'), mp4());
    await truncate(video, 2 ** 30 + 1);
    expect(await reasonFor(video)).toMatch(/up to 1 GB/);
    expect(await reasonFor(await makePhoto(photo, { width: 1001, height: 32 }))).toMatch(/too wide/);
    expect(await context.media.read(await makePhoto(photo, { width: 1000, height: 32 }))).toMatchObject({
      width: 1000,
    });
  });

  test('a small file that claims a vast size', async () => {
    const path = await makePhoto(await context.path('a.png'), SMALL);
    const bytes = await readFile(path);
    for (const at of [16, 20]) bytes.writeUInt32BE(20_000, at);
    expect(await reasonFor(await written(path, bytes))).toMatch(/claims 20000 × 20000 pixels/);
  });

  test.each(['jpg', 'png', 'gif', 'tif', 'webp', 'avif'])(
    'a corrupted %s is read or explained',
    async (extension) => {
      const options = { width: 12, height: 8, seed: 1, title: 'Title', gps: { lat: 1, lon: 2 } };
      const path = await makePhoto(await context.path(`a.${extension}`), options);
      const whole = await readFile(path);
      const damage = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), {
        minLength: 1,
        maxLength: 30,
      });
      const isHandled = async (changes: [number, number][]) => {
        const bytes = Buffer.from(whole);
        for (const [at, value] of changes) bytes[at] = value;
        const outcome = await context.media.read(await written(path, bytes)).catch((error) => error);
        if (!(outcome instanceof UserError)) expect(outcome).toMatchObject({ path });
      };
      await fc.assert(fc.asyncProperty(damage, isHandled), { seed: 1, numRuns: 150 });
    },
  );
});
