import type { OpenFile } from '../open-file';
import { damaged, hasText, MAX_METADATA_BYTES, truncated, type Layout } from './layout';

const SIGNATURE_AND_HEADER = 33;
const CHUNK_OVERHEAD = 12;
const METADATA_CHUNKS = new Set(['eXIf', 'iTXt', 'tEXt', 'zTXt']);

/** Metadata may follow the pixels, so the walk goes on to the last chunk. */
export async function pngLayout(file: OpenFile): Promise<Layout> {
  const header = await file.bytes(0, SIGNATURE_AND_HEADER);
  if (header.length < SIGNATURE_AND_HEADER) throw truncated();
  if (!hasText(header, 'IHDR', 12)) throw damaged('a PNG');
  const size = { width: header.readUInt32BE(16), height: header.readUInt32BE(20) };
  const chunks = [header];
  let kept = 0;
  for (let at = SIGNATURE_AND_HEADER; ;) {
    const start = await file.bytes(at, 8);
    const type = start.toString('latin1', 4);
    if (type === 'IEND') return { size, complete: true, metadata: Buffer.concat(chunks) };
    if (!/^[a-z]{4}$/i.test(type)) return { size, complete: false };
    const length = start.readUInt32BE(0) + CHUNK_OVERHEAD;
    if (METADATA_CHUNKS.has(type) && (kept += length) < MAX_METADATA_BYTES) {
      chunks.push(await file.bytes(at, length));
    }
    at += length;
  }
}
