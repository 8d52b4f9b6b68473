import type { ExifTool } from '../exiftool/exiftool';
import { readTags, textsOf } from '../exiftool/tags';

const POSTER_TAGS = [
  '-CoverArt',
  '-PreviewImage',
  '-ThumbnailImage',
  '-PreviewPNG',
  '-ThumbnailPNG',
  '-Picture',
];
const BINARY = 'base64:';

/** The largest still picture that a video or a RAW file carries. */
export async function embeddedPoster(path: string, exifTool: ExifTool): Promise<Uint8Array | undefined> {
  const tags = await readTags(exifTool, path, ['-b', ...POSTER_TAGS]);
  const [largest] = tags
    .flatMap(({ value }) => textsOf(value))
    .filter((text) => text.startsWith(BINARY))
    .sort((a, b) => b.length - a.length);
  return largest ? new Uint8Array(Buffer.from(largest.slice(BINARY.length), 'base64')) : undefined;
}
