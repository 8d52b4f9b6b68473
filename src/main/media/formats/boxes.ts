import type { OpenFile } from '../open-file';

/** A box of the structure that MP4, QuickTime, HEIC and AVIF share. Positions count from the file's start. */
export interface Box {
  type: string;
  start: number;
  body: number;
  end: number;
}

const MAX_BOXES = 100_000;

/** The boxes between two positions. The last one ends beyond `end` if the file was cut short. */
export async function boxesIn(file: OpenFile, start = 0, end = file.size): Promise<Box[]> {
  const boxes: Box[] = [];
  for (let at = start; at + 8 <= end && boxes.length < MAX_BOXES;) {
    const header = await file.bytes(at, 16);
    const type = header.toString('latin1', 4, 8);
    if (!/^[\w \xa9-]{4}$/.test(type)) break;
    const declared = header.readUInt32BE(0);
    const isLarge = declared === 1 && header.length === 16;
    const length = isLarge ? Number(header.readBigUInt64BE(8)) : declared || end - at;
    if (length < 8) break;
    boxes.push({ type, start: at, body: at + (isLarge ? 16 : 8), end: at + length });
    at += length;
  }
  return boxes;
}

/** Follows a path of box types down from `parent`. */
export async function findBox(file: OpenFile, parent: Box, ...path: string[]): Promise<Box | undefined> {
  let box: Box | undefined = parent;
  for (const type of path) {
    box = (await boxesIn(file, box.body, box.end)).find((child) => child.type === type);
    if (!box) return undefined;
  }
  return box;
}

export function bodyOf(file: OpenFile, box: Box): Promise<Buffer> {
  return file.bytes(box.body, box.end - box.body);
}

/** Whether the index box and the media data are both there in full. Trailers of other kinds are ignored. */
export function isWhole(boxes: Box[], index: 'moov' | 'meta', fileSize: number): boolean {
  const essential = boxes.filter(({ type }) => type === index || type === 'mdat');
  return essential.some(({ type }) => type === index) && essential.every(({ end }) => end <= fileSize);
}
