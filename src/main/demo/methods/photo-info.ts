import { bit, text, type Payload } from '../core/answer';
import { ME, ownerOf } from '../core/members';
import { isReady } from '../core/photos';
import { privacyFlags } from '../core/privacy';
import { offersOriginal, originalSize, photoPagePath, SERVER, sizesOf } from '../core/sizes';
import type { Photo } from '../core/state';
import type { Call, MethodSpecs } from './call';
import { geoPermsFields, locationFields } from './geo';
import { originalFormat, visibleLocation } from './list-items';
import { tagList } from './tagging';

const errors = { 1: 'Photo not found' };

export const photoInfoMethods: MethodSpecs = {
  'photos.getInfo': {
    perms: 'none',
    args: 'photo_id secret?',
    errors,
    run: (call) => ({ photo: photoInfo(call, call.visiblePhoto()) }),
  },
  'photos.getSizes': {
    perms: 'none',
    args: 'photo_id',
    errors,
    run(call) {
      const { world } = call;
      const photo = call.visiblePhoto();
      const page = world.origin + photoPagePath(photo);
      const size: Payload[] = sizesOf(world, photo).map(({ label, width, height, path, extra }) => {
        return {
          label,
          width,
          height,
          source: world.origin + path,
          url: `${page}sizes/${extra}/`,
          media: 'photo',
        };
      });
      if (photo.media === 'video') {
        const source = `${page}play/orig/${photo.originalSecret}/`;
        size.push({ label: 'Video Original', width: '', height: '', source, url: page, media: 'video' });
      }
      return { sizes: { canblog: 0, canprint: 0, candownload: bit(offersOriginal(world, photo)), size } };
    },
  },
  'photos.getExif': {
    perms: 'none',
    args: 'photo_id secret?',
    errors,
    run(call) {
      const { id, secret, file } = call.visiblePhoto();
      const exif = Object.entries(file.embedded?.exif ?? {}).map(([tag, raw]) => ({
        tagspace: tag === 'Make' || tag === 'Model' ? 'IFD0' : 'ExifIFD',
        tagspaceid: 0,
        tag,
        label: tag.replace(/(?<=[a-z])(?=[A-Z])/g, ' '),
        raw: text(raw),
      }));
      return { photo: { id, secret, ...SERVER, camera: file.embedded?.camera ?? '', exif } };
    },
  },
  'photos.getAllContexts': {
    perms: 'none',
    args: 'photo_id',
    errors,
    run(call) {
      const { id: photoId } = call.visiblePhoto();
      const { albums, groups } = call.world.state;
      const set = albums
        .filter((album) => album.photoIds.includes(photoId))
        .map(({ id, title }) => ({ id, title }));
      const pool = groups
        .filter((group) => group.pool.some((entry) => entry.photoId === photoId))
        .map(({ id, name }) => ({ id, title: name }));
      return { ...(set.length > 0 && { set }), ...(pool.length > 0 && { pool }) };
    },
  },
  'photos.getPerms': {
    perms: 'read',
    args: 'photo_id',
    errors,
    run(call) {
      const photo = call.ownPhoto();
      return { perms: { id: photo.id, ...privacyFlags(photo.privacy), ...permissions(photo) } };
    },
  },
  'photos.upload.checkTickets': {
    perms: 'none',
    args: 'tickets',
    run: (call) => ({ uploader: { ticket: call.ids('tickets').map((id) => ticketStatus(call, id)) } }),
  },
};

function ticketStatus({ world }: Call, id: string): Payload {
  const ticket = world.tickets.get(id);
  const lifetime = world.behaviour.ticketLifetimeMs ?? Infinity;
  if (!ticket || world.now() - ticket.issuedAt > lifetime) return { id, invalid: 1 };
  if (ticket.status !== 'done') return { id, complete: ticket.status === 'working' ? 0 : 2 };
  return { id, complete: 1, photoid: ticket.photoId, imported: String(ticket.imported) };
}

function permissions(photo: Photo): Payload {
  return { permcomment: photo.permComment, permaddmeta: photo.permAddMeta };
}

function photoInfo(call: Call, photo: Photo): Payload {
  const { world } = call;
  const { nsid, username, pathAlias } = ownerOf(photo);
  const location = visibleLocation(call, photo);
  const ready = isReady(world, photo);
  return {
    id: photo.id,
    secret: photo.secret,
    ...SERVER,
    dateuploaded: String(photo.posted),
    isfavorite: bit(call.signedIn && world.state.favourites.some((entry) => entry.photoId === photo.id)),
    license: String(photo.license),
    safety_level: String(photo.safetyLevel - 1),
    rotation: photo.rotation,
    ...originalFormat(photo, call),
    owner: {
      nsid,
      username,
      realname: username,
      location: '',
      iconserver: '0',
      iconfarm: 0,
      path_alias: pathAlias,
    },
    title: text(photo.title),
    description: text(photo.description),
    visibility: privacyFlags(photo.privacy),
    dates: {
      posted: String(photo.posted),
      taken: photo.taken,
      takengranularity: photo.takenGranularity,
      takenunknown: String(bit(photo.takenUnknown)),
      lastupdate: String(photo.updated),
    },
    ...(call.owns(photo) && { permissions: permissions(photo) }),
    views: String(photo.views),
    editability: { cancomment: bit(call.signedIn), canaddmeta: bit(call.signedIn && nsid === ME.nsid) },
    publiceditability: { cancomment: bit(photo.permComment === 3), canaddmeta: bit(photo.permAddMeta === 3) },
    usage: { candownload: bit(offersOriginal(world, photo)), canblog: 0, canprint: 0, canshare: 1 },
    comments: text('0'),
    notes: { note: [] },
    people: { haspeople: 0 },
    tags: tagList(photo),
    ...(location && { location: locationFields(location), geoperms: geoPermsFields(photo) }),
    urls: { url: [{ type: 'photopage', ...text(world.origin + photoPagePath(photo)) }] },
    media: photo.media,
    ...(photo.media === 'video' && {
      video: { ready: bit(ready), failed: 0, pending: bit(!ready), duration: '0', ...originalSize(photo) },
    }),
  };
}
