import type { Behaviour } from './behaviour';

const PHOTO_FORMATS = new Set(['jpeg', 'png', 'gif', 'tiff', 'bmp']);
const VIDEO_FORMATS = new Set(['mp4', 'mov', 'avi', 'wmv', 'mpeg', '3gp', 'm2ts', 'ogg']);

/** What Flickr makes of a format; undefined when it refuses it. */
export function mediaOf(format: string, behaviour: Behaviour): 'photo' | 'video' | undefined {
  if (PHOTO_FORMATS.has(format) || (format === 'heic' && behaviour.acceptHeic)) return 'photo';
  return VIDEO_FORMATS.has(format) ? 'video' : undefined;
}

/** Other formats are converted to JPEG, and a video's "original" is a still. */
export function keepsOriginal(format: string): boolean {
  return format === 'jpeg' || format === 'png' || format === 'gif';
}

export function originalExtension(format: string): string {
  return format === 'png' || format === 'gif' ? format : 'jpg';
}
