import { isDeepStrictEqual } from 'node:util';
import { mergeEdits } from '../../../shared/edit';
import { UserError } from '../../../shared/errors';
import { isMorePublic } from '../../../shared/fields';
import { FlickrError } from '../../flickr/errors';
import type { UploadSource } from '../../flickr/multipart';
import { hashTag } from '../../library/hash-tag';
import { isCommitted, isQueued, type Commitment, type LocalPhoto } from '../../library/photo';
import { FileChangedError } from '../files';
import { obstacle } from '../plan/estimate';
import {
  expectedAfterUpload,
  fieldsToSend,
  isMarked,
  outgoingRequest,
  titleInDoubt,
  uploaded,
  withholdsLocation,
  type SendRules,
} from '../plan/sending';
import type { StepContext, StepResult } from './context';
import { recognise } from './recognise';
import { hashOf } from './survey';

/** The user changed the photo under way, in a manner that a later call could not make up for. */
class SupersededError extends Error {}

export async function upload(context: StepContext, planned: LocalPhoto): Promise<StepResult> {
  if (!(await fileIsAsRead(context, planned))) return;
  try {
    const hash = await hashOf(context, planned);
    if (await recognise(context, planned.id, hash)) return;
    const photo = context.library.get(planned.id);
    if (photo && isQueued(photo)) await prepareAndSend(context, photo, hash);
  } catch (error) {
    if (error instanceof SupersededError) return;
    if (error instanceof FlickrError || context.signal.aborted) throw error;
    // A pulled card or a rewritten file shows as any kind of read error.
    const state = await context.files.check(planned.local.file);
    if (state === 'missing') return context.missingFiles.add(planned.id);
    throw state === 'changed' ? new FileChangedError() : error;
  }
}

/** A changed file is read again. The user's edits are kept apart from what it held, so they stay. */
async function fileIsAsRead(
  { files, library, memory, missingFiles }: StepContext,
  { id, local }: LocalPhoto,
): Promise<boolean> {
  const state = await files.check(local.file);
  if (state === 'same') return true;
  memory.surveyed.delete(id);
  if (state === 'missing') missingFiles.add(id);
  else {
    const file = await files.read(local.file.path);
    library.update(id, (photo) => ({ ...photo, local: { ...local, file, hash: null } }));
    throw new FileChangedError();
  }
  return false;
}

async function prepareAndSend(context: StepContext, photo: LocalPhoto, hash: string): Promise<void> {
  const rules = context.rules();
  const check = (size?: number): void => {
    const reason = obstacle(photo, rules, size);
    if (reason) throw new UserError(reason);
  };
  check();
  const source = await context.files.prepare(outgoingRequest(photo, rules), context.signal);
  try {
    check(source.size);
    await send(context, photo, rules, hash, source);
  } finally {
    context.link.transfers.delete(photo.id);
    await source.dispose();
  }
}

async function send(
  context: StepContext,
  photo: LocalPhoto,
  rules: SendRules,
  hash: string,
  source: UploadSource,
): Promise<void> {
  const { api, library, link, clock, signal } = context;
  const fields = fieldsToSend(photo, rules);
  const sent = expectedAfterUpload(photo, rules);
  const marked = isMarked(photo, rules);
  const startedAt = context.flickrNow();
  const transfer = { sent: 0, total: source.size };
  let ended = false;
  let saved = false;

  const commit = async (): Promise<void> => {
    if ((await context.files.check(photo.local.file)) !== 'same') throw new FileChangedError();
    const current = library.get(photo.id);
    if (
      ended ||
      signal.aborted ||
      !current ||
      !isQueued(current) ||
      !stillFits(current, context.rules(), photo, rules)
    )
      throw new SupersededError();
    if (!marked && titleInDoubt(library.inBatch(), fields.title)) throw new SupersededError();
    context.passPointOfNoReturn();
    library.put({
      ...current,
      local: { ...current.local, withheld: withholdsLocation(photo, rules) },
      upload: {
        stage: 'committed',
        startedAt,
        committedAt: clock.now(),
        sent,
        marked,
        ticket: null,
        lostAt: null,
        cancelled: false,
      },
    });
    await library.flush();
    saved = true;
  };

  link.transfers.set(photo.id, transfer);
  try {
    const answer = await api.photos.upload(
      { ...fields, privacy: sent.privacy, tags: marked ? [...fields.tags, hashTag(hash)] : fields.tags },
      source,
      {
        pace: (bytes) => link.admit(bytes, signal),
        onProgress(bytes) {
          transfer.sent = bytes;
          context.onProgress();
        },
        commit,
      },
    );
    if ('ticket' in answer) amend(context, photo.id, { ticket: answer.ticket });
    else arrive(context, photo.id, answer.photoId);
  } catch (error) {
    const refused = error instanceof FlickrError && !error.outcomeUnknown;
    if (saved && !refused) amend(context, photo.id, { lostAt: clock.now() });
    else requeue(context, photo.id);
    // An error that says to try again should mean that nothing was stored. In case it does not, Flickr is asked first.
    if (saved && refused && error.remedy === 'retry') {
      context.memory.surveyed.delete(photo.id);
      watchForTwin(context, photo.id, startedAt);
    }
    throw error;
  } finally {
    ended = true;
  }
}

/** Whether what is on its way is no more public than the photo now asks, and has no location that it now hides. */
function stillFits(
  current: LocalPhoto,
  currentRules: SendRules,
  sending: LocalPhoto,
  rules: SendRules,
): boolean {
  const place = (photo: LocalPhoto, under: SendRules): unknown => {
    const { location, scrubLocation } = outgoingRequest(photo, under);
    return { location, scrubLocation };
  };
  const exposes = isMorePublic(
    fieldsToSend(sending, rules).privacy,
    fieldsToSend(current, currentRules).privacy,
  );
  return !exposes && isDeepStrictEqual(place(current, currentRules), place(sending, rules));
}

export function amend({ library }: StepContext, id: number, changes: Partial<Commitment>): void {
  library.update(id, (photo) =>
    isCommitted(photo) ? { ...photo, upload: { ...photo.upload, ...changes } } : photo,
  );
}

/** Flickr has the photo. */
export function arrive(context: StepContext, id: number, flickrId: string): void {
  // A sync may have mirrored the photo before its ticket was checked.
  const mirror = context.library.withFlickrId(flickrId);
  if (mirror && !mirror.local) {
    context.library.update(id, (photo) => ({ ...photo, pending: mergeEdits(photo.pending, mirror.pending) }));
    context.library.delete(mirror.id);
  }
  const { profile } = context.library;
  const { limits } = profile.value;
  if (limits?.itemLimit) profile.patch({ limits: { ...limits, items: (limits.items ?? 0) + 1 } });
  context.library.update(id, (photo) =>
    isCommitted(photo) ? uploaded(photo, photo.upload, flickrId, context.rules()) : photo,
  );
}

export function watchForTwin({ library }: StepContext, id: number, startedAt: number): void {
  library.update(id, (photo) => ({
    ...photo,
    local: photo.local && { ...photo.local, lostUploadAt: photo.local.lostUploadAt ?? startedAt },
  }));
}

/** Flickr does not have the photo. */
export function requeue({ library }: StepContext, id: number): void {
  library.update(id, (photo) =>
    isCommitted(photo) ? { ...photo, upload: photo.upload.cancelled ? null : { stage: 'queued' } } : photo,
  );
}
