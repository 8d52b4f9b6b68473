import { compactEdit, mergeEdits } from '../../../shared/edit';
import { remoteFrom } from '../../library/observe';
import { fieldsOf, isQueued } from '../../library/photo';
import { spelled } from '../../library/sync/absorb';
import { withholdsLocation } from '../plan/sending';
import type { StepContext } from './context';

/**
 * If Flickr has the file already, the draft becomes that photo and true is returned. It gets what the user
 * set, and keeps the rest as it is on Flickr.
 */
export async function recognise(
  { api, library, memory, rules }: StepContext,
  id: number,
  hash: string,
): Promise<boolean> {
  const remembered = library.withHash(hash);
  const listed = memory.byHash.get(hash);
  // The library may know of an upload that is unmarked, or not yet listed, or deleted since.
  const seen =
    remembered && remembered.remote.id !== listed?.id
      ? ((await api.photos.info(remembered.remote.id)) ?? listed)
      : listed;
  if (remembered && remembered.remote.id !== seen?.id && !remembered.upload) library.delete(remembered.id);
  if (!seen) return false;

  const draft = library.get(id);
  if (!draft || !isQueued(draft)) return true;
  const earlier = library.withFlickrId(seen.id);
  if (earlier?.upload) {
    library.put({ ...draft, upload: { stage: 'duplicate', of: earlier.id } });
    return true;
  }
  // Without an earlier record, there is no telling whether the photo went up turned already.
  const asked = compactEdit({
    ...draft.pending,
    rotation: earlier?.local ? draft.pending.rotation : undefined,
    location:
      draft.pending.location && withholdsLocation(draft, rules()) ? undefined : draft.pending.location,
  });
  library.put({
    ...draft,
    remote: {
      ...remoteFrom(spelled(library, seen), earlier?.remote ?? null, fieldsOf(draft)),
      hash,
      confirmed: false,
      guessed: true,
    },
    pending: mergeEdits(earlier?.pending ?? {}, asked),
    groups: { ...draft.groups, ...earlier?.groups },
    upload: { stage: seen.posted >= (draft.local.lostUploadAt ?? Infinity) - 1 ? 'sent' : 'recognised' },
  });
  if (earlier) {
    library.albums.replaceMember(earlier.id, draft.id);
    // In this order, a kill in between cannot lose the only record of the photo.
    await library.flush().finally(() => library.delete(earlier.id));
  }
  return true;
}
