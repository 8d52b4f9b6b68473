import type { PendingUpload } from './state';
import { uploadPrivacy } from './upload-fields';
import type { World } from './world';

const FREE_ITEMS = 1000;
const FREE_NON_PUBLIC_ITEMS = 50;

export function uploadLimit({ behaviour }: World): number | null {
  return behaviour.uploadLimit ?? (behaviour.pro ? null : FREE_ITEMS);
}

export function uploadCount(world: World): number {
  return world.behaviour.extraUploadCount + world.ownPhotos().length;
}

/** Uploads that are still being processed count, or a parallel batch would slip past the limit. */
export function hasRoom(world: World, isPublic: boolean): boolean {
  const limit = uploadLimit(world);
  if (limit === null) return true;
  const arriving = world.state.pending.filter(
    (work): work is PendingUpload => work.kind === 'upload' && !work.replaces,
  );
  if (uploadCount(world) + arriving.length >= limit) return false;
  if (isPublic || world.behaviour.pro || !world.behaviour.refuseExcessPrivate) return true;
  const privacies = [
    ...world.ownPhotos().map((photo) => photo.privacy),
    ...arriving.map((work) => uploadPrivacy(world, work.fields)),
  ];
  return privacies.filter((privacy) => !privacy.isPublic).length < FREE_NON_PUBLIC_ITEMS;
}
