import { ownerOf } from '../core/members';
import { isReady } from '../core/photos';
import type { Group, Photo } from '../core/state';
import { cleanTag } from '../core/tags';
import type { Call, MethodSpecs } from './call';
import { findGroup, throttleRemaining, visibleGroup } from './groups';
import { listed } from './list-filters';
import { photoList } from './list-items';
import { PAGED } from './paging';

export const poolMethods: MethodSpecs = {
  'groups.pools.getPhotos': {
    perms: 'none',
    args: `group_id user_id? tags? ${PAGED}`,
    errors: { 1: 'Group not found', 2: 'You do not have permission to view this pool', 3: 'Unknown user' },
    run(call) {
      const added = new Map(visibleGroup(call).pool.map((entry) => [entry.photoId, entry.added]));
      const addedAt = (photo: Photo): number => added.get(photo.id) ?? 0;
      const owner = call.args.user_id && call.member(3).nsid;
      const tag = call.args.tags && cleanTag(call.args.tags);
      const photos = listed(call, (photo) => added.has(photo.id) && (!owner || photo.owner === owner))
        .filter((photo) => !tag || photo.tags.some(({ clean }) => clean === tag))
        .sort((a, b) => addedAt(b) - addedAt(a));
      return photoList(call, photos, {}, (photo) => ({
        ownername: ownerOf(photo).username,
        dateadded: String(addedAt(photo)),
      }));
    },
  },
  'groups.pools.add': {
    perms: 'write',
    args: 'photo_id group_id',
    errors: {
      1: 'Photo not found',
      2: 'Group not found',
      3: 'Photo already in pool',
      4: 'Photo in maximum number of pools',
      5: 'Photo limit reached',
      6: 'The photo has been added to the pending queue for this pool',
      7: 'The photo is already in the pending queue for this pool',
      8: 'Content not allowed',
      10: 'Maximum number of photos in pool',
      11: 'Pool is disabled',
      23: 'Video is not ready',
    },
    run(call) {
      const photo = call.ownPhoto();
      const group = findGroup(call, 2);
      const refusal = refusalCode(call, group, photo);
      if (refusal) throw call.error(refusal);
      const added = call.world.seconds();
      group.offered.push(added);
      (group.moderated ? group.queue : group.pool).push({ photoId: photo.id, added });
      // Being queued is reported as an error, although it worked.
      if (group.moderated) throw call.error(6);
    },
  },
  'groups.pools.remove': {
    perms: 'write',
    args: 'photo_id group_id',
    errors: { 1: 'Group not found', 2: 'Photo not in pool', 3: 'Insufficient permission to remove photo' },
    run(call) {
      const group = findGroup(call, 1);
      if (!group.pool.some((entry) => entry.photoId === call.args.photo_id)) throw call.error(2);
      const { id } = call.ownPhoto(3);
      group.pool = group.pool.filter((entry) => entry.photoId !== id);
    },
  },
};

function refusalCode(call: Call, group: Group, photo: Photo): number | undefined {
  const { world } = call;
  const holds = (entries: Group['pool']): boolean => entries.some((entry) => entry.photoId === photo.id);
  if (!group.joined) return 2;
  if (holds(group.pool)) return 3;
  if (holds(group.queue)) return 7;
  if (group.throttleMode === 'disabled') return 11;
  if (world.state.groups.filter(({ pool }) => holds(pool)).length >= world.behaviour.maxGroupsPerPhoto)
    return 4;
  if (group.pool.length >= (group.poolLimit ?? Infinity)) return 10;
  if (photo.media === 'video' && !group.videosOk) return 8;
  if ((group.safeOnly && photo.safetyLevel > 1) || (group.needsLocation && !photo.location)) return 8;
  if (!isReady(world, photo)) return 23;
  return throttleRemaining(call, group) === 0 ? 5 : undefined;
}
