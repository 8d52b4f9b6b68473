import { createHash } from 'node:crypto';
import ExifReader from 'exifreader';
import { hasText, MAX_METADATA_BYTES, type Layout } from '../formats/layout';
import { Records } from './records';
import { decodeText, withWindowsExtras } from './text';
import { readXmp } from './xmp';

/** Tag numbers, as ExifReader's names differ from ExifTool's. Asking for only these halves its time. */
const EXIF_TAGS = new Map([
  [0x0001, 'GPSLatitudeRef'],
  [0x0002, 'GPSLatitude'],
  [0x0003, 'GPSLongitudeRef'],
  [0x0004, 'GPSLongitude'],
  [0x010e, 'ImageDescription'],
  [0x010f, 'Make'],
  [0x0110, 'Model'],
  [0x0112, 'Orientation'],
  [0x4746, 'Rating'],
  [0x829a, 'ExposureTime'],
  [0x829d, 'FNumber'],
  [0x8827, 'ISO'],
  [0x9003, 'DateTimeOriginal'],
  [0x9004, 'CreateDate'],
  [0x9011, 'OffsetTimeOriginal'],
  [0x9012, 'OffsetTimeDigitized'],
  [0x920a, 'FocalLength'],
  [0x9c9b, 'XPTitle'],
  [0x9c9c, 'XPComment'],
  [0x9c9e, 'XPKeywords'],
  [0xa434, 'LensModel'],
]);
const IPTC_TAGS = new Map([
  [0x0205, 'ObjectName'],
  [0x0219, 'Keywords'],
  [0x0237, 'DateCreated'],
  [0x023c, 'TimeCreated'],
  [0x023e, 'DigitalCreationDate'],
  [0x023f, 'DigitalCreationTime'],
  [0x0278, 'Caption-Abstract'],
]);
const FRACTIONS = new Set(['ExposureTime', 'FNumber', 'FocalLength']);
const GPS_NAMES = ['GPSLatitudeRef', 'GPSLatitude', 'GPSLongitudeRef', 'GPSLongitude'];
const WANTED_EXIF = [...[...EXIF_TAGS.keys()].filter((id) => id > 4), ...GPS_NAMES];
const IPTC_RESOURCE = 0x0404;
const IPTC_DIGEST_RESOURCE = 0x0425;

interface Tag {
  id: number;
  value: unknown;
}

/** EXIF and IPTC through ExifReader. It merges XMP properties of different namespaces, so XMP goes to `readXmp`. */
export async function readRecords(layout: Pick<Layout, 'metadata' | 'xmp' | 'photoshop'>): Promise<Records> {
  const records = new Records();
  const packets = [...(layout.xmp ?? [])];
  if (layout.metadata) {
    const tags = await load(layout.metadata, packets);
    addExif(tagsIn(tags?.exif), records);
    addIptc(tagsIn(tags?.iptc), records);
  }
  if (layout.photoshop?.length) await addPhotoshopResources(layout.photoshop, records);
  for (const packet of packets) readXmp(packet, records);
  return records;
}

/** The small JPEG inside a file's EXIF, and the orientation that applies to it. */
export function readPreview(metadata: Buffer): { jpeg: Uint8Array; orientation: number } | undefined {
  const includeTags = { exif: ['Orientation'], thumbnail: true as const };
  const { Thumbnail, exif } = ExifReader.load(metadata, { expanded: true, includeTags });
  const orientation = Number(exif?.Orientation?.value);
  if (!Thumbnail?.image) return undefined;
  return {
    jpeg: new Uint8Array(Thumbnail.image as ArrayBuffer),
    orientation: orientation <= 8 ? orientation || 1 : 1,
  };
}

async function load(bytes: Buffer, packets: string[]): Promise<ExifReader.ExpandedTags | undefined> {
  // Stands in for the XML parser to be handed the packets that ExifReader finds.
  const domParser = {
    parseFromString(packet: string): never {
      packets.push(packet);
      throw new Error('XMP is parsed separately.');
    },
  };
  try {
    return await ExifReader.load(bytes, {
      expanded: true,
      async: true,
      domParser,
      decompress: { maxDecompressedSize: MAX_METADATA_BYTES },
      includeTags: { exif: WANTED_EXIF, iptc: [...IPTC_TAGS.keys()], xmp: true },
    });
  } catch {
    // A picture with unreadable metadata is still a picture.
    return undefined;
  }
}

function tagsIn(group: object | undefined): Tag[] {
  const isTag = (tag: unknown): tag is Tag =>
    typeof tag === 'object' && tag !== null && 'id' in tag && typeof tag.id === 'number' && 'value' in tag;
  const tags: unknown[] = Object.values(group ?? {}).flat();
  return tags.filter(isTag);
}

function addExif(tags: Tag[], records: Records): void {
  for (const { id, value } of tags) {
    const name = EXIF_TAGS.get(id);
    if (name && value !== '<faulty value>') records.set(`EXIF:${name}`, [exifText(name, value)]);
  }
}

function exifText(name: string, value: unknown): string {
  if (!Array.isArray(value)) return String(value);
  const [first]: unknown[] = value;
  if (typeof first === 'string') return withWindowsExtras(first);
  if (Array.isArray(first)) return value.map(quotient).join(',');
  if (typeof first !== 'number') return '';
  if (FRACTIONS.has(name) || GPS_NAMES.includes(name)) return String(quotient(value));
  if (name === 'ISO') return String(first);
  return name.startsWith('XP') ? Buffer.from(value).toString('utf16le') : decodeText(Buffer.from(value));
}

/** Cameras write 0/0 for a part that they leave out, such as the seconds of a position. */
function quotient(fraction: unknown): number {
  const [numerator, denominator]: unknown[] = Array.isArray(fraction) ? fraction : [];
  return numerator === 0 ? 0 : Number(numerator) / Number(denominator);
}

function addIptc(tags: Tag[], records: Records): void {
  for (const [id, name] of IPTC_TAGS) {
    const values = tags.filter((tag) => tag.id === id).map(({ value }) => value);
    records.set(
      `IPTC:${name}`,
      values.filter(Array.isArray).map((bytes) => decodeText(Buffer.from(bytes))),
    );
  }
}

/** Beside IPTC lies its checksum from the last time that a program kept XMP in step with it. */
async function addPhotoshopResources(bytes: Buffer, records: Records): Promise<void> {
  const even = (length: number): number => length + (length % 2);
  for (let at = 0; at + 12 <= bytes.length && hasText(bytes, '8B', at);) {
    const id = bytes.readUInt16BE(at + 4);
    const start = at + 10 + even(1 + bytes.readUInt8(at + 6));
    if (start > bytes.length) return;
    const body = bytes.subarray(start, start + bytes.readUInt32BE(start - 4));
    if (id === IPTC_DIGEST_RESOURCE) records.set('Photoshop:IPTCDigest', [body.toString('hex')]);
    if (id === IPTC_RESOURCE) {
      records.set('File:CurrentIPTCDigest', [createHash('md5').update(body).digest('hex')]);
      addIptc(tagsIn((await load(asJpeg(bytes.subarray(at, start + body.length)), []))?.iptc), records);
    }
    at = start + even(body.length);
  }
}

/** ExifReader takes whole files only, and would miss an IPTC resource that is split over two segments. */
function asJpeg(resource: Buffer): Buffer {
  return Buffer.concat([Buffer.from('\xff\xd8\xff\xed\xff\xffPhotoshop 3.0\0', 'latin1'), resource]);
}
