import type { OpenFile } from '../open-file';
import { hasText, MAX_METADATA_BYTES, truncated, type Layout } from './layout';

const HEADER_BYTES = 13;
const EXTENSION = 0x21;
const IMAGE = 0x2c;
const TRAILER = 0x3b;
const XMP_EXTENSION = '!\xff\x0bXMP DataXMP';

export async function gifLayout(file: OpenFile): Promise<Layout & { frames: number }> {
  const header = await file.bytes(0, HEADER_BYTES);
  if (header.length < HEADER_BYTES) throw truncated();
  const size = { width: header.readUInt16LE(6), height: header.readUInt16LE(8) };
  const xmp: string[] = [];
  let frames = 0;
  let at = HEADER_BYTES + paletteBytes(header.readUInt8(10));
  while (at < file.size) {
    const block = await file.bytes(at, XMP_EXTENSION.length);
    if (block[0] === IMAGE) {
      at = await skipSubBlocks(file, at + 11 + paletteBytes(block[9] ?? 0));
      frames += 1;
    } else if (block[0] === EXTENSION) {
      const body = at + XMP_EXTENSION.length;
      at = await skipSubBlocks(file, at + 2);
      if (hasText(block, XMP_EXTENSION) && at - body < MAX_METADATA_BYTES) {
        xmp.push((await file.bytes(body, at - body)).toString('utf8'));
      }
    } else {
      return { size, xmp, frames, complete: frames > 0 && block[0] === TRAILER };
    }
  }
  // Viewers forgive a missing trailer byte after a whole frame.
  return { size, xmp, frames, complete: frames > 0 && at === file.size };
}

function paletteBytes(flags: number): number {
  return flags & 0x80 ? 3 << ((flags & 7) + 1) : 0;
}

/** Past the end of the file if the chain is cut short. */
async function skipSubBlocks(file: OpenFile, start: number): Promise<number> {
  for (let at = start; ;) {
    const bytes = await file.bytes(at, 8192);
    if (bytes.length === 0) return at + 1;
    let offset = 0;
    for (let length = bytes[0]; length !== undefined; length = bytes[offset]) {
      offset += length + 1;
      if (length === 0) return at + offset;
    }
    at += offset;
  }
}
