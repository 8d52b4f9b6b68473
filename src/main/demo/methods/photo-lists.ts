import { parseDateFilter, parseWallClock } from '../core/dates';
import type { Photo } from '../core/state';
import type { Call, MethodSpec, MethodSpecs } from './call';
import { allOf, commonFilters, DATE_FILTERS, listed, safeSearch, type PhotoTest } from './list-filters';
import { photoList } from './list-items';
import { PAGED } from './paging';

function isOnShow(photo: Photo): boolean {
  return photo.privacy.isPublic && photo.safetyLevel === 1 && !photo.hidden;
}

function ownList(select: (call: Call) => PhotoTest): MethodSpec {
  return {
    perms: 'read',
    args: `${DATE_FILTERS} privacy_filter? media? ${PAGED}`,
    run: (call) =>
      photoList(
        call,
        listed(
          call,
          allOf((photo) => call.owns(photo), commonFilters(call), select(call)),
        ),
      ),
  };
}

export const photoListMethods: MethodSpecs = {
  'people.getPhotos': {
    perms: 'none',
    args: `user_id safe_search? ${DATE_FILTERS} content_types? privacy_filter? ${PAGED}`,
    errors: { 1: 'Required arguments missing', 2: 'Unknown user' },
    run(call) {
      if (!call.args.user_id) throw call.error(1);
      const { nsid } = call.member(2);
      return photoList(
        call,
        listed(
          call,
          allOf((photo) => photo.owner === nsid, commonFilters(call), safeSearch(call)),
        ),
      );
    },
  },
  'people.getPublicPhotos': {
    perms: 'none',
    args: `user_id safe_search? ${PAGED}`,
    errors: { 1: 'User not found' },
    run(call) {
      if (!call.args.user_id) throw call.error(1);
      const { nsid } = call.member(1);
      const isTheirs: PhotoTest = (photo) => photo.owner === nsid && photo.privacy.isPublic;
      return photoList(call, listed(call, allOf(isTheirs, safeSearch(call))));
    },
  },
  'photos.recentlyUpdated': {
    perms: 'read',
    args: `min_date ${PAGED}`,
    errors: { 1: 'Required argument missing', 2: 'Not a valid date' },
    run(call) {
      if (!call.args.min_date) throw call.error(1);
      const since = parseDateFilter(call.args.min_date);
      if (since === undefined) throw call.error(2);
      const changed = listed(call, (photo) => call.owns(photo) && photo.updated >= since);
      const { photos } = photoList(
        call,
        changed.sort((a, b) => b.updated - a.updated),
      );
      return { photos: { ...photos, total: String(photos.total) } };
    },
  },
  'photos.getNotInSet': ownList(({ world }) => {
    const inAlbums = new Set(world.state.albums.flatMap((album) => album.photoIds));
    return (photo) => !inAlbums.has(photo.id);
  }),
  'photos.getUntagged': ownList(() => (photo) => photo.tags.length === 0),
  'photos.getRecent': {
    perms: 'none',
    args: PAGED,
    run: (call) => photoList(call, listed(call, isOnShow).slice(0, 1000)),
  },
  'interestingness.getList': {
    perms: 'none',
    args: `date? ${PAGED}`,
    errors: { 1: 'Not a valid date string' },
    run(call) {
      const day = call.args.date ? parseWallClock(call.args.date) : call.world.seconds();
      if (day === undefined || day > call.world.seconds()) throw call.error(1);
      // Each day gets its own steady order.
      const rank = (photo: Photo): number => (Number(photo.id) * ((Math.floor(day / 86_400) % 89) + 7)) % 101;
      const ranked = listed(call, isOnShow).sort((a, b) => rank(a) - rank(b));
      return photoList(call, ranked.slice(0, 500));
    },
  },
};
