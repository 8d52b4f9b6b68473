import { z } from 'zod';
import { fieldsSchema } from '../../shared/fields';

export const albumSchema = z.object({
  id: z.number().int(),
  title: z.string(),
  /** Null until it exists on Flickr, which cannot hold an empty album. */
  flickrId: z.string().nullable(),
  count: z.number(),
  /** A call to create it, whose outcome is unknown. */
  creating: z.object({ at: z.number(), primary: z.string() }).nullable(),
  /** The batch's photos, in the order that the album was last seen to have them. Null if the batch added none. */
  ranked: z.array(z.number().int()).nullable(),
});
export type Album = Readonly<z.infer<typeof albumSchema>>;

/** What is known of the account, so that drafts can be prepared offline. */
export const profileSchema = z.object({
  defaultPrivacy: fieldsSchema.shape.privacy,
  importsLocation: z.boolean(),
  limits: z
    .object({
      pro: z.boolean(),
      items: z.number().nullable(),
      itemLimit: z.number().nullable(),
      photoBytes: z.number().nullable(),
      videoBytes: z.number().nullable(),
    })
    .nullable(),
  /** When the three above were read. */
  readAt: z.number(),
  tags: z.array(z.string()),
  /** Bytes a second, as last measured. */
  linkSpeed: z.number().nullable(),
});
export type Profile = z.infer<typeof profileSchema>;

export const UNKNOWN_PROFILE: Profile = {
  defaultPrivacy: 'private',
  importsLocation: false,
  limits: null,
  readAt: 0,
  tags: [],
  linkSpeed: null,
};

/** Its members are the photos that have an `upload`. */
export const batchSchema = z.object({
  paused: z.boolean(),
  /** When Flickr was first asked about it, in Unix seconds on Flickr's clock. */
  startedAt: z.number().nullable(),
  /** The batch's dates posted must be later than this, to stay above the photos that were there before. */
  floor: z.number().nullable(),
});
export type Batch = z.infer<typeof batchSchema>;

export const NO_BATCH: Batch = { paused: false, startedAt: null, floor: null };

export const twinSchema = z.object({ photoId: z.number().int(), flickrId: z.string() });
export type Twin = z.infer<typeof twinSchema>;
