import { UserError } from '../../../shared/errors';
import type { Size } from '../orientation';

/** What a walk over a file's outer structure finds. The metadata inside is left to the libraries. */
export interface Layout {
  /** As stored, before any EXIF orientation. */
  size: Size;
  /** False when the file ends before its picture does. */
  complete: boolean;
  /** A file of the same format that holds the metadata and no pixels. */
  metadata?: Buffer;
  /** XMP packets in places where ExifReader does not look. */
  xmp?: string[];
  /** Photoshop's resource blocks, which wrap the IPTC record. */
  photoshop?: Buffer;
}

/** More than any real metadata block, and little enough to hold for several files at once. */
export const MAX_METADATA_BYTES = 16 * 1024 * 1024;

export function truncated(): UserError {
  return new UserError(
    'The file is truncated: it ends before its picture does. Copy it from its source again.',
  );
}

export function damaged(format: string): UserError {
  return new UserError(`The file starts like ${format} but is damaged: it holds no readable picture.`);
}

export function hasText(bytes: Buffer, text: string, at = 0): boolean {
  return bytes.toString('latin1', at, at + text.length) === text;
}
