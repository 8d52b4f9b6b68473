import { basename, extname } from 'node:path';
import { z } from 'zod';
import { applyEdit, editSchema } from '../../shared/edit';
import {
  BLANK_FIELDS,
  fieldsSchema,
  VALUE_NAMES,
  valuesSchema,
  type Fields,
  type Privacy,
} from '../../shared/fields';
import { mediaFileSchema, type MediaFile } from '../../shared/media';
import { tidyTag, uniqueTags } from '../../shared/tags';

/** An upload whose last byte may have left. Flickr may or may not have the photo. */
const commitmentSchema = z.object({
  stage: z.literal('committed'),
  /** When it began, in Unix seconds on Flickr's clock. */
  startedAt: z.number(),
  /** When its last byte left, on our clock. */
  committedAt: z.number(),
  /** What Flickr holds if it has the photo. */
  sent: fieldsSchema,
  /** It carries the content hash as a machine tag. */
  marked: z.boolean(),
  ticket: z.string().nullable(),
  lostAt: z.number().nullable(),
  /** If it turns out not to have arrived, it is not sent again. */
  cancelled: z.boolean(),
});
export type Commitment = z.infer<typeof commitmentSchema>;

const uploadSchema = z.discriminatedUnion('stage', [
  z.object({ stage: z.literal('queued') }),
  commitmentSchema,
  z.object({ stage: z.literal('sent') }),
  /** Flickr had the file already. */
  z.object({ stage: z.literal('recognised') }),
  /** The same bytes as another photo of the batch. */
  z.object({ stage: z.literal('duplicate'), of: z.number().int() }),
]);

const localSchema = z.object({
  file: mediaFileSchema,
  /** Fixed when the photo is added, so that a later change of the account's default cannot expose it. */
  defaultPrivacy: fieldsSchema.shape.privacy,
  addedAt: z.number(),
  hash: z.string().nullable(),
  /** When an upload began that was given up for lost, in Flickr's seconds. It could still turn up. */
  lostUploadAt: z.number().nullable(),
  /** Its upload left the location out, by the setting or for a private zone. */
  withheld: z.boolean().optional(),
});
export type Local = z.infer<typeof localSchema>;

const remoteSchema = z.object({
  id: z.string(),
  secret: z.string(),
  server: z.string(),
  /** Unix seconds, or null until Flickr has been read. */
  posted: z.number().nullable(),
  updated: z.number(),
  video: z.boolean(),
  aspect: z.number().nullable(),
  /** What Flickr was last seen to hold, or last agreed to. */
  fields: fieldsSchema,
  hash: z.string().nullable(),
  /** Flickr has been read since the last edit and the last write. */
  confirmed: z.boolean(),
  /** Its values are what an upload should have led to, and have yet to be seen so. */
  guessed: z.boolean().optional(),
  /** A write whose answer was lost, and which could still take effect until then. */
  doubt: z.object({ until: z.number(), values: valuesSchema.partial() }).optional(),
  /** A write should show in Flickr's list of changes, so absence from that list confirms nothing. */
  mustBeSeen: z.boolean().optional(),
  /** Values that we wrote or overwrote since the changes became pending. Seeing one of them is no conflict. */
  familiar: z.array(valuesSchema.partial()).optional(),
  /** Values that changed on Flickr under a pending edit. They are not written until the user chooses. */
  conflicts: z.array(z.enum(VALUE_NAMES)).optional(),
  /** How removed tags were really spelled, where the library had guessed otherwise, for an undo. */
  spellings: z.record(z.string(), z.string()).optional(),
  /** A rotation whose outcome is unknown: Flickr's angle before it, and our value after it. */
  turning: z.object({ from: z.number(), to: fieldsSchema.shape.rotation }).nullable(),
});
export type Remote = z.infer<typeof remoteSchema>;

const groupWishSchema = z.object({
  wanted: z.boolean(),
  state: z.enum(['pending', 'added', 'moderated', 'throttled', 'refused']),
  retryAt: z.number().optional(),
  reason: z.string().optional(),
});
export type GroupWish = z.infer<typeof groupWishSchema>;

export const photoSchema = z.object({
  id: z.number().int(),
  /** Lower comes first. Fractional, so that a move rewrites only what moved. */
  rank: z.number(),
  rating: z.number(),
  local: localSchema.nullable(),
  remote: remoteSchema.nullable(),
  /** What the user asked for. Each part stays until Flickr, read back, holds it. */
  pending: editSchema,
  /** Set while the photo is in the batch. */
  upload: uploadSchema.nullable(),
  /** Why a kind of step was given up, until the user retries. */
  refused: z.record(z.string(), z.string()),
  /** By group id, for the groups that it was offered to from here. */
  groups: z.record(z.string(), groupWishSchema).optional(),
  /** It is to be deleted from Flickr. */
  doomed: z.boolean().optional(),
});

/** Records are never changed in place, so what is derived from one can be cached by identity. */
export type Photo = Readonly<z.infer<typeof photoSchema>>;
export type LocalPhoto = Photo & { local: Local };
export type RemotePhoto = Photo & { remote: Remote };
export type CommittedPhoto = LocalPhoto & { upload: Commitment };

export const isLocal = (photo: Photo): photo is LocalPhoto => photo.local !== null;
export const isRemote = (photo: Photo): photo is RemotePhoto => photo.remote !== null;
export const isCommitted = (photo: Photo): photo is CommittedPhoto => photo.upload?.stage === 'committed';
export const isQueued = (photo: Photo): photo is LocalPhoto => photo.upload?.stage === 'queued';
/** Nothing of it can be on Flickr. */
export const isUnsent = (photo: Photo): photo is LocalPhoto => !photo.remote && !isCommitted(photo);
/** Shown under "To upload". */
export const isListed = (photo: Photo): boolean => !photo.remote || photo.upload !== null;
export const isRejected = (photo: Photo): boolean => photo.rating < 0;

export function byRank(a: Photo, b: Photo): number {
  return a.rank - b.rank || a.id - b.id;
}

/** Wraps a function of a record so that it runs once for each version of the record. */
export function cached<Subject extends Photo, Result>(
  derive: (photo: Subject) => Result,
): (photo: Subject) => Result {
  const results = new WeakMap<Subject, Result>();
  return (photo) => {
    let result = results.get(photo);
    if (result === undefined) results.set(photo, (result = derive(photo)));
    return result;
  };
}

export function fileStem(file: MediaFile): string {
  return basename(file.path, extname(file.path)).normalize('NFC');
}

/** What a draft starts with. */
export function fieldsInFile({ file, defaultPrivacy }: Local): Fields {
  return {
    ...BLANK_FIELDS,
    title: file.title ?? fileStem(file),
    description: file.description ?? '',
    location: file.location,
    taken: file.taken,
    privacy: defaultPrivacy,
    tags: uniqueTags(file.keywords.map(tidyTag)),
  };
}

const editedFields = cached((photo: Photo): Fields => {
  return applyEdit(
    photo.remote?.fields ?? (photo.local ? fieldsInFile(photo.local) : BLANK_FIELDS),
    photo.pending,
  );
});

/** The photo as the user sees it: what it holds, with the pending changes on top. */
export function fieldsOf(photo: Photo): Fields {
  return photo.remote && !hasPending(photo) ? photo.remote.fields : editedFields(photo);
}

export function hasPending(photo: Photo): boolean {
  for (const _name in photo.pending) return true;
  return false;
}

export function hasGroupIn(photo: Photo, ...states: GroupWish['state'][]): boolean {
  return !!photo.groups && Object.values(photo.groups).some(({ state }) => states.includes(state));
}

/** It is on Flickr, and something about it is still to be sent, read back or decided. */
export function isUnsettled(photo: Photo): boolean {
  if (!photo.remote) return false;
  return (
    !photo.remote.confirmed ||
    hasPending(photo) ||
    !!photo.doomed ||
    needsAttention(photo) ||
    hasGroupIn(photo, 'pending', 'throttled')
  );
}

export function needsAttention(photo: Photo): boolean {
  return !!photo.remote?.conflicts || Object.keys(photo.refused).length > 0 || hasGroupIn(photo, 'refused');
}

/** Width over height as shown. */
export function aspectOf(photo: Photo): number {
  const file = photo.local?.file;
  if (!file?.width || !file.height) return photo.remote?.aspect ?? (file ? 16 / 9 : 3 / 2);
  return fieldsOf(photo).rotation % 180 === 0 ? file.width / file.height : file.height / file.width;
}

export function newDraft(
  id: number,
  rank: number,
  file: MediaFile,
  defaultPrivacy: Privacy,
  now: number,
): Photo {
  const local = { file, defaultPrivacy, addedAt: now, hash: null, lostUploadAt: null };
  return { id, rank, rating: file.rating ?? 0, local, remote: null, pending: {}, upload: null, refused: {} };
}
