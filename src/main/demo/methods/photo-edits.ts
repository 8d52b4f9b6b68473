import { text, type Payload } from '../core/answer';
import { COMMONS_LICENCE, LICENCES } from '../core/licences';
import { storedDescription, storedTitle } from '../core/markup';
import { deletePhoto, renewSecrets } from '../core/photos';
import { normalPrivacy, parseFlag, privacyLevel } from '../core/privacy';
import type { Photo } from '../core/state';
import type { Call, MethodSpec, MethodSpecs } from './call';

const SETTABLE_LICENCES = LICENCES.filter(({ id }) => id !== COMMONS_LICENCE);

/** A method that changes one of the caller's photos. `change` must refuse before it changes anything. */
export function photoEdit(
  args: string,
  errors: Record<number, string>,
  change: (call: Call, photo: Photo) => Payload | undefined,
): MethodSpec {
  return {
    perms: 'write',
    args: `photo_id ${args}`,
    errors: { 1: 'Photo not found', ...errors },
    run(call) {
      const photo = call.ownPhoto();
      const payload = change(call, photo);
      call.world.touch(photo);
      return payload;
    },
  };
}

export const photoEditMethods: MethodSpecs = {
  'photos.setMeta': photoEdit(
    'title? description?',
    { 2: 'A title or a description is required' },
    (call, photo) => {
      const { args, world } = call;
      if (args.title === undefined && args.description === undefined) throw call.error(2);
      const [title, description] = [args.title, args.description].map((sent) => {
        if (sent === undefined) return world.behaviour.setMetaClearsOmitted ? '' : undefined;
        return sent === '' && world.behaviour.setMetaIgnoresEmpty ? undefined : sent;
      });
      if (title !== undefined) photo.title = storedTitle(title, world.behaviour);
      if (description !== undefined) photo.description = storedDescription(description);
      return { photo: { title: text(photo.title), description: text(photo.description) } };
    },
  ),

  'photos.setPerms': photoEdit(
    'is_public is_friend is_family perm_comment? perm_addmeta?',
    { 2: 'Required arguments missing' },
    (call, photo) => {
      const { args } = call;
      const [isPublic, isFriend, isFamily] = [args.is_public, args.is_friend, args.is_family].map(parseFlag);
      if (isPublic === undefined || isFriend === undefined || isFamily === undefined) throw call.error(2);
      const [comment, addMeta] = ['perm_comment', 'perm_addmeta'].map((name) => call.integer(name, 0, 3, 2));
      photo.permComment = comment ?? photo.permComment;
      photo.permAddMeta = addMeta ?? photo.permAddMeta;
      const privacy = normalPrivacy({ isPublic, isFriend, isFamily });
      if (privacyLevel(privacy) !== privacyLevel(photo.privacy)) {
        photo.privacy = privacy;
        photo.privacyHistory.push(privacy);
        renewSecrets(call.world, photo);
      }
      return secrets(photo);
    },
  ),

  'photos.setSafetyLevel': photoEdit(
    'safety_level? hidden?',
    { 2: 'Invalid or missing arguments', 3: 'Change not allowed' },
    (call, photo) => {
      const level = call.integer('safety_level', 1, 3, 2);
      // 1 hides here, whereas on upload 1 shows.
      const hidden = call.integer('hidden', 0, 1, 2);
      if (level === undefined && hidden === undefined) throw call.error(2);
      if (level !== undefined && level > 1 && !call.world.behaviour.pro) throw call.error(3);
      photo.safetyLevel = level ?? photo.safetyLevel;
      if (hidden !== undefined) photo.hidden = hidden === 1;
    },
  ),

  'photos.setContentType': photoEdit('content_type', { 2: 'Required arguments missing' }, (call, photo) => {
    const contentType = call.integer('content_type', 1, 4, 2);
    if (contentType === undefined) throw call.error(2);
    photo.contentType = contentType;
  }),

  'photos.transform.rotate': photoEdit('degrees', { 2: 'Invalid rotation' }, (call, photo) => {
    if (!['90', '180', '270'].includes(call.args.degrees ?? '')) throw call.error(2);
    photo.rotation = (photo.rotation + Number(call.args.degrees)) % 360;
    renewSecrets(call.world, photo);
    return secrets(photo);
  }),

  'photos.delete': {
    perms: 'delete',
    args: 'photo_id',
    errors: { 1: 'Photo not found' },
    run(call) {
      deletePhoto(call.world, call.ownPhoto());
    },
  },

  'photos.licenses.setLicense': photoEdit('license_id', { 2: 'License not found' }, (call, photo) => {
    const licence = SETTABLE_LICENCES.find(({ id }) => String(id) === call.args.license_id);
    if (!licence) throw call.error(2);
    photo.license = licence.id;
  }),

  'photos.licenses.getInfo': {
    perms: 'none',
    run: () => ({ licenses: { license: structuredClone(LICENCES) } }),
  },

  'photos.licenses.getAvailable': {
    perms: 'none',
    args: 'photo_id?',
    run: () => ({ licenses: { license: structuredClone(SETTABLE_LICENCES) } }),
  },
};

function secrets(photo: Photo): Payload {
  return { photoid: { secret: photo.secret, originalsecret: photo.originalSecret, ...text(photo.id) } };
}
