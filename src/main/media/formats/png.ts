import { promisify } from 'node:util';
import { inflate } from 'node:zlib';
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
  const chunks: Buffer[] = [];
  let kept = 0;
  for (let at = SIGNATURE_AND_HEADER; ;) {
    const start = await file.bytes(at, 8);
    const type = start.toString('latin1', 4);
    if (type === 'IEND') break;
    if (!/^[a-z]{4}$/i.test(type)) return { size, complete: false };
    const length = start.readUInt32BE(0) + CHUNK_OVERHEAD;
    if (METADATA_CHUNKS.has(type) && (kept += length) < MAX_METADATA_BYTES) {
      chunks.push(await file.bytes(at, length));
    }
    at += length;
  }
  // ExifReader misses XMP that is compressed, and the forms in which ImageMagick and ExifTool store these.
  const xmp = (await textNamed('XML:com.adobe.xmp', chunks)) ?? (await rawProfile('xmp', chunks));
  return {
    size,
    complete: true,
    metadata: Buffer.concat([header, ...chunks]),
    xmp: xmp && [xmp.toString('utf8')],
    photoshop: (await rawProfile('iptc', chunks)) ?? (await rawProfile('8bim', chunks)),
  };
}

/** A raw profile is a line with its name, a line with its length, and hexadecimal text. */
async function rawProfile(name: string, chunks: Buffer[]): Promise<Buffer | undefined> {
  const text = (await textNamed(`Raw profile type ${name}`, chunks))?.toString('latin1');
  return text ? Buffer.from(text.trim().split('\n').slice(2).join(''), 'hex') : undefined;
}

async function textNamed(name: string, chunks: Buffer[]): Promise<Buffer | undefined> {
  const chunk = chunks.find((candidate) => hasText(candidate, `${name}\0`, 8));
  if (!chunk) return undefined;
  const body = chunk.subarray(9 + name.length, -4);
  if (hasText(chunk, 'tEXt', 4)) return body;
  const isInternational = hasText(chunk, 'iTXt', 4);
  // There, two flags, a language and a translated name come first.
  const text = body.subarray(isInternational ? body.indexOf(0, body.indexOf(0, 2) + 1) + 1 : 1);
  if (isInternational && body[0] === 0) return text;
  return promisify(inflate)(text, { maxOutputLength: MAX_METADATA_BYTES }).catch(() => undefined);
}
