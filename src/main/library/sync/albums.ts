import type { Api } from '../../flickr/api';
import { nullOnCode } from '../../flickr/errors';
import { allPages } from '../../flickr/paging';
import { inParallel } from '../../system/collections';
import type { Library } from '../library';
import type { Album } from '../records';

/** Reads the list of albums, and the members of those that changed. */
export async function syncAlbums(
  api: Api,
  library: Library,
  nsid: string,
  now: number,
  onAlbum: (done: number, total: number) => void,
): Promise<void> {
  const { items } = await allPages((paging) => api.albums.list(paging));
  library.albums.merge(items);
  const listed = new Set(items.map(({ id }) => id));
  for (const { id, flickrId } of library.albums.all) {
    if (flickrId && !listed.has(flickrId) && !(await api.albums.info(flickrId, nsid)))
      albumIsGone(library, id);
  }
  const stale = library.albums.all.filter((album) => album.flickrId && hasChanged(album));
  let done = 0;
  await inParallel(stale, 3, async (album) => {
    await refreshMembers(api, library, nsid, album, now);
    onAlbum(++done, stale.length);
  });
}

/** An album's date can be 0, so its size is compared too. */
function hasChanged({ updated, count, members, membersReadAt }: Album): boolean {
  return membersReadAt === null || updated >= membersReadAt || count !== members.length;
}

export async function refreshMembers(
  api: Api,
  library: Library,
  nsid: string,
  { id, flickrId, members }: Album,
  now: number,
): Promise<void> {
  if (!flickrId) return;
  const listing = await allPages((paging) => api.albums.photos(flickrId, nsid, paging)).catch(nullOnCode(1));
  // If the outbox has read the album meanwhile, its reading is the later one.
  if (library.albums.get(id)?.members !== members) return;
  if (!listing) return albumIsGone(library, id);
  noteMembers(
    library,
    id,
    listing.items.map((photo) => photo.id),
    listing.complete,
  );
  // The photos go first, or a kill would leave the album marked as read and its members unsaved.
  await library.flush();
  if (listing.complete) library.albums.update(id, { membersReadAt: now });
}

/** Records what an album was seen to hold. From a list that fell short, nothing is taken to have left. */
export function noteMembers(
  library: Library,
  albumId: number,
  flickrIds: readonly string[],
  complete: boolean,
): void {
  const seen = new Set(flickrIds.flatMap((flickrId) => library.withFlickrId(flickrId)?.id ?? []));
  const before = library.albums.get(albumId)?.members ?? [];
  for (const id of new Set([...seen, ...(complete ? before : [])])) {
    library.updateRemote(id, (photo) => {
      const { fields } = photo.remote;
      if (fields.albums.includes(albumId) === seen.has(id)) return photo;
      const albums = seen.has(id)
        ? [...fields.albums, albumId]
        : fields.albums.filter((other) => other !== albumId);
      return { ...photo, remote: { ...photo.remote, fields: { ...fields, albums } } };
    });
  }
  library.albums.update(
    albumId,
    complete
      ? { members: [...seen], count: flickrIds.length }
      : { members: [...new Set([...seen, ...before])] },
  );
}

/** The record stays, unlisted, so that a photo still bound for the album, or an undo, can make it again. */
export function albumIsGone(library: Library, albumId: number): void {
  noteMembers(library, albumId, [], true);
  library.albums.update(albumId, {
    flickrId: null,
    cover: null,
    ranked: null,
    membersReadAt: null,
    kept: false,
    pending: {},
  });
}
