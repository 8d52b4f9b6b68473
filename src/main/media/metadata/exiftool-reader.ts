import { UserError } from '../../../shared/errors';
import { ExifToolMissingError, type ExifTool } from '../exiftool/exiftool';
import { readTags, textsOf, type FoundTag } from '../exiftool/tags';
import { displayedSize, type Size } from '../orientation';
import { Records, type Embedded } from './records';
import { repairUndeclaredUtf8 } from './text';

/** Reads videos, RAW files and BigTIFF. Where ExifTool cannot run, they are taken without their metadata. */
export async function readWithExifTool(path: string, exifTool: ExifTool): Promise<Embedded> {
  const records = new Records();
  let tags: FoundTag[];
  try {
    tags = await readTags(exifTool, path);
  } catch (error) {
    if (error instanceof ExifToolMissingError) return { records, size: undefined };
    throw error;
  }
  for (const tag of tags) {
    const texts = textsOf(tag.value);
    const group = tag.family === 'XMP' ? tag.group : tag.family;
    records.set(`${group}:${tag.name}`, group === 'IPTC' ? texts.map(repairUndeclaredUtf8) : texts);
  }
  const problem = records.text('ExifTool:Error');
  if (problem) throw new UserError(`The file is damaged: ${problem}.`);
  return { records, size: sizeOf(records) };
}

function sizeOf(records: Records): Size | undefined {
  const text = records.text('EXIF:DefaultCropSize') ?? records.text('Composite:ImageSize');
  const [width, height] = text?.split(/[ x]/).map((part) => Math.round(Number(part))) ?? [];
  if (!width || !height) return undefined;
  const rotation = records.number('Composite:Rotation');
  const orientation = rotation === undefined ? records.number('EXIF:Orientation') : rotation % 180 ? 6 : 1;
  return displayedSize({ width, height }, orientation ?? 1);
}
