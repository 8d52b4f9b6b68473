import { UserError } from '../../../shared/errors';
import type { ExifTool } from './exiftool';

export interface FoundTag {
  /** The kind of metadata: EXIF, XMP, MakerNotes, QuickTime. */
  family: string;
  /** Where it sits: IFD0, XMP-dc, Keys. */
  group: string;
  /** It belongs to a picture, track or sample embedded in the file. */
  nested: boolean;
  name: string;
  value: unknown;
}

const EVERYTHING = ['-json', '-a', '-n', '-struct', '-G0:1:3:4'];
/** Otherwise a keyword such as 1.10 would arrive as a number. */
const QUOTED = ['-api', 'StructFormat=JSONQ'];

/** Every tag in a file, or the ones that `options` name. */
export async function readTags(
  exifTool: ExifTool,
  path: string,
  options: string[] = [],
  signal?: AbortSignal,
): Promise<FoundTag[]> {
  const { output, errors } = await exifTool.run([...EVERYTHING, ...QUOTED, ...options, path], signal);
  const parsed: unknown = output.trim() ? JSON.parse(output) : undefined;
  const found: unknown = Array.isArray(parsed) ? parsed[0] : undefined;
  if (typeof found !== 'object' || found === null) {
    throw new UserError(`ExifTool could not read the file: ${errors.trim() || 'it gave no answer'}.`);
  }
  return Object.entries(found).flatMap(([key, value]: [string, unknown]) => {
    const parts = key.split(':');
    const name = parts.pop() ?? '';
    const [family, group = family] = parts.filter((part) => !/^(Main|Doc[\d-]+|Copy\d+|)$/.test(part));
    const nested = parts.some((part) => /^Doc\d/.test(part));
    return family && group ? [{ family, group, nested, name, value }] : [];
  });
}

/** Every piece of text in a value, through lists and structures. */
export function textsOf(value: unknown): string[] {
  if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(textsOf);
  return value === null || value === undefined ? [] : [String(value)];
}
