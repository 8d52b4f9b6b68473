import { open } from 'node:fs/promises';
import { loadSharp } from '../../system/sharp';
import type { UploadedFile } from '../core/state';
import { readImageFacts } from './embedded';
import { sniffFormat } from './sniff';

/** Metadata sits at the start of a file; reading no more than this keeps memory flat. */
const METADATA_BYTES = 4 * 2 ** 20;
const WITH_METADATA = new Set(['jpeg', 'png', 'gif', 'tiff', 'heic']);

export interface ReceivedFile {
  name: string;
  path: string;
  size: number;
  sha256: string;
}

/** Adds what the content says: format, upright size and embedded metadata. */
export async function examine(file: ReceivedFile): Promise<UploadedFile> {
  const format = sniffFormat(await readHead(file, 16), file.name);
  if (!WITH_METADATA.has(format)) return { ...file, format };
  const facts = await readImageFacts(await readHead(file, METADATA_BYTES));
  // Most RAW formats are TIFF on the outside.
  if (format === 'tiff' && facts.isRaw) return { ...file, format: 'raw' };
  const { width, height, orientation = 1 } = facts.width && facts.height ? facts : await measure(file.path);
  const upright = orientation >= 5 ? { width: height, height: width } : { width, height };
  return { ...file, format, ...upright, embedded: facts.embedded };
}

async function readHead({ path, size }: ReceivedFile, length: number): Promise<Buffer> {
  const handle = await open(path);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(Math.min(size, length)));
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}

async function measure(path: string): Promise<{ width?: number; height?: number; orientation?: number }> {
  const sharp = await loadSharp();
  return sharp(path)
    .metadata()
    .catch(() => ({}));
}
