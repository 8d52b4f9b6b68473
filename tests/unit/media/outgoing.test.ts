import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { appendFile, mkdir, readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import sharp from 'sharp';
import { afterEach, describe, expect, test, vi } from 'vitest';
import type { OutgoingRequest } from '../../../src/main/media/types';
import { UserError } from '../../../src/shared/errors';
import { makePhoto, xmpPacket, type PhotoOptions } from '../../support/photos';
import { avi, bmp, box, FRAME, insert, jpegSegment, mp4, pngChunk, written } from './fixtures';
import { corners, tagsOf, TURNED, unedited, useMedia, writeTags } from './harness';

const context = useMedia({ helper: true });
const posix = process.platform !== 'win32';
const photo = async (name: string, options?: PhotoOptions) =>
  makePhoto(await context.path(name), { seed: 1, ...options });
const video = async (bytes: Buffer) => written(await context.path('clip'), bytes);
afterEach(() => vi.unstubAllEnvs());

const HOME = { lat: 48.858412, lon: 2.294537 };
const ISO_HOME = '+48.8584+002.2945/';
const XMP_HOME =
  '<exif:GPSLatitude>48,51.50472N</exif:GPSLatitude><exif:GPSLongitude>2,17.67222E</exif:GPSLongitude>';
const WITHHELD = { location: null, scrubLocation: true };

/** Makes the outgoing file, and checks on the way that the original stays as it was. */
async function send(path: string, changes: Partial<OutgoingRequest> = {}, media = context.media) {
  const before = await readFile(path);
  const sent = await media.outgoing({ ...unedited(await media.read(path)), ...changes });
  const bytes = await readFile(sent.path);
  expect((await readFile(path)).equals(before)).toBe(true);
  expect(sent.size).toBe(bytes.length);
  return { ...sent, bytes, isOriginal: sent.path === path };
}

const holds = (bytes: Buffer, text: string) =>
  (['utf8', 'latin1', 'utf16le'] as const).some((encoding) => bytes.includes(text, 0, encoding));
const pixels = (path: string) => sharp(path).raw().toBuffer();

function expectNoHome(bytes: Buffer) {
  // The seconds of the latitude as EXIF stores them, in both byte orders, and the spellings in text.
  const seconds = Buffer.from([0, 0x04, 0x9e, 0xf0]);
  expect(seconds.readUInt32BE()).toBe(302_832);
  const traces = [seconds, Buffer.from(seconds).reverse(), '48.858', '48,51.5', '2.2945'];
  expect(traces.filter((trace) => bytes.includes(trace))).toEqual([]);
}

describe('the original is sent', () => {
  test('when the request only adds to it', async () => {
    const path = await photo('a.png', { format: 'jpeg', keywords: ['New York'], gps: HOME });
    const sent = await send(path, { title: 'New', description: 'New', tags: ['newyork', 'more'] });
    expect(sent).toMatchObject({ isOriginal: true, extension: 'jpg' });
    await sent.dispose();
    expect(existsSync(path)).toBe(true);
  });

  test('in spite of a stock caption, parent keywords, translations and text that IPTC cut', async () => {
    const long = 'A title that runs on for longer than the sixty-four bytes that IPTC has room for';
    const path = await writeTags(
      await photo('a.jpg', { title: long, keywords: ['Paris', 'night'] }),
      '-EXIF:ImageDescription=OLYMPUS DIGITAL CAMERA',
      `-IPTC:ObjectName=${long.slice(0, 64)}`,
      '-XMP-dc:Title-de=Ein Titel',
      '-XMP-lr:HierarchicalSubject=Places|France|Paris',
      '-XPKeywords=Paris,night',
    );
    expect((await send(path, { description: 'Mine' })).isOriginal).toBe(true);
  });

  test('when a location is withheld or added and it holds none', async () => {
    const paths = [
      await photo('a.jpg'),
      await photo('b.jpg', { gps: { lat: 0, lon: 0 } }),
      await video(avi()),
      await video(mp4()),
    ];
    for (const path of paths) {
      expect((await send(path, WITHHELD)).isOriginal).toBe(true);
      expect((await send(path, { location: HOME })).isOriginal).toBe(true);
    }
  });

  test('when it is no larger than the limit, or is a video', async () => {
    expect((await send(await photo('a.jpg'), { maxEdge: 600 })).isOriginal).toBe(true);
    expect((await send(await video(mp4()), { maxEdge: 100 })).isOriginal).toBe(true);
  });
});

describe('a location', () => {
  test.each([
    ['removed', { location: null }],
    ['moved', { location: { lat: 48.8585, lon: 2.2946 } }],
    ['withheld', WITHHELD],
  ])('that is %s leaves the bytes, and the rest stays', async (_, changes) => {
    const options = {
      gps: HOME,
      taken: '2020-01-02 03:04:05',
      title: 'Tower',
      keywords: ['été'],
      orientation: 6,
    };
    const path = await photo('a.jpg', options);
    await expect(readFile(path).then(expectNoHome)).rejects.toThrow();
    const sent = await send(path, changes);
    expectNoHome(sent.bytes);
    expect((await pixels(sent.path)).equals(await pixels(path))).toBe(true);
    expect((await sharp(sent.path).metadata()).icc).toEqual((await sharp(path).metadata()).icc);
    const { taken, title, keywords } = options;
    expect(await context.media.read(sent.path)).toMatchObject({
      location: null,
      taken,
      title,
      keywords,
      width: 600,
    });
  });

  test.each(['a.jpg', 'a.png', 'a.tif', 'a.gif', 'a.webp', 'a.avif'])(
    'leaves every record of %s',
    async (name) => {
      const path = await writeTags(
        await photo(name, { gps: HOME }),
        ...[`-XMP-exif:GPSLatitude=${HOME.lat}`, `-XMP-exif:GPSLongitude=${HOME.lon}`],
        ...[
          `-XMP-drone-dji:GPSLatitude=${HOME.lat}`,
          `-XMP-iptcExt:LocationShown={City=Hometown,GPSLatitude=${HOME.lat}}`,
        ],
        ...[
          '-XMP-photoshop:City=Hometown',
          '-IPTC:Sub-location=Hometown',
          `-UserComment=At ${HOME.lat}, ${HOME.lon}`,
        ],
        '-XMP-dc:Creator=Someone',
      );
      const sent = await send(path, WITHHELD);
      expectNoHome(sent.bytes);
      expect(holds(sent.bytes, 'Hometown')).toBe(false);
      const tags = await tagsOf(sent.path);
      expect(Object.keys(tags).filter((key) => /GPS|Location/.test(key))).toEqual([]);
      expect(tags['XMP-dc:Creator']).toBe('Someone');
    },
  );

  test.each<[string, (path: string, located: string) => Promise<unknown>]>([
    ['the preview', (path, located) => writeTags(path, `-ThumbnailImage<=${located}`)],
    ['a second picture', async (path, located) => appendFile(path, await readFile(located))],
    ['the video of a motion photo', (path) => appendFile(path, mp4({ position: ISO_HOME }))],
    ['a private segment', (path) => insert(path, 2, jpegSegment(0xe9, 'Vendor\0', xmpPacket({}, XMP_HOME)))],
  ])('that is only in %s is found and removed', async (_, hide) => {
    const path = await photo('a.jpg', { taken: '2020-01-02 03:04:05' });
    await hide(path, await photo('b.jpg', { gps: HOME, width: 160, height: 120 }));
    expect((await send(path)).isOriginal).toBe(true);
    expectNoHome((await send(path, WITHHELD)).bytes);
  });

  test('leaves a CMYK JPEG with its colours', async () => {
    const inks = await sharp(await photo('a.jpg', { gps: HOME }))
      .keepExif()
      .toColourspace('cmyk')
      .toBuffer();
    const path = await written(await context.path('cmyk.jpg'), inks);
    const sent = await send(path, WITHHELD);
    expect(sent.isOriginal).toBe(false);
    expect((await pixels(sent.path)).equals(await pixels(path))).toBe(true);
  });

  test('leaves a maker note that nothing can decode', async () => {
    const path = await writeTags(
      await photo('a.jpg', { gps: HOME }),
      '-UserComment=A place in a code of its own',
    );
    // ExifTool cannot create a maker note, so the comment is given a maker note's tag number.
    const bytes = await readFile(path);
    const [comment, makerNote] = bytes.includes('Exif\0\0II') ? ['86920700', '7c92'] : ['92860007', '927c'];
    bytes.write(makerNote, bytes.indexOf(comment, 0, 'hex'), 'hex');
    await written(path, bytes);
    expect(holds((await send(path, WITHHELD)).bytes, 'code of its own')).toBe(false);
  });

  test("leaves a video's atoms, padding and timed track, and the frames stay in place", async () => {
    const subtitles = Array.from({ length: 2 }, () => `[latitude: ${HOME.lat}] [longitude: ${HOME.lon}]`);
    const path = await video(mp4({ position: ISO_HOME, subtitles }));
    await writeTags(
      path,
      `-Keys:GPSCoordinates=${HOME.lat}, ${HOME.lon}`,
      '-Keys:CreationDate=2020:01:02 03:04:05+01:00',
    );
    await appendFile(path, box('free', Buffer.from(ISO_HOME)));
    const sent = await send(path, WITHHELD);
    expectNoHome(sent.bytes);
    const frameStart = sent.bytes.readUInt32BE(sent.bytes.indexOf('stco') + 12);
    expect(sent.bytes.subarray(frameStart, frameStart + FRAME.length)).toEqual(FRAME);
    expect(await context.media.read(sent.path)).toMatchObject({
      location: null,
      taken: '2020-01-02 03:04:05',
    });
  });

  test('that is only in a timed track is found and removed', async () => {
    const subtitles = [
      'F/2.8, SS 100, ISO 100, EV 0, GPS (2.2945, 48.8584, 19), D 1.0m, H 1.0m, H.S 0.0m/s, V.S 0.0m/s',
    ];
    expectNoHome((await send(await video(mp4({ subtitles })), WITHHELD)).bytes);
  });

  test('that cannot be removed holds the file back, leaving no copy', async () => {
    const { media, tempDir } = context.another();
    const subtitles = [`${HOME.lat} ${HOME.lon}`];
    const cases = [
      [await video(avi(xmpPacket({}, XMP_HOME))), /location cannot be removed in AVI/],
      [
        await video(mp4({ position: ISO_HOME, subtitles, fragmented: true })),
        /held back because its location/,
      ],
      [await insert(await photo('a.png'), 33, pngChunk('prVt', Buffer.from(ISO_HOME))), /cannot be edited/],
    ] as const;
    for (const [path, reason] of cases) {
      const error = await send(path, WITHHELD, media).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(UserError);
      expect(error.message).toMatch(reason);
    }
    expect(await readdir(tempDir)).toEqual([]);
  });

  test.runIf(posix)('holds the photo back without Perl, while unedited ones still go', async () => {
    const path = await photo('a.jpg', { gps: HOME });
    vi.stubEnv('PATH', '');
    const { media } = context.another();
    await expect(send(path, WITHHELD, media)).rejects.toThrow(/needs Perl/);
    expect((await send(path, { taken: '2020-01-02 03:04:05' }, media)).isOriginal).toBe(true);
  });
});

describe('removed words', () => {
  test.each(['a.jpg', 'a.png', 'a.tif', 'a.webp'])('a keyword leaves %s in every form', async (name) => {
    const path = await writeTags(
      await photo(name, { keywords: ['Secrét', 'R&D "lab"'], gps: HOME }),
      ...['-IPTC:Keywords=Secrét', '-IPTC:Keywords=R&D "lab"', '-XPKeywords=SECRÉT;R&D "lab"'],
      ...[
        '-HierarchicalSubject=People|Secrét',
        '-HierarchicalSubject=Secrét|R&D "lab"',
        '-HierarchicalSubject=Work|R&D "lab"',
      ],
      ...[
        '-XMP-digiKam:TagsList=People/Secrét',
        '-XMP-microsoft:LastKeywordXMP=Secrét',
        '-PersonInImage=Secrét',
      ],
    );
    const sent = await send(path, { tags: ['R&D lab'] });
    expect(['Secrét', 'SECRÉT'].filter((text) => holds(sent.bytes, text))).toEqual([]);
    expect(await tagsOf(sent.path)).toMatchObject({
      'XMP-dc:Subject': 'R&D "lab"',
      'IFD0:XPKeywords': 'R&D "lab"',
      'XMP-lr:HierarchicalSubject': 'Work|R&D "lab"',
    });
    expect((await context.media.read(sent.path)).location).toEqual((await context.media.read(path)).location);
  });

  test('a keyword that a sidecar replaced goes', async () => {
    const path = await photo('a.jpg', { keywords: ['misspeled'] });
    await written(`${path}.xmp`, xmpPacket({ keywords: ['misspelled'] }));
    expect(holds((await send(path)).bytes, 'misspeled')).toBe(false);
  });

  test('a title goes in every language and copy, and the caption stays', async () => {
    const path = await writeTags(
      await photo('a.jpg', { title: 'Private title', description: 'Public\ncaption' }),
      ...['-XMP-dc:Title-de=Privater Titel', '-ObjectName=Private title', '-XPTitle=Private title'],
      ...['-XMP-photoshop:Headline=Private title', '-Comment=Exported as Private title'],
    );
    const sent = await send(path, { title: '' });
    expect(holds(sent.bytes, 'Privat')).toBe(false);
    expect(await context.media.read(sent.path)).toMatchObject({
      title: null,
      description: 'Public\ncaption',
    });
    expect((await pixels(sent.path)).equals(await pixels(path))).toBe(true);
  });

  test('a caption goes from a second picture too', async () => {
    const path = await photo('a.jpg', { description: 'Private caption' });
    await appendFile(path, await readFile(path));
    expect(holds((await send(path, { description: 'Other' })).bytes, 'Private')).toBe(false);
  });

  test("a video's title goes", async () => {
    const path = await writeTags(
      await video(mp4()),
      '-ItemList:Title=Private title',
      '-Keys:DisplayName=Private title',
    );
    expect(holds((await send(path, { title: 'Other' })).bytes, 'Private')).toBe(false);
  });
});

describe('turning, converting and downsizing', () => {
  test.each([1, 2, 5, 6, 7])('a JPEG of orientation %i turns by its tag alone', async (orientation) => {
    const path = await photo('a.jpg', { orientation });
    const sent = await send(path, { rotation: 90 });
    expect((await pixels(sent.path)).equals(await pixels(path))).toBe(true);
    expect(await corners(await sharp(sent.path).autoOrient().toBuffer())).toBe(TURNED[90]);
  });

  test.each(['a.png', 'a.gif', 'a.tif'])('%s turns without loss', async (name) => {
    const path = await writeTags(await photo(name), '-XMP-dc:Title=Kept');
    const sent = await send(path, { rotation: 270 });
    const upright = await sharp(sent.path).autoOrient().removeAlpha().raw().toBuffer();
    expect(upright.equals(await sharp(path).rotate(270).removeAlpha().raw().toBuffer())).toBe(true);
    expect((await context.media.read(sent.path)).title).toBe('Kept');
  });

  test('a 16-bit PNG keeps its depth, a BMP becomes a PNG, and a video turns by its matrix', async () => {
    const deep = await sharp(await photo('a.png'))
      .toColourspace('rgb16')
      .png()
      .toBuffer();
    const turned = await send(await written(await context.path('deep.png'), deep), { rotation: 90 });
    expect(await sharp(turned.path).metadata()).toMatchObject({ depth: 'ushort', width: 400 });
    const bitmap = await send(await written(await context.path('a.bmp'), bmp(8, 4, [9, 8, 7])), {
      rotation: 90,
    });
    expect(await sharp(bitmap.path).metadata()).toMatchObject({ format: 'png', width: 4 });
    const clip = await send(await video(mp4()), { rotation: 90 });
    expect(await context.media.read(clip.path)).toMatchObject({ width: 360, height: 640 });
  });

  test.each(['a.webp', 'a.avif'])('%s becomes a JPEG, upright once, with its metadata', async (name) => {
    const options = { orientation: 6, taken: '2020-01-02 03:04:05', title: 'Kept' };
    const sent = await send(await photo(name, { ...options, gps: HOME }), { rotation: 180 });
    expect(sent.extension).toBe('jpg');
    expect(await corners(sent.path)).toBe(TURNED[180]);
    const copy = await context.media.read(sent.path);
    expect(copy).toMatchObject({
      format: 'JPEG',
      width: 600,
      taken: options.taken,
      title: 'Kept',
      location: HOME,
    });
  });

  test('downsizing keeps the colour profile and the metadata', async () => {
    const wide = await sharp(await photo('a.jpg', { orientation: 8, title: 'Kept' }))
      .keepMetadata()
      .withIccProfile('p3')
      .toBuffer();
    const path = await written(await context.path('wide.jpg'), wide);
    const sent = await send(path, { maxEdge: 300 });
    expect(await context.media.read(sent.path)).toMatchObject({ width: 300, height: 200, title: 'Kept' });
    expect(await corners(sent.path)).toBe(TURNED[0]);
    expect((await sharp(sent.path).metadata()).icc).toEqual((await sharp(path).metadata()).icc);
  });

  test('a corrected date replaces the embedded one', async () => {
    const sent = await send(await photo('a.jpg', { taken: '2000-01-01 00:00:00' }), {
      taken: '2021-06-07 08:09:10',
    });
    expect((await context.media.read(sent.path)).taken).toBe('2021-06-07 08:09:10');
  });
});

describe('names and copies', () => {
  const names = [
    '-all=',
    '#1 %d %f $x @y',
    ' 豆娘 🙂 ',
    ...(posix ? ['a\n-all=\n-execute\nb', 'end\r', 'pipe|', '*?'] : []),
  ];

  test.each(names)('the name %j is only a name', async (name) => {
    const { media } = context.another({ tempDir: join(await context.folder(), '100%d', 'temp') });
    for (const path of [
      await photo(name, { gps: HOME, format: 'webp' }),
      await written(await context.path(name), mp4({ position: ISO_HOME })),
    ]) {
      expect((await media.read(path)).location?.lat).toBeCloseTo(HOME.lat, 3);
      expectNoHome((await send(path, WITHHELD, media)).bytes);
      expect(await readdir(dirname(path))).toEqual([basename(path)]);
    }
  });

  test('a copy is private, and goes on dispose or close', async () => {
    const { media, tempDir } = context.another();
    const path = await photo('a.jpg', { gps: HOME });
    const [first, second] = await Promise.all([send(path, WITHHELD, media), send(path, WITHHELD, media)]);
    if (posix) expect((await stat(first.path)).mode & 0o077).toBe(0);
    await first.dispose();
    expect([existsSync(first.path), existsSync(second.path)]).toEqual([false, true]);
    await media.close();
    expect(await readdir(tempDir)).toEqual([]);
  });

  test("a start clears a dead process's copies, and no others", async () => {
    const { media, tempDir } = context.another();
    const mine = await send(await photo('a.jpg', { gps: HOME }), WITHHELD, media);
    const dead = `outgoing-${spawnSync(process.execPath, ['--version']).pid}-0123abcd-aaaaaa`;
    const kept = [basename(dirname(mine.path)), `outgoing-${process.ppid}-0123abcd-bbbbbb`, 'unrelated'];
    for (const name of [dead, ...kept]) await mkdir(join(tempDir, name), { recursive: true });
    await context.another({ tempDir }).media.close();
    expect((await readdir(tempDir)).sort()).toEqual(kept.sort());
  });

  test('cancelling leaves nothing behind, and the next copy works', async () => {
    const abort = new AbortController();
    const spawn = () => {
      abort.abort();
      throw new Error('Cancelled while the decoder was starting.');
    };
    const { media, tempDir } = context.another({ spawn });
    const request = unedited(await media.read(await photo('a.webp')));
    await expect(media.outgoing(request, abort.signal)).rejects.toMatchObject({ name: 'AbortError' });
    expect(await readdir(tempDir)).toEqual([]);
    expectNoHome((await send(await photo('a.jpg', { gps: HOME }), WITHHELD, media)).bytes);
  });
});
