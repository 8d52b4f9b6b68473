import { APP_SCHEME } from '../../shared/image-url';

/** Flickr's sizes, by long edge. Asking for one of them keeps the address steady as the window is resized. */
const EDGES = [320, 500, 640, 800, 1024, 1600, 2048];
export const LARGEST_EDGE = 2048;
/** A picture stretched this little looks no worse. */
const STRETCH = 1.1;

/** The address of a picture that is sharp when its long edge covers that many pixels of the screen. */
export function pictureUrl(id: string, pixels: number): string {
  return `${APP_SCHEME}://explore/${id}/${EDGES.find((edge) => edge * STRETCH >= pixels) ?? LARGEST_EDGE}`;
}

export const ROW_HEIGHT = 200;

/** It does not depend on the layout, so a tile keeps its picture, and finds it in the cache, at any width. */
export function tileUrl({ id, aspect }: { id: string; aspect: number }, pixelRatio: number): string {
  return pictureUrl(id, Math.min(1024, 1.25 * ROW_HEIGHT * Math.max(1, aspect) * pixelRatio));
}
