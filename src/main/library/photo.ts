import { basename, extname } from 'node:path';
import { z } from 'zod';
import { applyEdit, editSchema } from '../../shared/edit';
import { BLANK_FIELDS, fieldsSchema, type Fields, type Privacy } from '../../shared/fields';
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
export type Upload = z.infer<typeof uploadSchema>;

const localSchema = z.object({
  file: mediaFileSchema,
  /** Fixed when the photo is added, so that a later change of the account's default cannot expose it. */
  defaultPrivacy: fieldsSchema.shape.privacy,
  addedAt: z.number(),
  hash: z.string().nullable(),
  /** When an upload began that was given up for lost, in Flickr's seconds. It could still turn up. */
  lostUploadAt: z.number().nullable(),
});
export type Local = z.infer<typeof localSchema>;

const remoteSchema = z.object({
  id: z.string(),
  secret: z.string(),
  server: z.string(),
  /** Unix seconds, or null until Flickr has been read. */
  posted: z.number().nullable(),
  video: z.boolean(),
  aspect: z.number().nullable(),
  /** What Flickr was last seen to hold, or last agreed to. */
  fields: fieldsSchema,
  hash: z.string().nullable(),
  /** Flickr has been read since the last edit and the last write. */
  confirmed: z.boolean(),
  /** A rotation whose outcome is unknown: Flickr's angle before it, and our value after it. */
  turning: z.object({ from: z.number(), to: fieldsSchema.shape.rotation }).nullable(),
});
export type Remote = z.infer<typeof remoteSchema>;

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
    if (!results.has(photo)) results.set(photo, derive(photo));
    return results.get(photo) as Result;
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
  return photo.remote?.confirmed && !hasPending(photo) ? photo.remote.fields : editedFields(photo);
}

export function hasPending(photo: Photo): boolean {
  return Object.keys(photo.pending).length > 0;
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
