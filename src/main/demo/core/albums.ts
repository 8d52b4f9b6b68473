import type { Album } from './state';
import type { World } from './world';

export function createAlbum(world: World, fields: Omit<Album, 'id' | 'created' | 'updated'>): Album {
  const album = { ...fields, id: world.nextLongId(), created: world.seconds(), updated: world.seconds() };
  world.state.albums.unshift(album);
  touchMembers(world, album.photoIds);
  return album;
}

export function deleteAlbum(world: World, album: Album): void {
  world.state.albums = world.state.albums.filter((other) => other !== album);
  touchMembers(world, album.photoIds);
}

/** An album cannot be empty, so taking away the last photo deletes it. */
export function setMembers(world: World, album: Album, photoIds: string[]): void {
  const [first] = photoIds;
  if (first === undefined) return deleteAlbum(world, album);
  if (world.behaviour.albumChangesUpdatePhotos) {
    const [before, after] = [new Set(album.photoIds), new Set(photoIds)];
    touchMembers(
      world,
      [...before, ...after].filter((id) => before.has(id) !== after.has(id)),
    );
  }
  if (!photoIds.includes(album.primaryId)) album.primaryId = first;
  album.photoIds = photoIds;
  album.updated = world.seconds();
}

export function dropFromAlbum(world: World, album: Album, photoIds: string[]): void {
  const dropped = new Set(photoIds);
  const kept = album.photoIds.filter((id) => !dropped.has(id));
  if (kept.length < album.photoIds.length) setMembers(world, album, kept);
}

function touchMembers(world: World, photoIds: string[]): void {
  if (!world.behaviour.albumChangesUpdatePhotos) return;
  for (const id of photoIds) {
    const photo = world.photos.get(id);
    if (photo) world.touch(photo);
  }
}
