import { UserError } from '../../shared/errors';
import type { libraryRequests } from '../../shared/library-contract';
import { estimateDeletion, estimateEdits, previewReplacement } from '../app/views/estimates';
import { countTags, mostUsedFirst } from '../app/views/tags';
import { coverOf } from '../library/album-changes';
import { fieldsOf } from '../library/photo';
import { renameTags, replaceText } from '../library/rewrites';
import type { HandlerTools } from './handler-tools';
import type { Handlers } from './ipc';

export function createLibraryHandlers({
  desk,
  account,
  saved,
  withDeletePermission,
}: HandlerTools): Pick<Handlers, keyof typeof libraryRequests> {
  return {
    'sync.run'() {
      const nsid = desk().nsid();
      if (!nsid) throw new UserError('Sign in to sync.');
      // How it went shows in the sync's status.
      desk()
        .syncer.run(nsid)
        .catch(() => {});
    },
    'account.switch': ({ nsid }) => account().switchTo(nsid),

    'photos.estimate': ({ ids, edit }) =>
      estimateEdits(
        desk(),
        new Map(
          desk()
            .library.some(ids)
            .map((photo) => [photo, edit]),
        ),
      ),
    'photos.previewReplace': ({ ids, ...what }) =>
      previewReplacement(desk(), replaceText(desk().library.some(ids), what)),
    'photos.replace': ({ ids, ...what }) =>
      saved(({ editor, library }) => editor.rewrite('Replace text', replaceText(library.some(ids), what))),
    'photos.resolve': ({ ids, keep }) => saved(({ editor }) => editor.resolve(ids, keep)),
    'photos.discardRefused': ({ ids }) => saved(({ outbox }) => outbox.discardRefused(ids)),
    'photos.setGroup': ({ ids, group, on }) => saved(({ editor }) => editor.setGroup(ids, group, on)),
    'photos.previewDelete': ({ ids }) => estimateDeletion(desk(), ids),
    'photos.deleteFromFlickr': ({ ids }) =>
      saved(() => withDeletePermission(({ outbox }) => outbox.deleteFromFlickr(ids))),

    'tags.list': () => mostUsedFirst(countTags([...desk().library.all()].map(fieldsOf))),
    'tags.previewRename': ({ from, to }) => estimateEdits(desk(), renameTags(desk().library, from, to)),
    'tags.rename': ({ from, to }) =>
      saved(({ editor, library }) =>
        editor.rewrite(to === null ? 'Remove tag' : 'Rename tag', renameTags(library, from, to)),
      ),

    'albums.create': ({ title }) => saved(({ albumEditor }) => albumEditor.create(title)),
    'albums.details'({ id }) {
      const { library } = desk();
      const album = library.albums.get(id);
      if (!album) throw new UserError('That album no longer exists.');
      return {
        title: album.title,
        description: album.description,
        cover: coverOf(library, album) ?? null,
        problem: album.refusal,
      };
    },
    async 'albums.refresh'({ id }) {
      const nsid = desk().nsid();
      // Offline, the album shows as it was last seen.
      if (nsid)
        await desk()
          .syncer.refreshAlbum(nsid, id)
          .catch(() => {});
    },
    'albums.describe': ({ id, gesture, ...texts }) =>
      saved(({ albumEditor }) => albumEditor.describe(id, texts, gesture)),
    'albums.setCover': ({ id, photo }) => saved(({ albumEditor }) => albumEditor.setCover(id, photo)),
    'albums.movePhotos': ({ id, ids, before }) =>
      saved(({ albumEditor }) => albumEditor.move(id, ids, before)),
    'albums.sortPhotos': ({ id, ids, by }) => saved(({ albumEditor }) => albumEditor.sort(id, ids, by)),
    'albums.move': ({ id, before }) => saved(({ albumEditor }) => albumEditor.moveAlbum(id, before)),
    'albums.delete': ({ id }) => saved(({ albumEditor }) => albumEditor.delete(id)),
  };
}
