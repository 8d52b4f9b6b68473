import { readFile, writeFile } from 'node:fs/promises';
import { crc32 } from 'node:zlib';

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const words = (...values: number[]) =>
  Buffer.from(values.map((value) => value.toString(16).padStart(8, '0')).join(''), 'hex');
const littleWords = (...values: number[]) => words(...values).swap32();

export function box(type: string, ...parts: Buffer[]) {
  const body = Buffer.concat(parts);
  return Buffer.concat([words(body.length + 8), latin1(type), body]);
}

export const FRAME = latin1('the bytes of a video frame');

interface VideoOptions {
  /** ISO 6709, such as `+48.8584+002.2945/`. */
  position?: string;
  /** Samples of a timed subtitle track, which is where drones log their position. */
  subtitles?: string[];
  fragmented?: boolean;
}

/** An MP4 of 640 × 360 with true tables and one frame that no player could show. */
export function mp4({ position, subtitles = [], fragmented }: VideoOptions = {}) {
  const header = box('ftyp', latin1('mp42\0\0\0\0isommp42'));
  const samples = subtitles.map((text) => Buffer.concat([words(text.length).subarray(2), latin1(text)]));
  const matrix = words(0x10000, 0, 0, 0, 0x10000, 0, 0, 0, 0x40000000);
  const track = (id: number, handler: string, codec: string, start: number, data: Buffer[], size = [0, 0]) =>
    box(
      'trak',
      box('tkhd', words(3, 0, 0, id, 0, 1000, 0, 0, 0, 0), matrix, words(...size.map((n) => n * 0x10000))),
      box(
        'mdia',
        box('mdhd', words(0, 0, 0, 1000, 1000, 0x55c40000)),
        box('hdlr', words(0, 0), latin1(handler), Buffer.alloc(13)),
        box(
          'minf',
          box('dinf', box('dref', words(0, 1), box('url ', words(1)))),
          box(
            'stbl',
            box('stsd', words(0, 1), box(codec, words(0, 1), Buffer.alloc(70))),
            box('stts', words(0, 1, data.length, 500)),
            box('stsc', words(0, 1, 1, data.length, 1)),
            box('stsz', words(0, 0, data.length, ...data.map(({ length }) => length))),
            box('stco', words(0, 1, start)),
          ),
        ),
      ),
    );
  const start = header.length + 8;
  const movie = [
    box('mvhd', words(0, 0, 0, 1000, 1000, 0x10000, 0x1000000, 0, 0), matrix, Buffer.alloc(24), words(3)),
    track(1, 'vide', 'avc1', start, [FRAME], [640, 360]),
  ];
  if (samples.length > 0) movie.push(track(2, 'text', 'text', start + FRAME.length, samples));
  if (fragmented) movie.push(box('mvex'));
  if (position)
    movie.push(box('udta', box('©xyz', words(position.length * 0x10000 + 0x15c7), latin1(position))));
  return Buffer.concat([header, box('mdat', FRAME, ...samples), box('moov', ...movie)]);
}

/** An AVI of 320 × 240 with no frames. */
export function avi(xmp = '') {
  const chunk = (type: string, ...parts: Buffer[]) => {
    const body = Buffer.concat(parts);
    return Buffer.concat([latin1(type), littleWords(body.length), body, Buffer.alloc(body.length % 2)]);
  };
  const header = chunk(
    'LIST',
    latin1('hdrl'),
    chunk('avih', littleWords(40_000, 0, 0, 0, 1, 0, 1, 0, 320, 240, 0, 0, 0, 0)),
  );
  return chunk('RIFF', latin1('AVI '), header, ...(xmp ? [chunk('_PMX', Buffer.from(xmp))] : []));
}

/** A 24-bit BMP of one colour. Its width must be a multiple of four. */
export function bmp(width: number, height: number, [red, green, blue]: [number, number, number]) {
  const pixels = Buffer.alloc(width * height * 3, Buffer.from([blue, green, red]));
  const header = littleWords(
    54 + pixels.length,
    0,
    54,
    40,
    width,
    height,
    0x180001,
    0,
    pixels.length,
    0,
    0,
    0,
    0,
  );
  return Buffer.concat([latin1('BM'), header, pixels]);
}

/** Enough of a Canon RAW to be recognised. */
export const RAW = Buffer.concat([latin1('II*\0\x10\0\0\0CR\x02\0'), Buffer.alloc(500)]);

export function jpegSegment(marker: number, ...parts: (Buffer | string)[]) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([words(0xff000000 + marker * 0x10000 + body.length + 2), body]);
}

export function pngChunk(type: string, body: Buffer) {
  const named = Buffer.concat([latin1(type), body]);
  return Buffer.concat([words(body.length), named, words(crc32(named))]);
}

/** Inserts bytes into a file. A negative position counts from its end. */
export async function insert(path: string, at: number, ...parts: Buffer[]) {
  const bytes = await readFile(path);
  await writeFile(path, Buffer.concat([bytes.subarray(0, at), ...parts, bytes.subarray(at)]));
  return path;
}

export async function written(path: string, contents: Buffer | string) {
  await writeFile(path, contents);
  return path;
}
