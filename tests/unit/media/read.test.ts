import { existsSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { parseMoment } from '../../../src/main/media/metadata/dates';
import { Records } from '../../../src/main/media/metadata/records';
import { decodeText } from '../../../src/main/media/metadata/text';
import { readXmp } from '../../../src/main/media/metadata/xmp';
import { exiftool, makePhoto, xmpPacket, type PhotoOptions } from '../../support/photos';
import { avi, bmp, insert, jpegSegment, mp4, pngChunk, written } from './fixtures';
import { findAll, useMedia, writeTags } from './harness';

const context = useMedia();
const photo = async (name: string, options?: PhotoOptions) =>
  makePhoto(await context.path(name), { seed: 1, ...options });
const tagged = async (name: string, ...args: string[]) =>
  context.media.read(await writeTags(await photo(name), ...args));
afterEach(() => vi.unstubAllEnvs());

describe('embedded metadata', () => {
  test.each(['a.jpg', 'a.png', 'a.tif', 'a.webp', 'a.avif'])('%s gives what ExifTool wrote', async (name) => {
    const file = await tagged(
      name,
      '-EXIF:DateTimeOriginal=2023:03:26 02:30:00',
      '-EXIF:OffsetTimeOriginal=-03:30',
      ...[
        '-GPS:GPSLatitude=22.95',
        '-GPS:GPSLatitudeRef=S',
        '-GPS:GPSLongitude=0.12',
        '-GPS:GPSLongitudeRef=W',
      ],
      ...[
        '-XMP-dc:Title=Rhône & <Saône>',
        '-XMP-dc:Subject=豆娘',
        '-XMP-dc:Subject=1.10',
        '-XMP-xmp:Rating=4',
      ],
      ...['-EXIF:Make=NIKON CORPORATION', '-EXIF:Model=NIKON D850', '-EXIF:FNumber=2.8', '-EXIF:ISO=400'],
    );
    expect(file).toMatchObject({
      width: 600,
      height: 400,
      taken: '2023-03-26 02:30:00',
      offset: '-03:30',
      location: { lat: -22.95, lon: -0.12 },
      title: 'Rhône & <Saône>',
      keywords: ['豆娘', '1.10'],
      rating: 4,
      camera: { name: 'NIKON D850', aperture: 2.8, iso: 400 },
    });
  });

  test.each(['a.jpg', 'a.png', 'a.tif'])('%s gives Latin-1 IPTC', async (name) => {
    const file = await tagged(
      name,
      '-IPTC:Keywords=forêt',
      '-IPTC:Keywords=last',
      '-IPTC:Caption-Abstract=5 € – café',
    );
    expect(file).toMatchObject({ keywords: ['forêt', 'last'], description: '5 € – café' });
  });

  test('a GIF gives its XMP, and a BMP its size', async () => {
    expect(await tagged('a.gif', '-XMP-dc:Title=Loop')).toMatchObject({ format: 'GIF', title: 'Loop' });
    const path = await written(await context.path('a.bmp'), bmp(8, 6, [1, 2, 3]));
    expect(await context.media.read(path)).toMatchObject({
      format: 'BMP',
      width: 8,
      height: 6,
      converts: false,
    });
  });

  test('metadata is found beyond half a megabyte of other segments', async () => {
    const path = await photo('late.jpg', { title: 'Late', taken: '2020-01-02 03:04:05' });
    await insert(path, 2, ...Array.from({ length: 9 }, () => jpegSegment(0xe5, Buffer.alloc(60_000))));
    expect(await context.media.read(path)).toMatchObject({ title: 'Late', taken: '2020-01-02 03:04:05' });
  });

  test('extended XMP and IPTC that spans segments are joined', async () => {
    const caption = 'Grüße '.repeat(12_000).trim();
    const source = await written(await context.path('caption.txt'), caption);
    const file = await tagged('long.jpg', `-XMP-dc:Description<=${source}`, '-XMP-dc:Title=Short');
    expect(file).toMatchObject({ title: 'Short', description: caption });
    const keywords = Array.from({ length: 1200 }, (_, n) => `keyword ${n} `.padEnd(60, 'x'));
    const list = await written(
      await context.path('args'),
      keywords.map((word) => `-IPTC:Keywords=${word}\n`).join(''),
    );
    expect((await tagged('many.jpg', '-@', list)).keywords).toEqual(keywords);
  });

  test("compressed XMP in a PNG is read, in ImageMagick's form too", async () => {
    const packet = Buffer.from(xmpPacket({ title: 'Packed' }));
    const profile = `\nxmp\n ${packet.length}\n${packet.toString('hex').replace(/.{72}/g, '$&\n')}\n`;
    for (const chunk of [
      pngChunk('iTXt', Buffer.concat([Buffer.from('XML:com.adobe.xmp\0\x01\0\0\0'), deflateSync(packet)])),
      pngChunk('zTXt', Buffer.concat([Buffer.from('Raw profile type xmp\0\0'), deflateSync(profile)])),
    ]) {
      expect((await context.media.read(await insert(await photo('a.png'), -12, chunk))).title).toBe('Packed');
    }
  });

  test('IPTC wins once its checksum shows that XMP was left behind, as in ExifTool', async () => {
    const path = await writeTags(
      await photo('a.jpg', { keywords: ['old'] }),
      '-IPTC:Keywords=old',
      '-IPTCDigest=new',
    );
    await writeTags(path, '-IPTC:Keywords=new');
    expect((await exiftool('-s3', '-MWG:Keywords', path)).trim()).toBe('new');
    expect((await context.media.read(path)).keywords).toEqual(['new']);
  });

  test.each([
    ['OLYMPUS DIGITAL CAMERA   ', null],
    ['<Samsung i100, Samsung VLUU i100>', null],
    ['DCIM\\100GOPRO\\GOPR0042.JPG', null],
    ['My first digital camera', 'My first digital camera'],
    ['Sony store at night', 'Sony store at night'],
  ])('the caption %j reads as %j', async (caption, description) => {
    expect((await tagged('a.jpg', `-EXIF:ImageDescription=${caption}`)).description).toBe(description);
  });

  test('a stock caption gives way to a real one', async () => {
    const file = await tagged('a.jpg', '-EXIF:ImageDescription=SONY DSC', '-XMP-dc:Description=Harbour');
    expect(file.description).toBe('Harbour');
  });

  test('reading touches neither the cache nor the folder for copies', async () => {
    const { media, cacheDir, tempDir } = context.another();
    await findAll(media, await photo('a.jpg'), await written(await context.path('a.mp4'), mp4()));
    expect([existsSync(cacheDir), existsSync(tempDir)]).toEqual([false, false]);
  });
});

describe('videos', () => {
  test('give their date, place and title, whatever the zone of the computer', async () => {
    const path = await written(await context.path('a.mp4'), mp4({ position: '-33.8600+151.2100/' }));
    await writeTags(path, '-QuickTime:CreateDate=2021:03:14 02:30:00', '-ItemList:Title=Ferry');
    vi.stubEnv('TZ', 'America/New_York');
    expect(await context.another().media.read(path)).toMatchObject({
      kind: 'video',
      format: 'MP4',
      width: 640,
      height: 360,
      taken: '2021-03-14 02:30:00',
      offset: null,
      location: { lat: -33.86, lon: 151.21 },
      title: 'Ferry',
    });
  });

  test('are told by content, and a zero date is none', async () => {
    const read = async (name: string, bytes: Buffer) =>
      context.media.read(await written(await context.path(name), bytes));
    expect(await read('a.txt', mp4())).toMatchObject({ format: 'MP4', taken: null, width: 640 });
    expect(await read('a.jpg', avi())).toMatchObject({ format: 'AVI', width: 320, height: 240 });
  });

  test('are taken without details where Perl is missing', async () => {
    const path = await written(await context.path('a.mp4'), mp4());
    vi.stubEnv('PATH', '');
    const width = process.platform === 'win32' ? 640 : null;
    expect(await context.another().media.read(path)).toMatchObject({ kind: 'video', width });
  });
});

describe('sidecars', () => {
  const packet = xmpPacket({ title: 'Été 森', description: 'One\nTwo', keywords: ['a, b', 'ç'], rating: 2 });
  const wanted = { title: 'Été 森', description: 'One\nTwo', keywords: ['a, b', 'ç'], rating: 2 };
  const withSidecar = async (contents: string | Buffer, options?: PhotoOptions) => {
    const path = await photo('a.jpg', options);
    await written(`${path}.xmp`, contents);
    return context.media.read(path);
  };

  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${packet}`)],
    ['UTF-16', Buffer.from(`\uFEFF${packet}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(packet, 'utf16le').swap16()],
    ['CRLF', packet.replaceAll('\n', '\r\n')],
    ['other prefixes', packet.replaceAll('dc:', 'ns1:').replace('xmlns:dc', 'xmlns:ns1')],
    ['no wrapper', packet.replace(/<\/?x:xmpmeta.*>/g, '')],
    ['one stray byte', Buffer.concat([Buffer.from('<!-- \xe9 -->', 'latin1'), Buffer.from(packet)])],
  ])('are read with %s', async (_, contents) => {
    expect(await withSidecar(contents)).toMatchObject(wanted);
  });

  test('are read in attribute form, and leave other fields embedded', async () => {
    const attributes = `xmp:Rating="-1" exif:GPSLatitude="0,22.278S" exif:GPSLongitude="36,3,23.1E"`;
    const file = await withSidecar(xmpPacket({}).replace('rdf:about=""', attributes), {
      title: 'Embedded',
      rating: 5,
    });
    expect(file).toMatchObject({ title: 'Embedded', rating: -1, location: { lat: -0.3713, lon: 36.056417 } });
  });

  test('give the default language, and nothing from other namespaces or nested structures', async () => {
    const more = `<other:title xmlns:other="urn:other">No</other:title>
      <xmp:Pantry><rdf:Bag><rdf:li><rdf:Description xmp:Rating="5"><dc:title>No</dc:title></rdf:Description></rdf:li></rdf:Bag></xmp:Pantry>
      <dc:title><rdf:Alt><rdf:li xml:lang="de">Hund</rdf:li><rdf:li xml:lang="x-default">Cat & dog</rdf:li></rdf:Alt></dc:title>`;
    expect(await withSidecar(xmpPacket({}, more))).toMatchObject({ title: 'Cat & dog', rating: null });
  });

  test('keep the embedded offset only for the same clock time', async () => {
    const path = await writeTags(
      await photo('a.jpg', { taken: '2020-05-06 07:08:09' }),
      '-OffsetTimeOriginal=+02:00',
    );
    for (const [time, offset] of [
      ['07:08:09', '+02:00'],
      ['08:08:09', null],
    ]) {
      await written(
        `${path}.xmp`,
        xmpPacket({}, `<exif:DateTimeOriginal>2020-05-06T${time}</exif:DateTimeOriginal>`),
      );
      expect(await context.media.read(path)).toMatchObject({ taken: `2020-05-06 ${time}`, offset });
    }
  });

  test('name.jpg.xmp wins over name.xmp, in either case', async () => {
    const path = await photo('a.jpg');
    const titles = async () => [await context.media.read(path), ...(await findAll(context.media, path))];
    await written(path.replace('.jpg', '.XMP'), xmpPacket({ title: 'Shared' }));
    expect(await titles()).toMatchObject([{ title: 'Shared' }, { file: { title: 'Shared' } }]);
    await rename(await written(`${path}.tmp`, xmpPacket({ title: 'Own' })), `${path}.xmp`);
    expect(await titles()).toMatchObject([{ title: 'Own' }, { file: { title: 'Own' } }]);
  });

  test.each(['', packet.slice(0, -60)])(
    'that are cut short are reported, and their photo is kept',
    async (text) => {
      const { path } = await withSidecar(text, { title: 'Embedded' });
      expect(await findAll(context.media, path)).toMatchObject([
        { file: { title: 'Embedded', sidecar: null } },
        { skipped: { path: `${path}.xmp`, reason: expect.stringContaining('sidecar was not used') } },
      ]);
    },
  );
});

describe('values', () => {
  test.each([
    ['2007-11-19T14:30-08:00', '2007-11-19 14:30:00', '-08:00'],
    ['2020-01-01T17:28:25.729626112', '2020-01-01 17:28:25', null],
    ['20090714 162005+0200', '2009-07-14 16:20:05', '+02:00'],
    ['2005:09:11 16:23:02Z', '2005-09-11 16:23:02', '+00:00'],
    ['1914-05', '1914-05-01 00:00:00', null],
    ['2023:02:30 10:00:00', undefined, undefined],
    ['0000:00:00 00:00:00', undefined, undefined],
    ['    :  :     :  :  ', undefined, undefined],
  ])('the date %j reads as %j', (text, taken, offset) => {
    expect(parseMoment(text)).toEqual(taken && { taken, offset });
  });

  test('UTF-8 that was cut inside a character stays UTF-8', () => {
    expect(decodeText(Buffer.from('Größe é').subarray(0, -1))).toBe('Größe ');
    expect(decodeText(Buffer.from('Größe é', 'latin1'))).toBe('Größe é');
  });

  test('any keywords survive XMP', () => {
    const keyword = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => text === text.trim());
    const survives = (keywords: string[]) => {
      const records = new Records();
      expect(readXmp(xmpPacket({ keywords }), records)).toBe(true);
      expect(records.list('XMP-dc:Subject')).toEqual(keywords);
    };
    fc.assert(fc.property(fc.array(keyword), survives), { seed: 1 });
  });
});
