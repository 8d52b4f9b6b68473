import type { OpenFile } from '../open-file';
import { truncated, type Layout } from './layout';

const HEADER_BYTES = 34;
const OS2_HEADER = 12;

export async function bmpLayout(file: OpenFile): Promise<Layout> {
  const header = await file.bytes(0, HEADER_BYTES);
  if (header.length < HEADER_BYTES) throw truncated();
  const size =
    header.readUInt32LE(14) === OS2_HEADER
      ? { width: header.readUInt16LE(18), height: header.readUInt16LE(20) }
      : { width: header.readUInt32LE(18), height: Math.abs(header.readInt32LE(22)) };
  return { size, complete: header.readUInt32LE(2) <= file.size };
}
