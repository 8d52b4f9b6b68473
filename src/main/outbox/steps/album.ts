import { compactEdit } from '../../../shared/edit';
import { UserError } from '../../../shared/errors';
import { FlickrError, hasCode, nullOnCode } from '../../flickr/errors';
import { allPages } from '../../flickr/paging';
import { fieldsOf, type RemotePhoto } from '../../library/photo';
import { refreshAlbums } from '../../library/profile';
import type { Album } from '../../library/records';
import { forget } from '../../library/sync/absorb';
import { albumIsGone, noteMembers } from '../../library/sync/albums';
import { sameList } from '../../system/collections';
import { arrangeAlbum } from '../plan/album-order';
import { LIST_LAG, pollDelay, ROUNDS_OF_LAG, type Later, type StepContext, type StepResult } from './context';

/** Up to this many are added one by one, which cannot disturb the album's other members. */
const FEW = 10;

export interface Members {
  ids: string[];
  primary: string;
  /** As many were listed as the album has. Membership is never replaced from a list that falls short. */
  complete: boolean;
}

interface Wishes {
  joining: string[];
  leaving: string[];
  /** The batch's members, by rank, if their order is to be set. */
  ranked: RemotePhoto[] | null;
}

/** Creates the album if need be, brings its members and their order in line, and reads them back. */
export async function updateAlbum(
  context: StepContext,
  album: Album,
  photos: RemotePhoto[],
): Promise<StepResult> {
  const { library, memory } = context;
  const key = `album:${album.id}`;
  const staying = photos.filter((photo) => fieldsOf(photo).albums.includes(album.id));
  const ranked = staying.filter((photo) => photo.upload);
  const wishes: Wishes = {
    joining: staying
      .filter(({ pending }) => pending.addAlbums?.includes(album.id))
      .map(({ remote }) => remote.id),
    leaving: photos.filter((photo) => !staying.includes(photo)).map(({ remote }) => remote.id),
    // Once the batch's rank is in the album, the user is free to arrange it otherwise.
    ranked: sameList(
      album.ranked ?? [],
      ranked.map(({ id }) => id),
    )
      ? null
      : ranked,
  };

  let flickrId = album.flickrId;
  let members: Members | null;
  if (flickrId === null) {
    const [primary] = wishes.joining;
    if (primary === undefined && !album.creating) return void confirm(context, album, photos, wishes, []);
    const created = await create(context, album, primary);
    if (typeof created !== 'string') return created;
    flickrId = created;
    members = { ids: wishes.joining.slice(0, 1), primary: primary ?? '', complete: true };
  } else members = await readMembers(context, flickrId);
  if (!members) return albumIsGone(library, album.id);

  const round = memory.nextRound(key);
  // After a write, a list that falls short is lagging: writing again would only spend calls.
  const patient = !members.complete && round > 1 && round < ROUNDS_OF_LAG;
  if (!patient && (await write(context, flickrId, members, wishes, round)))
    members = await readMembers(context, flickrId);
  if (members) noteMembers(library, album.id, members.ids, members.complete);
  else albumIsGone(library, album.id);
  if (confirm(context, album, photos, wishes, members?.ids ?? [])) return void memory.forgetRounds(key);
  if (round > ROUNDS_OF_LAG + 2)
    throw new UserError(`Flickr accepts the changes to “${album.title}”, but does not list them.`);
  return { after: pollDelay(round), because: `Waiting for Flickr to list the photos in “${album.title}”.` };
}

/** Returns the new album's id. An album with the title is used instead, also one whose creation lost its answer. */
async function create(
  context: StepContext,
  album: Album,
  primary: string | undefined,
): Promise<string | StepResult> {
  const { api, clock, library, memory } = context;
  const lookedAt = clock.now();
  const complete = await refreshAlbums(api, library);
  if (library.albums.get(album.id)?.flickrId) return undefined;
  const lagging = album.creating !== null && lookedAt - album.creating.at < LIST_LAG;
  if (lagging || !complete) return waitForList(album, memory.nextRound(`create:${album.id}`));
  if (primary === undefined) return void library.albums.update(album.id, { creating: null });

  library.albums.update(album.id, { creating: { at: clock.now(), title: album.title } });
  await library.flush();
  context.passPointOfNoReturn();
  try {
    const flickrId = await api.albums.create(album.title, primary, album.description);
    library.albums.update(album.id, { flickrId, cover: primary, creating: null });
    return flickrId;
  } catch (error) {
    const refused = error instanceof FlickrError && !error.outcomeUnknown;
    library.albums.update(album.id, { creating: refused ? null : { at: clock.now(), title: album.title } });
    if (hasCode(error, 2)) return noteGone(context, primary);
    throw error;
  }
}

function waitForList(album: Album, round: number): Later {
  if (round > 3 * ROUNDS_OF_LAG)
    throw new UserError(
      `Flickr’s list of albums is incomplete, so “${album.title}” was not created, in case it exists.`,
    );
  return {
    after: pollDelay(round),
    because: `Checking whether the album “${album.title}” exists, so that it is not made twice.`,
  };
}

/** Null if the album no longer exists. */
export async function readMembers({ api, nsid }: StepContext, flickrId: string): Promise<Members | null> {
  const info = await api.albums.info(flickrId, nsid);
  if (!info) return null;
  const { items, complete } = await allPages((page) => api.albums.photos(flickrId, nsid, page));
  const listed = items.map(({ id }) => id);
  // A new album's only photo may be too new to be listed.
  const ids = listed.length === 0 && info.count === 1 && info.primary ? [info.primary] : listed;
  return { ids, primary: info.primary, complete: ids.length >= info.count && (complete || ids !== listed) };
}

/** Returns whether it wrote anything. */
async function write(
  context: StepContext,
  flickrId: string,
  members: Members,
  wishes: Wishes,
  round: number,
): Promise<boolean> {
  const { api } = context;
  const present = new Set(members.ids);
  const ranked = wishes.ranked?.map(({ remote }) => remote.id) ?? [];
  const target = arrangeAlbum(members.ids, wishes.joining, ranked);
  const newcomers = target.filter((id) => !present.has(id));
  const leaving = wishes.leaving.filter((id) => present.has(id) || !members.complete);
  if (sameList(target, members.ids) && leaving.length === 0) return false;

  if (
    members.complete &&
    target.includes(members.primary) &&
    (newcomers.length > FEW || (present.size === 1 && newcomers.length > 1))
  ) {
    // One photo that is gone makes Flickr refuse them all, without saying which.
    if ((await api.albums.replace(flickrId, members.primary, target).catch(nullOnCode(2))) === null)
      await addEach(context, flickrId, newcomers);
  } else if (members.complete || newcomers.length <= FEW || round >= ROUNDS_OF_LAG) {
    const added = await addEach(context, flickrId, newcomers);
    if (added && members.complete && !sameList(target, [...members.ids, ...newcomers]))
      await api.albums.reorder(flickrId, target);
  } else return false;
  // Last, as an album that runs empty is deleted.
  const heir = target.find((id) => !leaving.includes(id));
  if (heir && leaving.includes(members.primary)) await api.albums.setCover(flickrId, heir);
  for (const id of leaving) await api.albums.remove(flickrId, id);
  return true;
}

/** Returns whether Flickr still had them all. */
async function addEach(context: StepContext, flickrId: string, photoIds: string[]): Promise<boolean> {
  let all = true;
  for (const id of photoIds) {
    if ((await context.api.albums.add(flickrId, id).catch(nullOnCode(2))) !== null) continue;
    noteGone(context, id);
    all = false;
  }
  return all;
}

function noteGone({ library }: StepContext, flickrId: string): void {
  const photo = library.withFlickrId(flickrId);
  if (photo) forget(library, photo);
}

/** Records what the album was seen to hold, and returns whether that is all that was wished. */
function confirm(
  { library }: StepContext,
  album: Album,
  photos: RemotePhoto[],
  wishes: Wishes,
  members: string[],
): boolean {
  const places = new Map(members.map((id, place) => [id, place]));
  const others = (albums: number[] = []): number[] => albums.filter((id) => id !== album.id);
  for (const { id, remote } of photos) {
    const inside = places.has(remote.id);
    library.updateRemote(id, (photo) => {
      const { fields } = photo.remote;
      const fulfilled = inside
        ? { addAlbums: others(photo.pending.addAlbums) }
        : { removeAlbums: others(photo.pending.removeAlbums) };
      return {
        ...photo,
        pending: compactEdit({ ...photo.pending, ...fulfilled }),
        remote: {
          ...photo.remote,
          fields: { ...fields, albums: [...others(fields.albums), ...(inside ? [album.id] : [])] },
        },
      };
    });
  }
  const placeOf = ({ remote }: RemotePhoto): number => places.get(remote.id) ?? -1;
  const inside = wishes.ranked?.filter((photo) => placeOf(photo) >= 0) ?? [];
  const ranked = inside.toSorted((a, b) => placeOf(a) - placeOf(b));
  if (wishes.ranked)
    library.albums.update(album.id, { ranked: wishes.ranked.length > 0 ? ranked.map(({ id }) => id) : null });
  return (
    sameList(ranked, inside) &&
    wishes.joining.every((id) => places.has(id)) &&
    !wishes.leaving.some((id) => places.has(id))
  );
}
