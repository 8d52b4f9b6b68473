import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startDemo, type RunningDemo } from '../../../src/main/demo';
import { describeWithShared, sharedPath } from '../../support/shared-data';
import { codeIn, idIn, jpeg, picture, restJson, runDemo, tempFolder, upload } from './helpers';

const download = async (url: string) => Buffer.from(await (await fetch(url)).arrayBuffer());

async function sizes(demo: RunningDemo, photo_id: string): Promise<Record<string, any>> {
  const { size } = (await restJson(demo, 'photos.getSizes', { photo_id })).sizes;
  return Object.fromEntries(size.map((item: any) => [item.label, item]));
}

describe('images', () => {
  test('the original is byte-identical; sizes are upright and follow a rotation', async () => {
    const demo = await runDemo();
    // Stored with white on the left, which orientation 6 turns to the top.
    const content = await picture(400, 400)
      .extend({ left: 400, background: '#fff' })
      .withMetadata({ orientation: 6 })
      .jpeg()
      .toBuffer();
    const photo_id = idIn(await upload(demo, content, {}, 'misnamed.png'));
    const look = async (url: string) => {
      const { data, info } = await sharp(await download(url))
        .raw()
        .toBuffer({ resolveWithObject: true });
      const isWhite = (x: number) => data[x * info.channels]! > 200;
      return [info.width, info.height, isWhite(0), isWhite(info.width - 1)];
    };

    const before = await sizes(demo, photo_id);
    expect((await download(before.Original.source)).equals(content)).toBe(true);
    expect(demo.flickr.photostream()[0]!.sha256).toBe(createHash('sha256').update(content).digest('hex'));
    expect(await look(before.Small.source)).toEqual([120, 240, true, true]);
    expect(before.Large).toBeUndefined();

    await restJson(demo, 'photos.transform.rotate', { photo_id, degrees: '90' });
    expect(await look((await sizes(demo, photo_id)).Small.source)).toEqual([240, 120, false, true]);
    expect((await fetch(before.Small.source)).status).toBe(404);
  });

  test('the generated library has pictures of the promised size, and large ones have their own secret', async () => {
    const demo = await runDemo({ seedLibrary: true });
    const photos = demo.flickr.photostream();
    expect([photos.length, demo.flickr.albums().length, demo.flickr.groups().length]).toEqual([24, 3, 3]);
    const all = await sizes(demo, photos[0]!.id);
    for (const { source, width, height } of [all.Square, all.Medium, all['Large 1600']]) {
      expect(await sharp(await download(source)).metadata()).toMatchObject({ width, height, format: 'jpeg' });
    }
    expect((await fetch(all.Large.source.replace('_b.', '_h.'))).status).toBe(404);
  });

  test('the type is judged by content', async () => {
    const demo = await runDemo();
    expect(codeIn(await upload(demo, await picture().webp().toBuffer()))).toBe(5);
    expect(codeIn(await upload(demo, Buffer.from('not a photo')))).toBe(5);
    expect(codeIn(await upload(demo, Buffer.alloc(0)))).toBe(4);
    demo.flickr.setBehaviour({ maxPhotoBytes: 10, maxVideoBytes: 10 });
    expect(codeIn(await upload(demo, await jpeg()))).toBe(8);
  });
});

describeWithShared('corpus', 'real files', () => {
  const read = (file: string) => readFile(sharedPath(`corpus/${file}`));

  test('are taken or refused by format, with their size, place and keywords', async () => {
    const demo = await runDemo();
    const files = JSON.parse((await read('expected.json')).toString()).filter((file: any) => !file.sidecar);
    expect(files.length).toBeGreaterThan(30);
    for (const { file, format, width, height, lat, lon, keywords } of files) {
      const answer = await upload(demo, await read(file));
      if (/webp|heic|avif/i.test(format)) {
        expect.soft(codeIn(answer), file).toBe(5);
        continue;
      }
      const photo = demo.flickr.photostream().find(({ id }) => answer.includes(id));
      expect.soft(photo, file).toBeDefined();
      if (photo?.media !== 'photo') continue;
      expect.soft((await sizes(demo, photo.id)).Original, file).toMatchObject({ width, height });
      const place = lat === null ? null : { lat: expect.closeTo(lat, 4), lon: expect.closeTo(lon, 4) };
      expect.soft(photo, file).toMatchObject({ location: place });
      // Flickr reads IPTC and XMP keywords, not the ones Windows keeps in EXIF.
      if (!file.includes('windows-xp'))
        expect.soft(photo.tags, file).toEqual(expect.arrayContaining(keywords));
    }
  });

  test('give their title, description and date; RAW is refused', async () => {
    const demo = await runDemo();
    const { title, description, taken } = JSON.parse((await read('expected.json')).toString()).find(
      ({ file }: any) => file === 'photos/iptc-2021.jpg',
    );
    await upload(demo, await read('photos/iptc-2021.jpg'));
    expect(demo.flickr.photostream()).toMatchObject([{ title, descriptionText: description, taken }]);
    expect(codeIn(await upload(demo, await read('photos/canon_eos_6d.dng')))).toBe(5);
  });
});

describe('the data folder', () => {
  test('keeps credentials, photos and open tickets through a restart and a move', async () => {
    const folder = await tempFolder();
    const [dataDir, moved] = [join(folder, 'one'), join(folder, 'two')];
    const first = await runDemo({ dataDir, seedLibrary: true, behaviour: { processingMs: 300_000 } });
    const content = await jpeg();
    const tickets = idIn(await upload(first, content, { async: '1' }));
    await first.close();
    await rename(dataDir, moved);
    await writeFile(join(moved, 'files', 'half-sent.upload'), 'x');

    const second = await runDemo({ dataDir: moved, seedLibrary: true, now: () => Date.now() + 300_000 });
    const { uploader } = await restJson({ ...first, url: second.url }, 'photos.upload.checkTickets', {
      tickets,
    });
    const photos = second.flickr.photostream();
    expect(photos).toHaveLength(25);
    expect(photos[0]!.id).toBe(uploader.ticket[0].photoid);
    expect(await readFile(photos[0]!.path!)).toEqual(content);
    expect(await readdir(join(moved, 'files'))).toHaveLength(1);
  });

  test('refuses a newer format and sets damaged data aside', async () => {
    const dataDir = await tempFolder();
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    onTestFinished(() => warn.mockRestore());
    await writeFile(join(dataDir, 'state.json'), '{"format":2}');
    await expect(startDemo({ dataDir })).rejects.toThrow(/newer version/);
    await writeFile(join(dataDir, 'state.json'), '{"form');
    await runDemo({ dataDir });
    const aside = (await readdir(dataDir)).find((name) => name.startsWith('damaged-'))!;
    expect(await readFile(join(dataDir, aside, 'state.json'), 'utf8')).toBe('{"form');
    expect(warn).toHaveBeenCalledOnce();
  });

  test('is temporary by default', async () => {
    const demo = await runDemo();
    await upload(demo, await jpeg());
    const path = demo.flickr.photostream()[0]!.path!;
    expect(existsSync(path)).toBe(true);
    await demo.close();
    expect(existsSync(path)).toBe(false);
  });
});
