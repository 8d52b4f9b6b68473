import { z } from 'zod';
import { fieldsSchema } from '../../shared/fields';

export const albumSchema = z.object({
  id: z.number().int(),
  title: z.string(),
  /** Null until it exists on Flickr, which cannot hold an empty album. */
  flickrId: z.string().nullable(),
  description: z.string(),
  /** Shown although it has no photo yet. */
  kept: z.boolean(),
  /** As Flickr last gave them: its size, the Flickr id of its cover, and its date of change. */
  count: z.number(),
  cover: z.string().nullable(),
  updated: z.number(),
  /** Its photos in the order last seen, and when that was, on Flickr's clock. */
  members: z.array(z.number().int()),
  membersReadAt: z.number().nullable(),
  /** What is still to be sent. The title and the description are those above. */
  pending: z
    .object({
      title: z.boolean(),
      description: z.boolean(),
      cover: z.number().int(),
      order: z.array(z.number().int()),
      /** The order has been sent, but for these drafts. */
      orderedWithout: z.array(z.number().int()),
      deleted: z.boolean(),
    })
    .partial(),
  refusal: z.string().nullable(),
  /** A call to create it, whose outcome is unknown. */
  creating: z.object({ at: z.number(), title: z.string() }).nullable(),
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
  groups: z.array(z.object({ id: z.string(), name: z.string() })),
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
  groups: [],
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

export const syncSchema = z.object({
  /** The whole photostream has been read once. */
  mirrored: z.boolean(),
  /** A reading of it that is under way, and the date posted that it has come down to. */
  walk: z.object({ to: z.number().nullable() }).nullable(),
  /** The library has every change made before this, in Unix seconds on Flickr's clock. */
  changesSince: z.number().nullable(),
  finishedAt: z.number().nullable(),
  /** The albums' order here is still to be sent. */
  albumOrderPending: z.boolean(),
});
export type SyncState = z.infer<typeof syncSchema>;

export const NEVER_SYNCED: SyncState = {
  mirrored: false,
  walk: null,
  changesSince: null,
  finishedAt: null,
  albumOrderPending: false,
};

/** Favourites to add or remove, by the photo's Flickr id. */
export const favouritesSchema = z.record(
  z.string(),
  z.object({ on: z.boolean(), refusal: z.string().nullable() }),
);
export type Favourites = z.infer<typeof favouritesSchema>;
