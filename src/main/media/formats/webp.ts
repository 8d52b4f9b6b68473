import type { OpenFile } from '../open-file';
import type { Size } from '../orientation';
import { damaged, hasText, MAX_METADATA_BYTES, truncated, type Layout } from './layout';

const HEADER_BYTES = 30;

export async function webpLayout(file: OpenFile): Promise<Layout> {
  const header = await file.bytes(0, HEADER_BYTES);
  if (header.length < HEADER_BYTES) throw truncated();
  const end = 8 + header.readUInt32LE(4);
  const chunks = [header.subarray(0, 12)];
  let kept = 0;
  for (let at = 12; at + 8 <= Math.min(end, file.size);) {
    const start = await file.bytes(at, 8);
    const type = start.toString('latin1', 0, 4);
    if (!/^[\w ]{4}$/.test(type)) break;
    const length = 8 + Math.ceil(start.readUInt32LE(4) / 2) * 2;
    if ((type === 'EXIF' || type === 'XMP ') && (kept += length) < MAX_METADATA_BYTES) {
      chunks.push(await file.bytes(at, length));
    }
    at += length;
  }
  // Some writers count a padding byte that they leave out.
  return { size: canvasSize(header), complete: end <= file.size + 1, metadata: Buffer.concat(chunks) };
}

function canvasSize(header: Buffer): Size {
  if (hasText(header, 'VP8X', 12)) {
    return { width: header.readUIntLE(24, 3) + 1, height: header.readUIntLE(27, 3) + 1 };
  }
  if (hasText(header, 'VP8L', 12)) {
    const bits = header.readUInt32LE(21);
    return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
  }
  if (!hasText(header, 'VP8 ', 12)) throw damaged('a WebP');
  return { width: header.readUInt16LE(26) & 0x3fff, height: header.readUInt16LE(28) & 0x3fff };
}
