import { execFile } from 'node:child_process';
import { mkdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, extname } from 'node:path';
import { promisify } from 'node:util';
import sharp, { type FormatEnum, type Sharp } from 'sharp';

export interface PhotoOptions {
  /** As displayed. The stored pixels are turned so that `orientation` shows them upright. */
  width?: number;
  height?: number;
  /** Any CSS colour. It fills the middle of the picture. */
  colour?: string;
  /** Picks the colour and the pattern. By default it comes from the path, so every file differs. */
  seed?: number;
  orientation?: number;
  /** `YYYY-MM-DD HH:MM:SS`. */
  taken?: string;
  gps?: { lat: number; lon: number };
  title?: string;
  description?: string;
  keywords?: string[];
  rating?: number;
  /** By default the extension decides, and JPEG is the fallback. */
  format?: keyof FormatEnum | 'avif';
}

const FORMATS: Record<string, PhotoOptions['format']> = {
  '.png': 'png',
  '.gif': 'gif',
  '.tif': 'tiff',
  '.tiff': 'tiff',
  '.webp': 'webp',
  '.avif': 'avif',
};

/** Writes a small landscape with a white mark in its top left corner and a black one in its top right. */
export async function makePhoto(path: string, options: PhotoOptions = {}): Promise<string> {
  const { width = 600, height = 400, orientation = 1, seed = hash(path) } = options;
  const format = options.format ?? FORMATS[extname(path).toLowerCase()] ?? 'jpeg';
  const upright = sharp(Buffer.from(scene(width, height, seed, options.colour))).removeAlpha();
  const image = sharp(await storedAs(upright, orientation).png({ compressionLevel: 0 }).toBuffer());
  if (options.taken || options.gps) image.withExif(exifOf(options));
  if (orientation !== 1) image.withMetadata({ orientation });
  const { title, description, keywords, rating } = options;
  if (title || description || keywords || rating !== undefined) image.withXmp(xmpPacket(options));
  await mkdir(dirname(path), { recursive: true });
  await writeFile(
    path,
    await image.toFormat(format, format === 'tiff' ? { compression: 'lzw' } : {}).toBuffer(),
  );
  return path;
}

/** The text of an XMP packet, which also serves as a sidecar. */
export function xmpPacket({ title, description, keywords, rating }: PhotoOptions, more = ''): string {
  const escape = (text: string) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  const alternative = (name: string, text?: string) =>
    text ? `<${name}><rdf:Alt><rdf:li xml:lang="x-default">${escape(text)}</rdf:li></rdf:Alt></${name}>` : '';
  const items = keywords?.map((keyword) => `<rdf:li>${escape(keyword)}</rdf:li>`).join('');
  return `<x:xmpmeta xmlns:x="adobe:ns:meta/">
 <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
    xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:exif="http://ns.adobe.com/exif/1.0/">
   ${alternative('dc:title', title)}
   ${alternative('dc:description', description)}
   ${items ? `<dc:subject><rdf:Bag>${items}</rdf:Bag></dc:subject>` : ''}
   ${rating === undefined ? '' : `<xmp:Rating>${rating}</xmp:Rating>`}
   ${more}
  </rdf:Description>
 </rdf:RDF>
</x:xmpmeta>
`;
}

/** Runs the ExifTool that the project installs, and resolves with what it prints. */
export async function exiftool(...args: string[]): Promise<string> {
  const windows = process.platform === 'win32';
  const program: string = createRequire(import.meta.url)(`exiftool-vendored.${windows ? 'exe' : 'pl'}`);
  const run = promisify(execFile);
  const options = { maxBuffer: 64 * 1024 * 1024 };
  return (await (windows ? run(program, args, options) : run('perl', [program, ...args], options))).stdout;
}

function scene(width: number, height: number, seed: number, colour?: string): string {
  const hue = Math.round(seed * 137.508) % 360;
  const pick = (salt: number, low: number, high: number) =>
    low + (hash(`${salt} ${seed} ${salt}`) % (high - low));
  const ridge = [0, 1, 2, 3, 4, 5].map((step) => `${step * 20},${pick(step, 62, 88)}`).join(' ');
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 100 100"
      preserveAspectRatio="none">
    <rect width="100" height="100" fill="${colour ?? `hsl(${hue}, 60%, 60%)`}"/>
    <circle cx="${pick(6, 28, 72)}" cy="${pick(7, 14, 30)}" r="${pick(8, 5, 12)}" fill="hsl(${(hue + 150) % 360}, 85%, 78%)"/>
    <polygon points="0,100 ${ridge} 100,100" fill="hsl(${(hue + 40) % 360}, 45%, 38%)"/>
    <rect width="14" height="14" fill="white"/>
    <rect x="86" width="14" height="14" fill="black"/>
  </svg>`;
}

/** Undoes what a viewer does for each orientation. sharp mirrors before it rotates. */
function storedAs(upright: Sharp, orientation: number): Sharp {
  const mirrored = [2, 4, 5, 7].includes(orientation);
  const degrees = [0, 0, 0, 180, 180, 270, 270, 90, 90][orientation]!;
  return upright.flop(mirrored).rotate(degrees);
}

function exifOf({ taken, gps }: PhotoOptions) {
  const sexagesimal = (value: number) => {
    const parts = Math.round(Math.abs(value) * 3600 * 10_000);
    return `${Math.floor(parts / 36e6)}/1 ${Math.floor(parts / 6e5) % 60}/1 ${parts % 6e5}/10000`;
  };
  return {
    ...(taken && { IFD2: { DateTimeOriginal: taken.replaceAll('-', ':') } }),
    ...(gps && {
      IFD3: {
        GPSLatitudeRef: gps.lat < 0 ? 'S' : 'N',
        GPSLatitude: sexagesimal(gps.lat),
        GPSLongitudeRef: gps.lon < 0 ? 'W' : 'E',
        GPSLongitude: sexagesimal(gps.lon),
      },
    }),
  };
}

function hash(text: string): number {
  let value = 2166136261;
  for (const character of text) value = Math.imul(value ^ character.codePointAt(0)!, 16777619);
  return (value >>> 0) % 1_000_003;
}

/** A preview as a tile of that shape shows it: upright, and covering the tile. */
export function asShown(preview: Uint8Array, aspect: number): Promise<Buffer> {
  return sharp(preview)
    .autoOrient()
    .resize(Math.round(120 * aspect), 120, { fit: 'cover' })
    .png()
    .toBuffer();
}
