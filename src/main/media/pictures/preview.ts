import jpeg from 'jpeg-js';
import type { MediaFile } from '../../../shared/media';
import { jpegHeader } from '../formats/jpeg';
import { readPreview } from '../metadata/exif-reader';
import { withOpenFile } from '../open-file';
import { displayedSize, storedPoint, turn, type Size } from '../orientation';
import { uncompressedPng } from './png';

const DECODING = { useTArray: true, maxResolutionInMP: 0.35, maxMemoryUsageInMB: 32 } as const;
/** How far from black or white a bar may be on average, out of 255. Some cameras use video black, which is 16. */
const BAR_TOLERANCE = 24;
/** JPEG smears a bar's edge this many pixels into its neighbours. */
const SMEAR = 2;

interface Bitmap extends Size {
  data: Uint8Array;
}
interface Area extends Size {
  left: number;
  top: number;
}

/**
 * The preview in a JPEG's EXIF, upright and cropped to the photo's shape. It is a few thousand pixels, and is
 * handled here in plain JavaScript because a whole screen of them takes less time than starting a helper.
 */
export async function embeddedPreview(file: MediaFile, rotation: number): Promise<Uint8Array | null> {
  const { metadata, size } = await withOpenFile(file.path, jpegHeader);
  const preview = metadata && readPreview(metadata);
  if (!preview) return null;
  const bitmap = jpeg.decode(preview.jpeg, DECODING);
  const area = pictureArea(bitmap, size);
  if (!area) return null;
  const orientation = turn(preview.orientation, rotation);
  if (orientation === 1 && area.left === 0 && area.top === 0) return preview.jpeg;
  const upright = cutOut(bitmap, area, orientation);
  return uncompressedPng(upright, upright.data);
}

/** Undefined when the preview has another shape and no bars: an editor cropped the photo and left it stale. */
function pictureArea(bitmap: Bitmap, photo: Size): Area | undefined {
  const scale = Math.min(bitmap.width / photo.width, bitmap.height / photo.height);
  const inset = (whole: number, used: number): number =>
    whole - used < 2 ? 0 : Math.ceil((whole - used) / 2);
  const left = inset(bitmap.width, photo.width * scale);
  const top = inset(bitmap.height, photo.height * scale);
  const area = { left, top, width: bitmap.width - 2 * left, height: bitmap.height - 2 * top };
  if (area.width < 1 || area.height < 1) return undefined;
  return barsArePlain(bitmap, left - SMEAR, top - SMEAR) ? area : undefined;
}

function barsArePlain({ width, height, data }: Bitmap, barWidth: number, barHeight: number): boolean {
  const levels: number[] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const inBar = Math.min(x, width - 1 - x) < barWidth || Math.min(y, height - 1 - y) < barHeight;
      if (inBar) levels.push(data[(y * width + x) * 4 + 1] ?? 0);
    }
  }
  const straysFrom = (bar: number): number => levels.reduce((sum, level) => sum + Math.abs(level - bar), 0);
  return Math.min(straysFrom(0), straysFrom(255)) <= BAR_TOLERANCE * levels.length;
}

function cutOut(source: Bitmap, area: Area, orientation: number): Bitmap {
  const { width, height } = displayedSize(area, orientation);
  const from = new Uint32Array(source.data.buffer, source.data.byteOffset, source.width * source.height);
  const to = new Uint32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [column, row] = storedPoint(x, y, area, orientation);
      to[y * width + x] = from[(area.top + row) * source.width + area.left + column] ?? 0;
    }
  }
  return { width, height, data: new Uint8Array(to.buffer) };
}
