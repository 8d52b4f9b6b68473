import type { ImageSize } from './media';

/** Serves the page, at `app`, and the library's pictures, at `photo`. */
export const APP_SCHEME = 'proofsheet';

/** `video` is the film itself, for a video whose file is on this computer. */
export function imageUrl(tile: { id: number; imageVersion: string }, size: ImageSize | 'video'): string {
  return `${APP_SCHEME}://photo/${tile.id}/${size}/${tile.imageVersion}`;
}
