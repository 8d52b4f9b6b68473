import { ApiError, insufficientPermissions, text, type Payload } from './answer';
import { mediaOf } from './formats';
import { ME } from './members';
import { createPhoto, renewSecrets } from './photos';
import { hasRoom } from './quota';
import {
  grants,
  type Args,
  type PendingUpload,
  type Permission,
  type Photo,
  type UploadedFile,
} from './state';
import { describedPhoto, uploadPrivacy, uploadSafetyLevel } from './upload-fields';
import type { World } from './world';

const WIDEST_RATIO = 31.25;

export interface UploadOptions {
  /** Replace the photo named by the `photo_id` field. */
  replace?: boolean;
  perms?: Permission;
  /** Store it only this much later. A synchronous answer then has no id: it is meant to be lost. */
  afterMs?: number;
  /** The file is taken, but processing it fails. */
  failConversion?: boolean;
}

export function processingTime({ behaviour }: World, file: UploadedFile): number {
  return behaviour.processingMs + (behaviour.processingMsPerMegabyte * file.size) / 1e6;
}

export function acceptUpload(
  world: World,
  fields: Args,
  file: UploadedFile | undefined,
  { replace = false, perms = 'write', afterMs = 0, failConversion = false }: UploadOptions,
): Payload {
  if (!grants(perms, 'write')) throw insufficientPermissions('write', perms);
  if (replace && !world.behaviour.pro) throw new ApiError(1, 'Not a pro account');
  if (!file) throw new ApiError(2, 'No photo specified');
  checkFile(world, file);
  if (replace) checkReplacement(world, fields, file);
  else checkNewPhoto(world, fields, file);

  const work: PendingUpload = {
    kind: 'upload',
    dueAt: world.now() + afterMs,
    fields: { ...fields },
    file,
    replaces: replace ? fields.photo_id : undefined,
    fails: failConversion,
  };
  if (fields.async === '1') {
    const id = `${ME.number}-${world.nextLongId()}`;
    world.tickets.set(id, { id, issuedAt: world.now(), status: 'working' });
    world.state.pending.push({ ...work, ticketId: id, dueAt: work.dueAt + processingTime(world, file) });
    return { ticketid: text(id) };
  }
  if (failConversion) throw new ApiError(3, 'General upload failure');
  if (afterMs > 0) {
    world.state.pending.push(work);
    return {};
  }
  const photo = finishUpload(world, work);
  const withSecrets = replace || world.behaviour.uploadAnswerHasSecrets;
  const secrets = withSecrets && { secret: photo?.secret, originalsecret: photo?.originalSecret };
  return { photoid: { ...secrets, ...text(photo?.id) } };
}

export function finishUpload(world: World, work: PendingUpload): Photo | undefined {
  const photo = work.fails ? undefined : store(world, work);
  if (!photo) world.release(work.file);
  const ticket = world.tickets.get(work.ticketId ?? '');
  if (ticket) {
    Object.assign(
      ticket,
      photo ? { status: 'done', photoId: photo.id, imported: world.seconds() } : { status: 'failed' },
    );
  }
  return photo;
}

function store(world: World, { fields, file, replaces }: PendingUpload): Photo | undefined {
  if (replaces === undefined) return createPhoto(world, file, describedPhoto(world, fields, file));
  const photo = world.photos.get(replaces);
  if (!photo) return undefined;
  world.release(photo.file);
  photo.file = file;
  photo.rotation = 0;
  renewSecrets(world, photo);
  world.touch(photo);
  return photo;
}

function checkFile({ behaviour }: World, file: UploadedFile): void {
  if (file.size === 0) throw new ApiError(4, 'Filesize was zero');
  const media = mediaOf(file.format, behaviour);
  const tooWide = file.width && file.height && file.width / file.height > WIDEST_RATIO;
  if (!media || tooWide) throw new ApiError(5, 'Filetype was not recognised');
  const limit = media === 'video' ? behaviour.maxVideoBytes : behaviour.maxPhotoBytes;
  if (file.size > limit) throw new ApiError(8, 'Filesize was too large');
}

function checkReplacement(world: World, fields: Args, file: UploadedFile): void {
  if (!fields.photo_id) throw new ApiError(6, 'No photo id specified');
  const photo = world.photos.get(fields.photo_id);
  if (photo?.owner !== ME.nsid) throw new ApiError(7, 'Photo not found');
  if (photo.media === 'video' || mediaOf(file.format, world.behaviour) === 'video') {
    throw new ApiError(8, 'Videos cannot be replaced');
  }
}

function checkNewPhoto(world: World, fields: Args, file: UploadedFile): void {
  if (!hasRoom(world, uploadPrivacy(world, fields).isPublic))
    throw new ApiError(6, 'User exceeded upload limit');
  if (!world.behaviour.pro && uploadSafetyLevel(fields) > 1) {
    throw new ApiError(15, 'Free accounts may upload safe content only');
  }
  if (fields.dedup_check !== '1' && fields.dedup_check !== '2') return;
  const live = world.ownPhotos().find((photo) => photo.file.sha256 === file.sha256);
  const id = live?.id ?? (fields.dedup_check === '1' ? world.state.deleted[file.sha256] : undefined);
  if (id === undefined) return;
  const siblings = { duplicate_photo_id: text(id), duplicate_photo_status: text(live ? 'OK' : 'DELETED') };
  throw new ApiError(9, 'Duplicate photo or video detected', { siblings });
}
