import { z } from 'zod';
import { placeSchema } from './fields';

/** What was read from a photo or video, and from its sidecar. */
export const mediaFileSchema = z.object({
  path: z.string(),
  size: z.number(),
  /** Modification time in milliseconds. With the size, it tells that the file has changed. */
  modified: z.number(),
  kind: z.enum(['photo', 'video', 'raw']),
  /** Told by content, in ExifTool's names: JPEG, PNG, HEIC, MOV. */
  format: z.string(),
  /** Flickr's API does not reliably take the format, so a JPEG copy is sent. */
  converts: z.boolean(),
  /** As displayed. Null for a video that does not say. */
  width: z.number().nullable(),
  height: z.number().nullable(),
  /** `YYYY-MM-DD HH:MM:SS` on the camera's clock. */
  taken: z.string().nullable(),
  /** `+01:00`, if the file gives one for `taken`. */
  offset: z.string().nullable(),
  location: placeSchema.nullable(),
  title: z.string().nullable(),
  description: z.string().nullable(),
  keywords: z.array(z.string()),
  /** -1 is rejected and 0 unrated. */
  rating: z.number().nullable(),
  sidecar: z.string().nullable(),
  camera: z
    .object({
      name: z.string(),
      lens: z.string(),
      /** Seconds. */
      exposure: z.number(),
      aperture: z.number(),
      /** Millimetres. */
      focalLength: z.number(),
      iso: z.number(),
    })
    .partial(),
});
export type MediaFile = z.infer<typeof mediaFileSchema>;

export interface SkippedFile {
  path: string;
  /** A sentence for the user. */
  reason: string;
}

/**
 * `quick` is a preview embedded in the file, shown until `tile` is ready. `small` stands in for `tile` where
 * the grid's rows are low. `full` is for zooming in.
 */
export const IMAGE_SIZES = ['quick', 'small', 'tile', 'screen', 'full'] as const;
export type ImageSize = (typeof IMAGE_SIZES)[number];
