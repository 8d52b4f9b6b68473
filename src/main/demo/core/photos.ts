import { dropFromAlbum } from './albums';
import { wallClock } from './dates';
import { ME } from './members';
import { defaultGeoPrivacy, namedPrivacy } from './privacy';
import type { Photo, UploadedFile } from './state';
import type { World } from './world';

export function createPhoto(world: World, file: UploadedFile, fields: Partial<Photo>): Photo {
  const number = world.nextNumber();
  const posted = fields.posted ?? world.seconds();
  const privacy = fields.privacy ?? namedPrivacy('public');
  const photo: Photo = {
    id: String(54_000_000_000 + number),
    owner: ME.nsid,
    secret: world.nextSecret(10),
    originalSecret: world.nextSecret(10),
    media: 'photo',
    title: '',
    description: '',
    tags: [],
    location: null,
    geoPrivacy: defaultGeoPrivacy(world.behaviour),
    privacy,
    privacyHistory: [privacy],
    permComment: 3,
    permAddMeta: 2,
    license: 0,
    safetyLevel: 1,
    contentType: 1,
    hidden: false,
    posted,
    updated: posted,
    taken: wallClock(posted),
    takenGranularity: 0,
    takenUnknown: fields.taken === undefined,
    rotation: 0,
    views: 0,
    storedAt: world.now(),
    artwork: number,
    file,
    ...fields,
  };
  world.photos.set(photo.id, photo);
  return photo;
}

export function deletePhoto(world: World, photo: Photo): void {
  const { state } = world;
  const isOther = (entry: { photoId: string }): boolean => entry.photoId !== photo.id;
  for (const album of state.albums) dropFromAlbum(world, album, [photo.id]);
  for (const group of state.groups) {
    group.pool = group.pool.filter(isOther);
    group.queue = group.queue.filter(isOther);
  }
  if (photo.file.sha256) state.deleted[photo.file.sha256] = photo.id;
  world.photos.delete(photo.id);
  world.release(photo.file);
}

/** Old image addresses stop working after this. */
export function renewSecrets(world: World, photo: Photo): void {
  if (!world.behaviour.secretsChange) return;
  photo.secret = world.nextSecret(10);
  photo.originalSecret = world.nextSecret(10);
}

export function hasAged(world: World, photo: Photo, ms: number): boolean {
  return photo.storedAt === null || ms === 0 || world.now() >= photo.storedAt + ms;
}

export function isReady(world: World, photo: Photo): boolean {
  return photo.media === 'photo' || hasAged(world, photo, world.behaviour.videoProcessingMs);
}

/** Photostream order. */
export function newestFirst(world: World): (a: Photo, b: Photo) => number {
  const direction = world.behaviour.postedTieBreak === 'newest-first' ? 1 : -1;
  return (a, b) => b.posted - a.posted || direction * (Number(b.id) - Number(a.id));
}

/** Flickr cuts coordinates to six decimals; it does not round. */
export function cutCoordinate(degrees: number): number {
  return Number(degrees.toFixed(9).slice(0, -3)) + 0;
}
