import { z } from 'zod';

export const STATE_FORMAT = 1;
export const PERMISSIONS = ['none', 'read', 'write', 'delete'] as const;

const strings = z.record(z.string(), z.string());
const permission = z.enum(PERMISSIONS);
const privacy = z.object({ isPublic: z.boolean(), isFriend: z.boolean(), isFamily: z.boolean() });
const point = z.object({ lat: z.number(), lon: z.number() });
const token = z.object({ token: z.string(), secret: z.string(), perms: permission });

const embedded = z.object({
  title: z.string().optional(),
  description: z.string().optional(),
  keywords: z.array(z.string()).optional(),
  taken: z.string().optional(),
  location: point.optional(),
  camera: z.string().optional(),
  exif: strings.optional(),
});

const file = z.object({
  name: z.string(),
  size: z.number(),
  sha256: z.string(),
  /** What the content is, whatever the name says: `jpeg`, `png`, `mp4`, `webp`, `unknown`... */
  format: z.string(),
  /** Upright, that is after the EXIF orientation. */
  width: z.number().optional(),
  height: z.number().optional(),
  path: z.string().optional(),
  embedded: embedded.optional(),
});

export const photoSchema = z.object({
  id: z.string(),
  owner: z.string(),
  secret: z.string(),
  originalSecret: z.string(),
  media: z.enum(['photo', 'video']),
  title: z.string(),
  /** HTML, as Flickr stores it. */
  description: z.string(),
  tags: z.array(z.object({ id: z.string(), raw: z.string(), clean: z.string() })),
  location: point.extend({ accuracy: z.number(), context: z.number() }).nullable(),
  geoPrivacy: privacy.extend({ isContact: z.boolean() }),
  privacy,
  privacyHistory: z.array(privacy),
  permComment: z.number(),
  permAddMeta: z.number(),
  license: z.number(),
  /** On the scale that is written: 1 safe, 2 moderate, 3 restricted. */
  safetyLevel: z.number(),
  contentType: z.number(),
  hidden: z.boolean(),
  /** `posted` and `updated` are Unix seconds on Flickr's clock. */
  posted: z.number(),
  updated: z.number(),
  taken: z.string(),
  takenGranularity: z.number(),
  takenUnknown: z.boolean(),
  rotation: z.number(),
  views: z.number(),
  /** Milliseconds on the injected clock; list lag counts from here. Null is "long ago". */
  storedAt: z.number().nullable(),
  /** Picks the generated picture that stands in where there is no file to show. */
  artwork: z.number(),
  file,
});

const album = z.object({
  id: z.string(),
  title: z.string(),
  description: z.string(),
  primaryId: z.string(),
  photoIds: z.array(z.string()),
  created: z.number(),
  updated: z.number(),
});

const poolEntry = z.object({ photoId: z.string(), added: z.number() });

export const groupSchema = z.object({
  id: z.string(),
  name: z.string(),
  joined: z.boolean().default(true),
  isPrivate: z.boolean().default(false),
  moderated: z.boolean().default(false),
  throttleMode: z.enum(['none', 'day', 'week', 'month', 'ever', 'disabled']).default('none'),
  throttleCount: z.number().default(0),
  videosOk: z.boolean().default(true),
  safeOnly: z.boolean().default(false),
  needsLocation: z.boolean().default(false),
  poolLimit: z.number().nullable().default(null),
  pool: z.array(poolEntry).default(() => []),
  queue: z.array(poolEntry).default(() => []),
  /** When the member offered photos; taking one out again does not refund the throttle. */
  offered: z.array(z.number()).default(() => []),
});

const ticket = z.object({
  id: z.string(),
  issuedAt: z.number(),
  status: z.enum(['working', 'done', 'failed']),
  photoId: z.string().optional(),
  imported: z.number().optional(),
});

/** Work that takes effect once the clock reaches `dueAt`. */
const pending = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('upload'),
    dueAt: z.number(),
    fields: strings,
    file,
    replaces: z.string().optional(),
    ticketId: z.string().optional(),
    fails: z.boolean(),
  }),
  z.object({
    kind: z.literal('call'),
    dueAt: z.number(),
    method: z.string(),
    args: strings,
    perms: permission,
  }),
]);

export const stateSchema = z.object({
  format: z.literal(STATE_FORMAT),
  seed: z.string(),
  counter: z.number(),
  tokens: z.array(token),
  photos: z.array(photoSchema),
  albums: z.array(album),
  groups: z.array(groupSchema),
  favourites: z.array(poolEntry),
  tickets: z.array(ticket),
  pending: z.array(pending),
  /** Deleted photos' ids by content hash, which `dedup_check` still matches. */
  deleted: strings,
});

export type State = z.output<typeof stateSchema>;
export type Permission = z.output<typeof permission>;
export type Privacy = z.output<typeof privacy>;
export type AccessToken = z.output<typeof token>;
export type EmbeddedMetadata = z.output<typeof embedded>;
export type UploadedFile = z.output<typeof file>;
export type Photo = z.output<typeof photoSchema>;
export type Tag = Photo['tags'][number];
export type Album = z.output<typeof album>;
export type Group = z.output<typeof groupSchema>;
export type Ticket = z.output<typeof ticket>;
export type Pending = z.output<typeof pending>;
export type PendingUpload = Extract<Pending, { kind: 'upload' }>;
export type Args = Record<string, string>;

export function emptyState(seed: string): State {
  return {
    format: STATE_FORMAT,
    seed,
    counter: 0,
    tokens: [],
    photos: [],
    albums: [],
    groups: [],
    favourites: [],
    tickets: [],
    pending: [],
    deleted: {},
  };
}

export function grants(held: Permission, needed: Permission): boolean {
  return PERMISSIONS.indexOf(held) >= PERMISSIONS.indexOf(needed);
}
