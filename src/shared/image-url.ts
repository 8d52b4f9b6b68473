import type { ImageSize } from './media';

/** Serves the page, at `app`, and the library's pictures, at `photo`. */
export const APP_SCHEME = 'proofsheet';

export function imageUrl(tile: { id: number; imageVersion: string }, size: ImageSize): string {
  return `${APP_SCHEME}://photo/${tile.id}/${size}/${tile.imageVersion}`;
}
