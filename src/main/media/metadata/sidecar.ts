import { access } from 'node:fs/promises';
import { extname } from 'node:path';
import { UserError } from '../../../shared/errors';
import { MAX_METADATA_BYTES } from '../formats/layout';
import { withOpenFile } from '../open-file';
import { detailsOf, type Details } from './precedence';
import { Records } from './records';
import { decodeXml } from './text';
import { readXmp } from './xmp';

export function withoutExtension(path: string): string {
  return path.slice(0, path.length - extname(path).length);
}

/** For one file, asking for the possible names is cheaper than listing a folder of thousands. */
export async function findSidecar(path: string): Promise<string | undefined> {
  const candidates = [path, withoutExtension(path)].flatMap((stem) => [`${stem}.xmp`, `${stem}.XMP`]);
  const answers = await Promise.allSettled(candidates.map((candidate) => access(candidate)));
  return candidates.find((_, index) => answers[index]?.status === 'fulfilled');
}

/** Throws a UserError for one that cannot be read in full. */
export function readSidecar(path: string): Promise<Details> {
  return withOpenFile(path, async (file) => {
    if (file.size > MAX_METADATA_BYTES) throw new UserError('It is too large to be a sidecar.');
    const text = decodeXml(await file.bytes(0, file.size));
    if (text.trim() === '') throw new UserError('It is empty.');
    const records = new Records();
    if (!readXmp(text, records)) throw new UserError('It is not complete XMP.');
    return detailsOf(records);
  });
}
