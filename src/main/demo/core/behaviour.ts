import { z } from 'zod';

const amount = z.number().nonnegative();
const count = z.int().nonnegative();

/** Every switch of the demo, with its default. docs/demo.md explains each. */
const behaviourSchema = z.strictObject({
  // Speed and time
  linkBytesPerSecond: z.number().positive().nullable().default(null),
  processingMs: amount.default(0),
  processingMsPerMegabyte: amount.default(0),
  videoProcessingMs: amount.default(0),
  latencyMs: amount.default(0),
  listLagMs: amount.default(0),
  searchLagMs: amount.default(0),
  albumsLag: z.boolean().default(false),
  clockSkewMs: z.number().default(0),
  timestampToleranceMs: amount.default(600_000),
  ticketLifetimeMs: amount.nullable().default(null),

  // The account
  pro: z.boolean().default(true),
  joinedAt: count.default(Date.UTC(2009, 2, 1) / 1000),
  defaultPrivacy: z.enum(['public', 'friends', 'family', 'friends-family', 'private']).default('public'),
  geoPerms: count.max(6).default(1),
  importGeoExif: z.boolean().default(true),
  extraUploadCount: count.default(0),
  uploadLimit: count.nullable().default(null),
  maxPhotoBytes: count.default(200 * 2 ** 20),
  maxVideoBytes: count.default(2 ** 30),
  maxAlbumSize: count.nullable().default(null),
  maxGroupsPerPhoto: count.default(30),

  // Lists
  searchCap: count.min(1).default(4000),
  shortPages: count.default(0),
  pageOverlap: count.default(0),
  pagePastEnd: z.enum(['repeat', 'empty']).default('repeat'),
  totalsAsText: z.boolean().default(false),

  // Where nobody has confirmed what Flickr does, a client has to work either way.
  postedTieBreak: z.enum(['newest-first', 'oldest-first']).default('newest-first'),
  reorderLeftOut: z.enum(['after', 'before']).default('after'),
  embeddedTextWins: z.boolean().default(false),
  setMetaClearsOmitted: z.boolean().default(false),
  setMetaIgnoresEmpty: z.boolean().default(false),
  editMetaClearsOmitted: z.boolean().default(false),
  titleMarkup: z.enum(['keep', 'escape', 'strip']).default('keep'),
  machineTagsCount: z.boolean().default(true),
  commasSeparateTags: z.boolean().default(true),
  excessUploadTags: z.enum(['truncate', 'drop-all']).default('truncate'),
  futureDates: z.enum(['refuse', 'clamp', 'keep']).default('refuse'),
  datesBeforeJoining: z.enum(['ignore', 'clamp', 'refuse']).default('ignore'),
  defaultSafeSearch: count.min(1).max(3).default(1),
  albumChangesUpdatePhotos: z.boolean().default(false),
  secretsChange: z.boolean().default(true),
  refuseExcessPrivate: z.boolean().default(true),
  noLimitReadsAsZero: z.boolean().default(false),
  acceptHeic: z.boolean().default(false),
  acceptVirtualOnUpload: z.boolean().default(false),
  acceptChunked: z.boolean().default(false),
  uploadAnswerHasSecrets: z.boolean().default(false),
  keepHttpCallbacks: z.boolean().default(false),
  verifierDashesOptional: z.boolean().default(false),
  badToken: z.enum(['token_rejected', 'code-98']).default('token_rejected'),
  unknownMethodCode: z.literal([212, 112]).default(212),
});

export type Behaviour = z.output<typeof behaviourSchema>;

/** Applies changes to `base`. Throws on an unknown name, so a typo cannot leave a test testing nothing. */
export function changeBehaviour(base: Partial<Behaviour>, changes: unknown): Behaviour {
  return behaviourSchema.parse({ ...base, ...z.record(z.string(), z.unknown()).parse(changes) });
}
