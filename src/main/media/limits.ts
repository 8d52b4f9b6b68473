import { UserError } from '../../shared/errors';
import type { MediaFile } from '../../shared/media';
import type { Size } from './orientation';

const MEBIBYTE = 1024 * 1024;
const MAX_PHOTO_BYTES = 200 * MEBIBYTE;
const MAX_VIDEO_BYTES = 1024 * MEBIBYTE;
const MAX_ASPECT = 31.25;

export const MAX_PIXELS = 1_000_000_000;
/** Beyond this, a picture is believed only if the file is large enough to hold a photo of that size. */
const ORDINARY_PIXELS = 250_000_000;
const MAX_PIXELS_PER_BYTE = 50;

export function checkFileSize(kind: MediaFile['kind'], bytes: number): void {
  const megabytes = Math.ceil(bytes / MEBIBYTE).toLocaleString('en');
  if (kind === 'photo' && bytes > MAX_PHOTO_BYTES) {
    throw new UserError(`The photo is too large: ${megabytes} MB, and Flickr takes up to 200 MB.`);
  }
  if (kind === 'video' && bytes > MAX_VIDEO_BYTES) {
    throw new UserError(`The video is too large: ${megabytes} MB, and Flickr takes up to 1 GB.`);
  }
}

export function checkPixelCount({ width, height }: Size, bytes: number): void {
  const pixels = width * height;
  if (pixels > MAX_PIXELS || (pixels > ORDINARY_PIXELS && pixels > bytes * MAX_PIXELS_PER_BYTE)) {
    throw new UserError(`The file claims ${width} × ${height} pixels, which is too large to open safely.`);
  }
}

export function checkShape({ width, height }: Size): void {
  if (width > height * MAX_ASPECT) {
    throw new UserError(
      `The photo is too wide: ${width} × ${height} pixels, and Flickr takes up to ${MAX_ASPECT} times the height.`,
    );
  }
}
