import type { OpenFile } from '../open-file';
import type { Size } from '../orientation';
import { damaged, hasText, MAX_METADATA_BYTES, truncated, type Layout } from './layout';

const START_OF_IMAGE = Buffer.from([0xff, 0xd8]);
const END_OF_IMAGE = Buffer.from([0xff, 0xd9]);
const START_OF_SCAN = 0xda;
const APP1 = 0xe1;
const APP2 = 0xe2;
const APP13 = 0xed;
const PHOTOSHOP = 'Photoshop 3.0\0';
const PROFILE = 'ICC_PROFILE\0';
const XMP = 'http://ns.adobe.com/xap/1.0/\0';
const EXTENDED_XMP = 'http://ns.adobe.com/xmp/extension/\0';
/** Stray bytes between segments are common. This many of them, or of segments, are not. */
const MAX_STEPS = 100_000;

export interface JpegHeader extends Omit<Layout, 'complete'> {
  scanStart: number;
  /** The first segment of the colour profile, which holds its name. */
  profile: Buffer | undefined;
}

export async function jpegLayout(file: OpenFile): Promise<Layout> {
  const header = await jpegHeader(file);
  return { ...header, complete: await hasEndMarker(file, header.scanStart) };
}

/** Walks the segments before the pixels, however far they reach. */
export async function jpegHeader(file: Pick<OpenFile, 'bytes'>): Promise<JpegHeader> {
  const segments: Buffer[] = [];
  let size: Size | undefined;
  let kept = 0;
  for (let at = 2, step = 0; step < MAX_STEPS; step++) {
    const start = await file.bytes(at, 9);
    if (start.length < 9) throw truncated();
    const marker = start.readUInt8(1);
    if (start[0] !== 0xff || marker === 0xff || marker < 0xc0 || (marker >= 0xd0 && marker <= 0xd9)) {
      at += 1;
      continue;
    }
    if (marker === START_OF_SCAN) {
      if (size) return { size, scanStart: at, ...sortSegments(segments) };
      break;
    }
    const length = 2 + start.readUInt16BE(2);
    if (isFrameMarker(marker)) size ??= { height: start.readUInt16BE(5), width: start.readUInt16BE(7) };
    if ([APP1, APP2, APP13].includes(marker) && (kept += length) < MAX_METADATA_BYTES) {
      segments.push(await file.bytes(at, length));
    }
    at += length;
  }
  throw damaged('a JPEG');
}

function isFrameMarker(marker: number): boolean {
  return marker <= 0xcf && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
}

function sortSegments(segments: Buffer[]): Omit<JpegHeader, 'size' | 'scanStart'> {
  const named = (name: string): Buffer[] => segments.filter((segment) => hasText(segment, name, 4));
  const bodies = (name: string): Buffer[] => named(name).map((segment) => segment.subarray(4 + name.length));
  // Each part of extended XMP starts with a 32-byte checksum, the full length and its own offset.
  const extended = bodies(EXTENDED_XMP)
    .filter((part) => part.length > 40)
    .sort((a, b) => a.readUInt32BE(36) - b.readUInt32BE(36))
    .map((part) => part.subarray(40));
  const packets = [...bodies(XMP), Buffer.concat(extended)].filter((packet) => packet.length > 0);
  // Editors sometimes leave a second, nearly empty EXIF segment.
  const exif = named('Exif\0').sort((a, b) => b.length - a.length);
  return {
    metadata: exif[0] && Buffer.concat([START_OF_IMAGE, exif[0]]),
    xmp: packets.map((packet) => packet.toString('utf8')),
    photoshop: Buffer.concat(bodies(PHOTOSHOP)),
    profile: bodies(PROFILE)[0]?.subarray(2),
  };
}

/**
 * Compressed pixels never contain the end marker, so finding one anywhere after their start shows that
 * they are all there. Searching backwards finds one at once, even in the video of a motion photo.
 */
async function hasEndMarker(file: OpenFile, scanStart: number): Promise<boolean> {
  for (let end = file.size, span = 4096; end > scanStart; span = Math.min(span * 16, 1024 * 1024)) {
    const start = Math.max(scanStart, end - span);
    if ((await file.bytes(start, end - start + 1)).includes(END_OF_IMAGE)) return true;
    end = start;
  }
  return false;
}

/** Labels a JPEG's pixels with a colour profile, without converting them. */
export function withColourProfile(jpeg: Buffer, profile: Uint8Array): Buffer {
  const partBytes = 65_000;
  const count = Math.ceil(profile.length / partBytes);
  const segments = Array.from({ length: count }, (_, index) => {
    const part = profile.subarray(index * partBytes, (index + 1) * partBytes);
    const header = Buffer.from([0xff, APP2, 0, 0, ...Buffer.from(PROFILE), index + 1, count]);
    header.writeUInt16BE(header.length - 2 + part.length, 2);
    return [header, part];
  });
  return Buffer.concat([START_OF_IMAGE, ...segments.flat(), jpeg.subarray(2)]);
}
