import { createAlbum, deleteAlbum, dropFromAlbum, setMembers } from '../core/albums';
import { storedDescription } from '../core/markup';
import { ME } from '../core/members';
import type { Album } from '../core/state';
import { findAlbum } from './album-lists';
import type { Call, MethodSpec, MethodSpecs } from './call';

const NO_PHOTO = { 2: 'Photo not found' };

function albumEdit(
  args: string,
  errors: Record<number, string>,
  change: (call: Call, album: Album) => void,
): MethodSpec {
  return {
    perms: 'write',
    args: `photoset_id ${args}`,
    errors: { 1: 'Photoset not found', ...errors },
    run(call) {
      const album = findAlbum(call);
      change(call, album);
      album.updated = call.world.seconds();
    },
  };
}

function ownPhotoIds(call: Call): string[] {
  return call.ids('photo_ids').map((id) => call.ownPhoto(2, id).id);
}

export const albumEditMethods: MethodSpecs = {
  'photosets.create': {
    perms: 'write',
    args: 'title primary_photo_id description?',
    errors: { 1: 'No title specified', ...NO_PHOTO },
    run(call) {
      const { args, world } = call;
      const title = args.title?.trim();
      if (!title) throw call.error(1);
      const { id: primaryId } = call.ownPhoto(2, args.primary_photo_id ?? '');
      const description = storedDescription(args.description ?? '');
      const { id } = createAlbum(world, { title, description, primaryId, photoIds: [primaryId] });
      return { photoset: { id, url: `${world.origin}/photos/${ME.nsid}/sets/${id}/` } };
    },
  },

  'photosets.addPhoto': albumEdit(
    'photo_id',
    { ...NO_PHOTO, 3: 'Photo already in set', 10: 'Maximum number of photos in set' },
    (call, album) => {
      const { id } = call.ownPhoto(2);
      if (album.photoIds.includes(id)) throw call.error(3);
      if (album.photoIds.length >= (call.world.behaviour.maxAlbumSize ?? Infinity)) throw call.error(10);
      setMembers(call.world, album, [...album.photoIds, id]);
    },
  ),

  'photosets.removePhoto': albumEdit('photo_id', { ...NO_PHOTO, 3: 'Photo not in set' }, (call, album) => {
    const { id } = call.ownPhoto(2);
    if (!album.photoIds.includes(id)) throw call.error(3);
    dropFromAlbum(call.world, album, [id]);
  }),

  'photosets.removePhotos': albumEdit('photo_ids', NO_PHOTO, (call, album) => {
    dropFromAlbum(call.world, album, ownPhotoIds(call));
  }),

  'photosets.editPhotos': albumEdit(
    'primary_photo_id photo_ids',
    { ...NO_PHOTO, 3: 'Primary photo not found', 4: 'Primary photo not in list', 5: 'Empty photos list' },
    (call, album) => {
      const photoIds = ownPhotoIds(call);
      if (photoIds.length === 0) throw call.error(5);
      const { id } = call.ownPhoto(3, call.args.primary_photo_id ?? '');
      if (!photoIds.includes(id)) throw call.error(4);
      album.primaryId = id;
      setMembers(call.world, album, photoIds);
    },
  ),

  'photosets.reorderPhotos': albumEdit('photo_ids', NO_PHOTO, (call, album) => {
    const leftOut = new Set(album.photoIds);
    const named = ownPhotoIds(call).filter((id) => leftOut.delete(id));
    const after = call.world.behaviour.reorderLeftOut === 'after';
    setMembers(call.world, album, after ? [...named, ...leftOut] : [...leftOut, ...named]);
  }),

  'photosets.setPrimaryPhoto': albumEdit('photo_id', NO_PHOTO, (call, album) => {
    const { id } = call.ownPhoto(2);
    if (!album.photoIds.includes(id)) throw call.error(2);
    album.primaryId = id;
  }),

  'photosets.editMeta': albumEdit('title description?', { 2: 'No title specified' }, (call, album) => {
    const title = call.args.title?.trim();
    if (!title) throw call.error(2);
    album.title = title;
    const description =
      call.args.description ?? (call.world.behaviour.editMetaClearsOmitted ? '' : undefined);
    if (description !== undefined) album.description = storedDescription(description);
  }),

  'photosets.delete': albumEdit('', {}, (call, album) => deleteAlbum(call.world, album)),

  'photosets.orderSets': {
    perms: 'write',
    args: 'photoset_ids',
    errors: { 1: 'Set not found' },
    run(call) {
      const { state } = call.world;
      const named = new Set(call.ids('photoset_ids').map((id) => findAlbum(call, id)));
      const leftOut = state.albums
        .filter((album) => !named.has(album))
        .sort((a, b) => (a.id < b.id ? -1 : 1));
      state.albums = [...named, ...leftOut];
    },
  },
};
