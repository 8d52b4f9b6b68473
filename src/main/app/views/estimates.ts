import { mergeEdits } from '../../../shared/edit';
import { isMorePublic } from '../../../shared/fields';
import type { Estimate, ReplacePreview } from '../../../shared/library-contract';
import { PAGE_SIZE } from '../../flickr/paging';
import { photosInAlbum } from '../../library/album-changes';
import { fieldsOf, isRemote, type Photo } from '../../library/photo';
import type { Rewrites } from '../../library/rewrites';
import { planEdits } from '../../outbox/plan/edits';
import type { Desk } from '../desk';

const EXAMPLES = 30;
const CALLS_AN_ALBUM = 5;

/** Plans the edits on copies of the photos, as the outbox would. */
export function estimateEdits(desk: Desk, rewrites: Rewrites): Estimate {
  let [published, calls, morePublic] = [0, 0, 0];
  const albumsJoined = new Set<number>();
  const leaving: Photo[] = [];
  for (const [photo, edit] of rewrites) {
    if (!isRemote(photo)) continue;
    const kinds = planEdits({ ...photo, pending: mergeEdits(photo.pending, edit) });
    const albumsLeft = edit.removeAlbums?.filter((id) => photo.remote.fields.albums.includes(id)).length ?? 0;
    if (kinds.length + albumsLeft > 0 || edit.addAlbums) published++;
    // A tag is removed by its id, which takes a call to learn.
    calls +=
      kinds.length +
      albumsLeft +
      (kinds.includes('removeTags') ? (edit.removeTags?.length ?? 1) : 0) +
      (kinds.includes('spellTags') ? 2 : 0);
    if (edit.privacy && isMorePublic(edit.privacy, fieldsOf(photo).privacy)) morePublic++;
    for (const id of edit.addAlbums ?? []) albumsJoined.add(id);
    if (albumsLeft > 0) leaving.push(photo);
  }
  if (published > 0) calls += 1 + Math.ceil(published / PAGE_SIZE) + albumsJoined.size * CALLS_AN_ALBUM;
  const emptiedAlbums = emptiedBy(desk, leaving, (photo) => rewrites.get(photo)?.removeAlbums ?? []);
  return {
    photos: rewrites.size,
    published,
    calls,
    millis: desk.outbox.timeFor(calls),
    morePublic,
    emptiedAlbums,
  };
}

export function estimateDeletion(desk: Desk, ids: readonly number[]): Estimate {
  const photos = desk.library.some(ids).filter(isRemote);
  const { length } = photos;
  const emptiedAlbums = emptiedBy(desk, photos, (photo) => fieldsOf(photo).albums);
  return {
    photos: length,
    published: length,
    calls: length,
    millis: desk.outbox.timeFor(length),
    morePublic: 0,
    emptiedAlbums,
  };
}

export function previewReplacement(desk: Desk, rewrites: Rewrites): ReplacePreview {
  const examples = [...rewrites].slice(0, EXAMPLES).flatMap(([photo, edit]) =>
    (['title', 'description'] as const).flatMap((field) => {
      const after = edit[field];
      return after === undefined ? [] : [{ id: photo.id, field, before: fieldsOf(photo)[field], after }];
    }),
  );
  return { ...estimateEdits(desk, rewrites), examples };
}

function emptiedBy({ library }: Desk, photos: Photo[], albumsLeftBy: (photo: Photo) => number[]): string[] {
  const leaving = new Set(photos);
  const albums = [...new Set(photos.flatMap(albumsLeftBy))].flatMap((id) => library.albums.get(id) ?? []);
  return albums
    .filter(
      (album) =>
        album.count <= album.members.length &&
        photosInAlbum(library, album).every((photo) => leaving.has(photo) || !photo.remote),
    )
    .map(({ title }) => title);
}
