import { compactEdit } from '../../shared/edit';
import type { Library } from '../library/library';
import {
  fieldsOf,
  isCommitted,
  isQueued,
  isRemote,
  isUnsent,
  isUnsettled,
  needsAttention,
  type GroupWish,
  type Photo,
} from '../library/photo';
import { NO_BATCH } from '../library/records';
import { GONE } from '../library/sync/absorb';

/** Adds drafts to the batch. */
export function enqueue(library: Library, ids: readonly number[]): void {
  if (library.inBatch().length === 0) library.batch.set(NO_BATCH);
  for (const photo of library.some(ids)) {
    if (isCommitted(photo)) library.put({ ...photo, upload: { ...photo.upload, cancelled: false } });
    else if (isUnsent(photo) && !photo.upload)
      library.put({ ...photo, upload: { stage: 'queued' }, refused: {} });
  }
}

/** Forgets refusals. A photo that was deleted on Flickr goes up again, as it was last shown. */
export function retry(library: Library, photos: readonly Photo[]): void {
  for (const photo of photos) {
    if (!needsAttention(photo)) continue;
    if (photo.refused.read === GONE && photo.local && photo.upload) {
      const { tags, albums, ...values } = fieldsOf(photo);
      const pending = compactEdit({
        ...values,
        addTags: tags,
        removeTags: photo.local.file.keywords,
        addAlbums: albums,
      });
      library.put({ ...photo, remote: null, pending, upload: { stage: 'queued' }, refused: {} });
    } else
      library.put({
        ...photo,
        remote: photo.remote && { ...photo.remote, confirmed: false },
        refused: {},
        groups: withRefusedGroups(photo, (wanted) => ({ wanted, state: 'pending' })),
      });
  }
}

/** Drops the changes that have not reached Flickr. With a photo that is gone from Flickr, its record goes. */
export function discardPending(library: Library, photos: readonly Photo[]): void {
  for (const photo of photos.filter(isRemote).filter(isUnsettled)) {
    if (photo.refused.read === GONE) library.delete(photo.id);
    else {
      const remote = { ...photo.remote, confirmed: false, conflicts: undefined };
      library.put({
        ...photo,
        remote,
        pending: {},
        refused: {},
        groups: withRefusedGroups(photo, () => null),
      });
    }
  }
}

function withRefusedGroups(
  { groups }: Photo,
  replace: (wanted: boolean) => GroupWish | null,
): Photo['groups'] {
  const entries = Object.entries(groups ?? {}).map(
    ([id, wish]) => [id, wish.state === 'refused' ? replace(wish.wanted) : wish] as const,
  );
  return groups && Object.fromEntries(entries.flatMap(([id, wish]) => (wish ? [[id, wish]] : [])));
}

/** What has not left goes back to being a draft. What may have left is seen through. */
export function cancel(library: Library, keep: ReadonlySet<number> = new Set()): void {
  for (const photo of library.inBatch().filter(({ id }) => !keep.has(id))) {
    if (isCommitted(photo)) library.put({ ...photo, upload: { ...photo.upload, cancelled: true } });
    else if (isQueued(photo)) library.put({ ...photo, upload: null, refused: {} });
  }
  for (const photo of library.inBatch()) {
    if (photo.upload?.stage === 'duplicate' && !library.get(photo.upload.of)?.upload)
      library.put({ ...photo, upload: null });
  }
}

/** Ends the batch: photos on Flickr leave the list to upload, and the others are drafts again. */
export function dismiss(library: Library): void {
  for (const photo of library.inBatch()) {
    const original = photo.upload?.stage === 'duplicate' ? library.get(photo.upload.of) : undefined;
    if (original && isRemote(original)) library.delete(photo.id);
    else if (!isCommitted(photo)) library.put({ ...photo, upload: null });
  }
  for (const { id, ranked } of library.albums.all) if (ranked) library.albums.update(id, { ranked: null });
  if (library.inBatch().length === 0) library.batch.set(NO_BATCH);
}
