import { UserError } from '../../../shared/errors';
import type { ExifTool } from '../exiftool/exiftool';
import { bmpLayout } from '../formats/bmp';
import { boxesIn, isWhole } from '../formats/boxes';
import { gifLayout } from '../formats/gif';
import { heifLayout } from '../formats/heif';
import { isQuickTime, type Format } from '../formats/identify';
import { jpegLayout } from '../formats/jpeg';
import { damaged, truncated, type Layout } from '../formats/layout';
import { pngLayout } from '../formats/png';
import { tiffLayout } from '../formats/tiff';
import { webpLayout } from '../formats/webp';
import { checkPixelCount } from '../limits';
import type { OpenFile } from '../open-file';
import { displayedSize } from '../orientation';
import { readRecords } from './exif-reader';
import { readWithExifTool } from './exiftool-reader';
import type { Embedded } from './records';

const LAYOUTS: Record<string, (file: OpenFile) => Promise<Layout>> = {
  JPEG: jpegLayout,
  PNG: pngLayout,
  GIF: gifLayout,
  TIFF: tiffLayout,
  BMP: bmpLayout,
  WEBP: webpLayout,
  'Extended WEBP': webpLayout,
  HEIC: heifLayout,
  HEIF: heifLayout,
  AVIF: heifLayout,
};

export async function readEmbedded(file: OpenFile, format: Format, exifTool: ExifTool): Promise<Embedded> {
  const layoutOf = LAYOUTS[format.name];
  if (!layoutOf) {
    if (isQuickTime(format) && !isWhole(await boxesIn(file), 'moov', file.size)) {
      throw new UserError('The video is truncated: part of it is missing. Copy it from its source again.');
    }
    return readWithExifTool(file.path, exifTool);
  }
  const layout = await layoutOf(file).catch((error: unknown) => {
    // A length or offset in the file pointed outside the structure that holds it.
    throw error instanceof RangeError ? damaged(format.name) : error;
  });
  checkPixelCount(layout.size, file.size);
  if (!layout.complete) throw truncated();
  if (layout.size.width < 1 || layout.size.height < 1) throw damaged(format.name);
  const records = await readRecords(layout);
  // In HEIC and AVIF the container's rotation rules, and EXIF only repeats it.
  const orientation = layoutOf === heifLayout ? 1 : (records.number('EXIF:Orientation') ?? 1);
  return { records, size: displayedSize(layout.size, orientation) };
}
