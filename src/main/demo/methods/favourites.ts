import { parseDateFilter } from '../core/dates';
import { ME } from '../core/members';
import type { MethodSpec, MethodSpecs } from './call';
import { photoList } from './list-items';
import { PAGED } from './paging';

function favouriteList(user: string): MethodSpec {
  return {
    perms: 'none',
    args: `${user} min_fave_date? max_fave_date? ${PAGED}`,
    errors: { 1: 'User not found' },
    run(call) {
      const { args, world } = call;
      const earliest = parseDateFilter(args.min_fave_date) ?? -Infinity;
      const latest = parseDateFilter(args.max_fave_date) ?? Infinity;
      const all = call.member(1) === ME ? world.state.favourites : [];
      const inRange = all.filter(({ added }) => added >= earliest && added <= latest);
      const dates = new Map(inRange.map(({ photoId, added }) => [photoId, String(added)]));
      const photos = inRange.flatMap(({ photoId }) => world.photos.get(photoId) ?? []);
      return photoList(
        call,
        photos.filter((photo) => call.canSee(photo)),
        {},
        ({ id }) => ({ date_faved: dates.get(id) }),
      );
    },
  };
}

export const favouriteMethods: MethodSpecs = {
  'favorites.getList': favouriteList('user_id?'),
  'favorites.getPublicList': favouriteList('user_id'),
  'favorites.add': {
    perms: 'write',
    args: 'photo_id',
    errors: {
      1: 'Photo not found',
      2: 'Photo is owned by you',
      3: 'Photo is already in favorites',
      4: 'User cannot see photo',
    },
    run(call) {
      const { world } = call;
      const photo = world.photos.get(call.args.photo_id ?? '');
      if (!photo) throw call.error(1);
      if (call.owns(photo)) throw call.error(2);
      if (world.state.favourites.some((entry) => entry.photoId === photo.id)) throw call.error(3);
      if (!call.canSee(photo)) throw call.error(4);
      world.state.favourites.unshift({ photoId: photo.id, added: world.seconds() });
    },
  },
  'favorites.remove': {
    perms: 'write',
    args: 'photo_id',
    errors: { 1: 'Photo not in favorites' },
    run(call) {
      const { favourites } = call.world.state;
      const index = favourites.findIndex((entry) => entry.photoId === call.args.photo_id);
      if (index < 0) throw call.error(1);
      favourites.splice(index, 1);
    },
  },
};
