import type { Sharp, SharpOptions } from 'sharp';
import { loadSharp } from '../../system/sharp';
import { bmpLayout } from '../formats/bmp';
import { heifIndex } from '../formats/heif';
import { identify } from '../formats/identify';
import { jpegHeader } from '../formats/jpeg';
import { MAX_PIXELS } from '../limits';
import { withOpenFile, type OpenFile } from '../open-file';
import type { Size } from '../orientation';
import { decodeHeic, type Pixels } from './heic';
import { isSrgb } from './srgb';

/** HEIC and BMP are decoded whole, at four bytes a pixel and several copies. */
const MAX_WHOLE_PIXELS = 130_000_000;
/** The WebAssembly build is a quarter faster from memory than from a file. */
const MAX_BUFFERED_BYTES = 48 * 1024 * 1024;

export interface Decoded {
  /** Upright once it runs. */
  image: Sharp;
  /** The colour profile of pixels that sharp did not decode, and so knows nothing about. */
  profile?: Uint8Array;
  isJpeg?: boolean;
}

export interface DecodeOptions {
  /** Only the small preview in a HEIC. */
  preview?: boolean;
  /** The result is to be sRGB, so a profile that says so already can be ignored. */
  forScreen?: boolean;
  sharp?: SharpOptions;
}

/** Null if a preview was asked for and there is none. */
export async function decode(source: string | Uint8Array, options: DecodeOptions): Promise<Decoded | null> {
  const sharp = await loadSharp();
  const settings = { autoOrient: true, limitInputPixels: MAX_PIXELS, ...options.sharp };
  if (typeof source !== 'string') return { image: sharp(source, settings) };
  return withOpenFile(source, async (file) => {
    const { extension } = await identify(file);
    if (extension === 'heic') return fromHeic(file, options.preview);
    if (options.preview) return null;
    if (extension === 'bmp') return { image: await fromPixels(await decodeBmp(file)) };
    // libvips would read a name that ends in a bracket as holding options.
    const inMemory = file.size <= MAX_BUFFERED_BYTES || source.endsWith(']');
    const input = inMemory ? await file.bytes(0, file.size) : source;
    const isJpeg = extension === 'jpg';
    const profile = isJpeg && options.forScreen ? (await jpegHeader(file)).profile : undefined;
    return { image: sharp(input, { ...settings, ignoreIcc: !!profile && isSrgb(profile) }), isJpeg };
  });
}

async function fromHeic(file: OpenFile, preview = false): Promise<Decoded | null> {
  const index = await heifIndex(file);
  const itemId = preview ? index.previewId : index.primaryId;
  if (itemId === undefined) return null;
  if (!preview) checkFitsInMemory(index.size);
  const image = await fromPixels(await decodeHeic(await file.bytes(0, file.size), itemId));
  return { image, profile: index.profile === 'p3' ? await displayP3() : index.profile };
}

async function decodeBmp(file: OpenFile): Promise<Pixels> {
  checkFitsInMemory((await bmpLayout(file)).size);
  const { decode } = await import('bmp-ts');
  const { width, height, data } = decode(await file.bytes(0, file.size), { toRGBA: true });
  return { width, height: Math.abs(height), data };
}

/** Drops the fourth byte where it carries nothing: BMP leaves it 0 and HEIC 255. That halves the work of scaling. */
async function fromPixels({ width, height, data }: Pixels): Promise<Sharp> {
  const sharp = await loadSharp();
  let varies = false;
  for (let at = 7; at < data.length && !varies; at += 4) varies = data[at] !== data[3];
  if (varies) return sharp(data, { raw: { width, height, channels: 4 } });
  for (let pixel = 1; pixel < width * height; pixel++) {
    for (let channel = 0; channel < 3; channel++) data[pixel * 3 + channel] = data[pixel * 4 + channel] ?? 0;
  }
  return sharp(data.subarray(0, width * height * 3), { raw: { width, height, channels: 3 } });
}

function checkFitsInMemory({ width, height }: Size): void {
  if (width * height > MAX_WHOLE_PIXELS)
    throw new Error(`${width} × ${height} pixels are too many to decode`);
}

async function displayP3(): Promise<Uint8Array | undefined> {
  const sharp = await loadSharp();
  const dot = sharp({ create: { width: 1, height: 1, channels: 3, background: 'black' } });
  return (await sharp(await dot.withIccProfile('p3').jpeg().toBuffer()).metadata()).icc;
}
