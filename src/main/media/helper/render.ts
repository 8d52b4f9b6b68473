import { writeFile } from 'node:fs/promises';
import type { Sharp } from 'sharp';
import type { ImageSize } from '../../../shared/media';
import { loadSharp } from '../../system/sharp';
import { withColourProfile } from '../formats/jpeg';
import { displayedSize, turn, type Size } from '../orientation';
import { decode } from './decode';
import type { CopyJob, PictureJob } from './jobs';

const TILE = { width: 2400, height: 480 };
const SMALL = { width: 2400, height: 300 };
/** A tile may be this much lower than its box, if that makes it quicker to decode. */
const LOWEST_SHARE = 7 / 8;
const BOXES: Record<ImageSize, Size> = {
  quick: TILE,
  small: SMALL,
  tile: TILE,
  screen: { width: 2560, height: 2560 },
  // The most that JPEG can hold.
  full: { width: 65_500, height: 65_500 },
};
const QUALITY: Record<ImageSize, number> = { quick: 80, small: 82, tile: 80, screen: 88, full: 92 };
const HIGH_QUALITY = { quality: 95, chromaSubsampling: '4:4:4' };

/** An sRGB JPEG, or a PNG where there is transparency. */
export async function renderPicture({
  source,
  size,
  rotation,
  height,
}: PictureJob): Promise<Uint8Array | null> {
  const decoded = await decode(source, {
    preview: size === 'quick',
    forScreen: true,
    sharp: { failOn: 'none' },
  });
  if (!decoded) return null;
  // Asking opens the file a second time, and for a JPEG the answer is known.
  const { hasAlpha, depth, hasProfile } = decoded.isJpeg
    ? { hasAlpha: false, depth: 'uchar', hasProfile: undefined }
    : await decoded.image.metadata();
  const forGrid = size === 'tile' || size === 'small';
  const box = forGrid && decoded.isJpeg && height ? jpegTile(BOXES[size], height) : BOXES[size];
  let image = fitAndTurn(decoded.image, box, rotation, forGrid ? 'cubic' : 'lanczos3');
  if (decoded.profile && !hasAlpha) {
    // sharp converts only from a profile that it finds in its input.
    const plain = await image.jpeg({ ...HIGH_QUALITY, optimiseCoding: false }).toBuffer();
    image = (await loadSharp())(withColourProfile(plain, decoded.profile));
  }
  // sharp converts 16-bit pictures from their profile to Display P3, and leaves them there unless told.
  if (depth === 'ushort' && hasProfile) image = image.withIccProfile('srgb');
  const encoder = hasAlpha
    ? image.png({ compressionLevel: 1 })
    : image.jpeg({ quality: QUALITY[size], optimiseCoding: false });
  return encoder.toBuffer();
}

/** Keeps the colour profile and, in a PNG, the bit depth. A picture that decodes only in part is an error. */
export async function renderCopy({ source, target, encoding, rotation, maxEdge }: CopyJob): Promise<null> {
  const decoded = await decode(source, { sharp: { failOn: 'error', animated: encoding === 'gif' } });
  if (!decoded) throw new Error('the file holds no picture');
  const { space } = await decoded.image.metadata();
  const box = maxEdge ? { width: maxEdge, height: maxEdge } : undefined;
  const image = fitAndTurn(decoded.image, box, rotation, 'lanczos3');
  // A CMYK or grey profile would not describe the RGB pixels that come out.
  if (space === 'srgb' || space === 'rgb16') image.keepIccProfile();
  if (encoding === 'png' && ['rgb16', 'grey16', 'b-w'].includes(space))
    image.keepIccProfile().toColourspace(space);
  if (encoding === 'jpg') image.flatten({ background: 'white' }).jpeg(HIGH_QUALITY);
  else image.toFormat(encoding);
  const bytes = await image.toBuffer();
  const labelled = decoded.profile && encoding === 'jpg' ? withColourProfile(bytes, decoded.profile) : bytes;
  await writeFile(target, labelled, { mode: 0o600 });
  return null;
}

/**
 * A JPEG decodes far faster at a quarter or an eighth of its size, but sharp only does so when the result is
 * smaller than a fifth or a ninth. A slightly lower tile is worth that.
 */
function jpegTile(box: Size, height: number): Size {
  const lower = [9, 5].map((divisor) => Math.floor(height / divisor));
  return {
    ...box,
    height: lower.find((rows) => rows >= box.height * LOWEST_SHARE && rows < box.height) ?? box.height,
  };
}

/** Scaling comes first because sharp gives up decoding a JPEG at reduced size once a rotation precedes it. */
function fitAndTurn(
  image: Sharp,
  box: Size | undefined,
  rotation: number,
  kernel: 'cubic' | 'lanczos3',
): Sharp {
  if (box) {
    image.resize({
      ...displayedSize(box, turn(1, rotation)),
      fit: 'inside',
      withoutEnlargement: true,
      kernel,
    });
  }
  return rotation ? image.rotate(rotation) : image;
}
