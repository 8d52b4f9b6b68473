import { text, type Payload } from '../core/answer';
import { ownerOf } from '../core/members';
import type { Photo, Tag } from '../core/state';
import { cleanTag, isMachineTag, newTags, splitTags, withinTagLimit } from '../core/tags';
import type { Call, MethodSpecs } from './call';

const errors = { 1: 'Photo not found', 2: 'Maximum number of tags reached' };

export const taggingMethods: MethodSpecs = {
  'photos.setTags': {
    perms: 'write',
    args: 'photo_id tags',
    errors,
    run(call) {
      writeTags(call, call.ownPhoto(), []);
    },
  },
  'photos.addTags': {
    perms: 'write',
    args: 'photo_id tags',
    errors,
    run(call) {
      const photo = call.ownPhoto();
      // The id that removeTag needs is in `full_tag_id` here, not in `id`.
      const tag = writeTags(call, photo, photo.tags).map((added) => ({
        ...tagFields(photo, added),
        id: added.id,
        full_tag_id: longId(photo, added),
        machine_tag: isMachineTag(added) ? 1 : '',
      }));
      return { tags: { tag } };
    },
  },
  'photos.removeTag': {
    perms: 'write',
    args: 'tag_id',
    errors: { 1: 'Tag not found' },
    run(call) {
      const { tag_id: id = '' } = call.args;
      const photo = call.ownPhoto(1, id.split('-')[1] ?? '');
      const kept = photo.tags.filter((tag) => longId(photo, tag) !== id);
      if (kept.length === photo.tags.length) throw call.error(1);
      photo.tags = kept;
      call.world.touch(photo);
    },
  },
  'tags.getListPhoto': {
    perms: 'none',
    args: 'photo_id',
    errors: { 1: 'Photo not found' },
    run(call) {
      const photo = call.visiblePhoto();
      return { photo: { id: photo.id, tags: tagList(photo) } };
    },
  },
  'tags.getListUserRaw': {
    perms: 'none',
    args: 'tag?',
    errors: { 1: 'User not found' },
    run(call) {
      if (!call.signedIn) throw call.error(1);
      const only = call.args.tag && cleanTag(call.args.tag);
      const spellings = new Map<string, Set<string>>();
      for (const { clean, raw } of call.world.ownPhotos().flatMap((photo) => photo.tags)) {
        if (!only || clean === only)
          spellings.set(clean, (spellings.get(clean) ?? new Set<string>()).add(raw));
      }
      const tag = [...spellings]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([clean, raws]) => ({ clean, raw: [...raws].map(text) }));
      return { who: { id: call.member(1).nsid, tags: { tag } } };
    },
  },
};

export function tagList(photo: Photo): Payload {
  return { tag: photo.tags.map((tag) => tagFields(photo, tag)) };
}

/** Going over the limit changes nothing. */
function writeTags(call: Call, photo: Photo, kept: Tag[]): Tag[] {
  const { world } = call;
  const added = newTags(world, splitTags(world, call.args.tags ?? ''), kept);
  const tags = [...kept, ...added];
  if (withinTagLimit(world, tags).length < tags.length) throw call.error(2);
  photo.tags = tags;
  world.touch(photo);
  return added;
}

function longId(photo: Photo, tag: Tag): string {
  return `${ownerOf(photo).number}-${photo.id}-${tag.id}`;
}

function tagFields(photo: Photo, tag: Tag): Payload {
  return {
    id: longId(photo, tag),
    author: photo.owner,
    authorname: ownerOf(photo).username,
    raw: tag.raw,
    ...text(tag.clean),
    machine_tag: isMachineTag(tag) ? 1 : false,
  };
}
