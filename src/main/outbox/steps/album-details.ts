import { UserError } from '../../../shared/errors';
import { photosInAlbum } from '../../library/album-changes';
import { refreshAlbums } from '../../library/profile';
import type { Album } from '../../library/records';
import { albumIsGone, noteMembers } from '../../library/sync/albums';
import { sameList } from '../../system/collections';
import { arrangeAlbum, nextAlbumDetail } from '../plan/album-order';
import { readMembers } from './album';
import { pollDelay, ROUNDS_OF_LAG, type StepContext, type StepResult } from './context';

/** Sends one of an album's own pending changes. */
export async function updateAlbumDetails(
  context: StepContext,
  album: Album,
  flickrId: string,
): Promise<StepResult> {
  const { api, library, nsid } = context;
  const { pending } = album;
  /** Drops what was sent, unless the user has changed the album since. */
  const done = (...names: (keyof Album['pending'])[]): void => {
    if (library.albums.get(album.id)?.pending !== pending) return;
    library.albums.update(album.id, {
      pending: Object.fromEntries(
        Object.entries(pending).filter(([name]) => !names.some((sent) => sent === name)),
      ),
    });
  };

  const detail = nextAlbumDetail(album, library.isUnsent);
  if (detail === 'delete') {
    await api.albums.delete(flickrId);
    return albumIsGone(library, album.id);
  }
  if (detail === 'describe') {
    // Both have to be sent, so the one that the user left alone is read first.
    const held = await api.albums.info(flickrId, nsid);
    if (!held) return albumIsGone(library, album.id);
    const [title, description] = [
      pending.title ? album.title : held.title,
      pending.description ? album.description : held.description,
    ];
    if (title !== held.title || description !== held.description)
      await api.albums.describe(flickrId, title, description);
    if (library.albums.get(album.id)?.pending === pending)
      library.albums.update(album.id, { title, description });
    return done('title', 'description');
  }
  if (detail === 'cover') {
    const cover = library.get(pending.cover ?? -1)?.remote;
    if (cover?.fields.albums.includes(album.id)) {
      await api.albums.setCover(flickrId, cover.id);
      library.albums.update(album.id, { cover: cover.id });
    }
    return done('cover');
  }
  const later = await reorder(context, album, flickrId);
  const drafts = pending.order?.filter(library.isUnsent) ?? [];
  if (later || library.albums.get(album.id)?.pending !== pending) return later;
  if (drafts.length === 0) return done('order', 'orderedWithout');
  library.albums.update(album.id, { pending: { ...pending, orderedWithout: drafts } });
}

/** One call, with the members as Flickr has them now, so that none added elsewhere moves or goes. */
async function reorder(context: StepContext, album: Album, flickrId: string): Promise<StepResult> {
  const { api, library, memory } = context;
  const key = `reorder:${album.id}`;
  const ranked = photosInAlbum(library, album).flatMap(({ remote }) => remote?.id ?? []);
  const members = await readMembers(context, flickrId);
  if (!members) return albumIsGone(library, album.id);
  const target = arrangeAlbum(members.ids, [], ranked);
  if (members.complete && sameList(target, members.ids)) {
    noteMembers(library, album.id, members.ids, true);
    return memory.forgetRounds(key);
  }
  const round = memory.nextRound(key);
  if (round > ROUNDS_OF_LAG)
    throw new UserError('Flickr does not show the album in the order that was sent.');
  if (members.complete) await api.albums.reorder(flickrId, target);
  return { after: round === 1 ? 0 : pollDelay(round) };
}

/** Albums left out of the call would go last, so the list is read first. */
export async function orderAlbums({ api, library }: StepContext): Promise<StepResult> {
  await refreshAlbums(api, library);
  const order = (): string[] => library.albums.all.flatMap(({ flickrId }) => flickrId ?? []);
  const sent = order();
  if (sent.length > 1) await api.albums.arrange(sent);
  if (sameList(sent, order())) library.sync.patch({ albumOrderPending: false });
}
