import type { MediaFile } from '../../../shared/media';
import { jpegHeader } from '../formats/jpeg';
import { readPreview } from '../metadata/exif-reader';
import { withOpenFile, type OpenFile } from '../open-file';
import { turn, type Size } from '../orientation';

/** Cameras fit these shapes into a preview of 4:3, between bars. */
const CAMERA_SHAPES = [4 / 3, 3 / 2, 16 / 9, 5 / 4, 1];
const TOLERANCE = 0.025;
const START_OF_IMAGE = 2;

/**
 * The preview in a JPEG's EXIF, marked with its orientation. Nothing is decoded here, so a whole screen of
 * them is ready long before a helper has started. Any bars are centred, and fall outside the tile that it covers.
 */
export async function embeddedPreview(file: MediaFile, rotation: number): Promise<Uint8Array | null> {
  const { metadata, size } = await withOpenFile(file.path, jpegHeader);
  const preview = metadata && readPreview(metadata);
  if (!preview || !showsWholePhoto((await jpegHeader(inMemory(preview.jpeg))).size, size)) return null;
  return Buffer.concat([
    preview.jpeg.subarray(0, START_OF_IMAGE),
    orientationSegment(turn(preview.orientation, rotation)),
    preview.jpeg.subarray(START_OF_IMAGE),
  ]);
}

function inMemory(jpeg: Uint8Array): Pick<OpenFile, 'bytes'> {
  const buffer = Buffer.from(jpeg);
  return { bytes: async (start, length) => buffer.subarray(start, start + length) };
}

/** Any other difference in shape means that an editor cropped the photo and left its preview stale. */
function showsWholePhoto(preview: Size, photo: Size): boolean {
  const hasShape = ({ width, height }: Size, shape: number): boolean =>
    Math.abs(width / height / shape - 1) < TOLERANCE;
  if (hasShape(preview, photo.width / photo.height)) return true;
  return (
    hasShape(preview, 4 / 3) &&
    CAMERA_SHAPES.some((shape) => hasShape(photo, shape) || hasShape(photo, 1 / shape))
  );
}

/** An EXIF segment with that one tag. */
function orientationSegment(orientation: number): Buffer {
  const marker = [0xff, 0xe1, 0, 34];
  const header = Buffer.from('Exif\0\0MM\0*\0\0\0\x08', 'latin1');
  const directory = [0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0];
  return Buffer.from([...marker, ...header, ...directory]);
}
