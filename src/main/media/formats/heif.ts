import type { OpenFile } from '../open-file';
import { displayedSize, type Size } from '../orientation';
import { bodyOf, boxesIn, isWhole, type Box } from './boxes';
import { damaged, hasText, MAX_METADATA_BYTES, truncated, type Layout } from './layout';

const DISPLAY_P3_PRIMARIES = 12;
const EMPTY = Buffer.alloc(0);

/** What a HEIC or AVIF says about its primary picture. */
export interface HeifIndex {
  /** After the container's crop and rotation, which decoders apply by themselves. */
  size: Size;
  primaryId: number;
  previewId: number | undefined;
  profile: Buffer | 'p3' | undefined;
  /** The items that describe the primary picture, as opposed to its depth or gain maps. */
  describedBy: number[];
  parts: Box[];
}

export async function heifLayout(file: OpenFile): Promise<Layout> {
  const index = await heifIndex(file);
  const items = await itemContents(file, index);
  const xmp = items.filter((item) => item.subarray(0, 256).includes('<?xpacket') || hasText(item, '<'));
  // An EXIF item starts with the distance to its TIFF header, and from there on reads as a TIFF file.
  const exif = items.find((item) => !xmp.includes(item) && item.length > 4 && item.readUInt32BE(0) < 256);
  return {
    size: index.size,
    complete: true,
    metadata: exif?.subarray(4 + exif.readUInt32BE(0)),
    xmp: xmp.map((packet) => packet.toString('utf8')),
  };
}

export async function heifIndex(file: OpenFile): Promise<HeifIndex> {
  const top = await boxesIn(file);
  const meta = top.find(({ type }) => type === 'meta');
  if (!meta || !isWhole(top, 'meta', file.size)) throw truncated();
  if (meta.end - meta.start > MAX_METADATA_BYTES) throw damaged('a HEIF');
  const parts = await boxesIn(file, meta.body + 4, meta.end);
  const primary = new Fields(await bodyNamed(file, parts, 'pitm'));
  const primaryId = primary.next(primary.version === 0 ? 2 : 4);
  const properties = await propertiesOf(file, parts, primaryId);
  const sizes = properties.get('ispe')?.[0];
  if (!sizes) throw damaged('a HEIF');
  const crop = properties.get('clap')?.[0];
  const stored = crop
    ? { width: fraction(crop, 0), height: fraction(crop, 8) }
    : { width: sizes.readUInt32BE(4), height: sizes.readUInt32BE(8) };
  const quarterTurns = properties.get('irot')?.[0]?.[0] ?? 0;
  return {
    size: displayedSize(stored, quarterTurns % 2 ? 6 : 1),
    primaryId,
    previewId: (await referrers(file, parts, 'thmb', primaryId))[0],
    profile: profileIn(properties.get('colr') ?? []),
    describedBy: await referrers(file, parts, 'cdsc', primaryId),
    parts,
  };
}

/** Reads the big-endian numbers that follow a box's version and flags. */
class Fields {
  readonly version: number;
  readonly flags: number;
  #at = 4;

  constructor(private readonly bytes: Buffer) {
    this.version = bytes.readUInt8(0);
    this.flags = bytes.readUInt8(3);
  }

  next(length: number): number {
    const at = this.#at;
    this.#at += length;
    if (length === 8) return Number(this.bytes.readBigUInt64BE(at));
    return length === 0 ? 0 : this.bytes.readUIntBE(at, length);
  }
}

async function bodyNamed(file: OpenFile, boxes: Box[], name: string): Promise<Buffer> {
  const box = boxes.find(({ type }) => type === name);
  return box ? bodyOf(file, box) : EMPTY;
}

function fraction(bytes: Buffer, at: number): number {
  return Math.round(bytes.readUInt32BE(at) / (bytes.readUInt32BE(at + 4) || 1));
}

function profileIn(colours: Buffer[]): HeifIndex['profile'] {
  const embedded = colours.find((colour) => hasText(colour, 'prof') || hasText(colour, 'rICC'));
  if (embedded) return embedded.subarray(4);
  const coded = colours.find((colour) => hasText(colour, 'nclx'));
  return coded?.readUInt16BE(4) === DISPLAY_P3_PRIMARIES ? 'p3' : undefined;
}

async function propertiesOf(file: OpenFile, parts: Box[], itemId: number): Promise<Map<string, Buffer[]>> {
  const found = new Map<string, Buffer[]>();
  const container = parts.find(({ type }) => type === 'iprp');
  const children = container ? await boxesIn(file, container.body, container.end) : [];
  const list = children.find(({ type }) => type === 'ipco');
  if (!list) return found;
  const properties = await boxesIn(file, list.body, list.end);
  const links = new Fields(await bodyNamed(file, children, 'ipma'));
  for (let items = links.next(4); items > 0; items--) {
    const id = links.next(links.version === 0 ? 2 : 4);
    for (let count = links.next(1); count > 0; count--) {
      const position = links.flags & 1 ? links.next(2) & 0x7fff : links.next(1) & 0x7f;
      const box = properties[position - 1];
      if (id === itemId && box)
        found.set(box.type, [...(found.get(box.type) ?? []), await bodyOf(file, box)]);
    }
  }
  return found;
}

/** The items that point at `target` with a reference of one type. */
async function referrers(file: OpenFile, parts: Box[], kind: string, target: number): Promise<number[]> {
  const container = parts.find(({ type }) => type === 'iref');
  if (!container) return [];
  const idBytes = (await file.bytes(container.body, 1))[0] === 0 ? 2 : 4;
  const ids: number[] = [];
  for (const reference of await boxesIn(file, container.body + 4, container.end)) {
    if (reference.type !== kind) continue;
    const body = await bodyOf(file, reference);
    for (let at = idBytes + 2; at + idBytes <= body.length; at += idBytes) {
      if (body.readUIntBE(at, idBytes) === target) ids.push(body.readUIntBE(0, idBytes));
    }
  }
  return ids;
}

async function itemContents(file: OpenFile, { parts, describedBy }: HeifIndex): Promise<Buffer[]> {
  const table = new Fields(await bodyNamed(file, parts, 'iloc'));
  const inlineStart = parts.find(({ type }) => type === 'idat')?.body ?? 0;
  const [extentWidths, baseWidths] = [table.next(1), table.next(1)];
  const idBytes = table.version < 2 ? 2 : 4;
  const contents: Buffer[] = [];
  let kept = 0;
  for (let items = table.next(idBytes); items > 0; items--) {
    const wanted = describedBy.includes(table.next(idBytes));
    const isInline = table.version > 0 && (table.next(2) & 0xf) === 1;
    table.next(2);
    const base = table.next(baseWidths >> 4) + (isInline ? inlineStart : 0);
    const extents: Buffer[] = [];
    for (let count = table.next(2); count > 0 && extentWidths > 0; count--) {
      if (table.version > 0) table.next(baseWidths & 0xf);
      const [offset, length] = [table.next(extentWidths >> 4), table.next(extentWidths & 0xf)];
      if (wanted && (kept += length) < MAX_METADATA_BYTES)
        extents.push(await file.bytes(base + offset, length));
    }
    if (wanted) contents.push(Buffer.concat(extents));
  }
  return contents;
}
