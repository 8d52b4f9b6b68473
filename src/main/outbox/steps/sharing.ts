import { UserError } from '../../../shared/errors';
import { hasCode } from '../../flickr/errors';
import type { Library } from '../../library/library';
import type { GroupWish, RemotePhoto } from '../../library/photo';
import { albumIsGone } from '../../library/sync/albums';
import { HOUR, MINUTE } from '../../system/clock';
import type { StepContext, StepResult } from './context';

/** Flickr does not say when a group's period ends, and a refused try costs the member nothing. */
const RETRY_AFTER = { throttled: HOUR, 'not-ready': 2 * MINUTE };

export async function updateGroup(
  { api, clock, library }: StepContext,
  photo: RemotePhoto,
  group: string,
): Promise<StepResult> {
  const wanted = !!photo.groups?.[group]?.wanted;
  if (!wanted) {
    await api.sharing.removeFromGroup(group, photo.remote.id);
    return noteGroup(library, photo.id, group, wanted, null);
  }
  const outcome = await api.sharing.addToGroup(group, photo.remote.id);
  if (outcome === 'added' || outcome === 'moderated')
    return noteGroup(library, photo.id, group, wanted, { wanted, state: outcome });
  const wish: GroupWish = { wanted, state: 'throttled', retryAt: clock.now() + RETRY_AFTER[outcome] };
  // The throttle is the member's, so the others that wait for this group would get the same answer.
  const waiting = outcome === 'throttled' ? library.unsettled() : [photo];
  for (const { id, groups } of waiting) {
    if (['pending', 'throttled'].includes(groups?.[group]?.state ?? ''))
      noteGroup(library, id, group, wanted, wish);
  }
}

/** Records an outcome, unless the user has since asked for the opposite. */
export function noteGroup(
  library: Library,
  id: number,
  group: string,
  wanted: boolean,
  outcome: GroupWish | null,
): void {
  library.update(id, (photo) => {
    const { [group]: current, ...others } = photo.groups ?? {};
    return current?.wanted === wanted
      ? { ...photo, groups: { ...others, ...(outcome && { [group]: outcome }) } }
      : photo;
  });
}

export async function updateFavourite(
  { api, library }: StepContext,
  flickrId: string,
  on: boolean,
): Promise<StepResult> {
  await api.sharing.favourite(flickrId, on);
  const { [flickrId]: current, ...others } = library.favourites.value;
  if (current?.on === on) library.favourites.set(others);
}

export async function deletePhoto(
  { api, library }: Pick<StepContext, 'api' | 'library'>,
  photo: RemotePhoto,
): Promise<void> {
  await api.photos.delete(photo.remote.id);
  library.delete(photo.id);
  for (const album of photo.remote.fields.albums.flatMap((id) => library.albums.get(id) ?? [])) {
    library.albums.update(album.id, {
      count: album.count - 1,
      members: album.members.filter((id) => id !== photo.id),
    });
    if (album.count === 1) albumIsGone(library, album.id);
  }
}

/** Signing in as before would not help, so the missing permission is this photo's refusal. */
export function withoutPermission(error: unknown): never {
  throw hasCode(error, 99)
    ? new UserError('This sign-in may not delete photos. Delete it again to be asked for that.')
    : error;
}
