import { bit, text, type Payload } from '../core/answer';
import { ME } from '../core/members';
import { hasAged } from '../core/photos';
import { SERVER } from '../core/sizes';
import type { Album, Photo } from '../core/state';
import type { Call, MethodSpecs } from './call';
import { commonFilters } from './list-filters';
import { extras, listItem } from './list-items';
import { PAGED, pageOf } from './paging';

const errors = { 1: 'Photoset not found', 2: 'User not found' };

export const albumListMethods: MethodSpecs = {
  'photosets.getList': {
    perms: 'none',
    args: 'user_id? page? per_page? primary_photo_extras? photo_ids?',
    errors: { 1: 'User not found' },
    run(call) {
      const albums = call.member(1) === ME ? call.world.state.albums : [];
      const visible = albums.filter((album) => call.signedIn || visibleMembers(call, album).length > 0);
      const { items, ...counts } = pageOf(call, visible, { usual: 500 });
      const photoset = items.map((album) => albumFields(call, album));
      return { photosets: { ...(call.signedIn && { cancreate: 1 }), ...counts, photoset } };
    },
  },
  'photosets.getInfo': {
    perms: 'none',
    args: 'photoset_id user_id?',
    errors,
    run(call) {
      const album = visibleAlbum(call);
      // Unlike in getList, `photos` counts the videos too.
      return { photoset: { ...albumFields(call, album), photos: visibleMembers(call, album).length } };
    },
  },
  'photosets.getPhotos': {
    perms: 'none',
    args: `photoset_id user_id? privacy_filter? media? ${PAGED}`,
    errors,
    run(call) {
      const { world } = call;
      const album = visibleAlbum(call);
      const lagMs = world.behaviour.albumsLag ? world.behaviour.listLagMs : 0;
      const members = visibleMembers(call, album).filter((photo) => hasAged(world, photo, lagMs));
      const { items, ...counts } = pageOf(call, members.filter(commonFilters(call)), { usual: 500 });
      const { id, title, primaryId: primary } = album;
      const photo = items.map((item) => ({
        ...listItem(call, item),
        isprimary: String(bit(item.id === primary)),
      }));
      const owner = { owner: ME.nsid, ownername: ME.username };
      return { photoset: { id, primary, ...owner, photo, ...counts, per_page: counts.perpage, title } };
    },
  },
};

export function findAlbum(call: Call, id = call.args.photoset_id): Album {
  const album = call.world.state.albums.find((held) => held.id === id);
  if (!album) throw call.error(1);
  return album;
}

function visibleAlbum(call: Call): Album {
  if (call.args.user_id && call.member(2) !== ME) throw call.error(1);
  const album = findAlbum(call);
  if (visibleMembers(call, album).length === 0) throw call.error(1);
  return album;
}

function visibleMembers(call: Call, album: Album): Photo[] {
  return album.photoIds
    .flatMap((id) => call.world.photos.get(id) ?? [])
    .filter((photo) => call.canSee(photo));
}

function albumFields(call: Call, album: Album): Payload {
  const members = visibleMembers(call, album);
  const cover = members.find((photo) => photo.id === album.primaryId) ?? members[0];
  const videos = members.filter((photo) => photo.media === 'video').length;
  const photos = members.length - videos;
  const { primary_photo_extras: coverExtras, photo_ids: requested } = call.args;
  return {
    id: album.id,
    owner: ME.nsid,
    username: ME.username,
    primary: cover?.id,
    secret: cover?.secret,
    ...SERVER,
    count_views: '0',
    count_comments: '0',
    count_photos: photos,
    count_videos: videos,
    title: text(album.title),
    description: text(album.description),
    can_comment: bit(call.signedIn),
    date_create: String(album.created),
    date_update: String(album.updated),
    photos,
    videos,
    visibility_can_see_set: 1,
    needs_interstitial: 0,
    ...(cover && coverExtras && { primary_photo_extras: extras(call, cover, coverExtras) }),
    ...(requested && {
      has_requested_photos: call.ids('photo_ids').filter((id) => album.photoIds.includes(id)),
    }),
  };
}
