import { clipboard } from 'electron';
import { UserError } from '../../shared/errors';
import { diagnostics } from '../app/diagnostics';
import { addressOf } from '../app/links';
import { listing, tileOf } from '../app/views/grid';
import { summariseSelection } from '../app/views/selection';
import { completeTag } from '../app/views/tags';
import { chooseAndImport } from './choose-files';
import { HandlerTools } from './handler-tools';
import { createLibraryHandlers } from './library-handlers';
import type { Host } from './host';
import type { Handlers } from './ipc';
import { createExploreHandlers } from './explore-handlers';
import { createPlaceHandlers } from './place-handlers';
import { openInBrowser } from './outside';
import type { MainWindow } from './window';

/** Each request of the contract, passed on to a service. */
export function createHandlers(host: Host, window: MainWindow): Handlers {
  const tools = new HandlerTools(host);
  const { desk, account, saved, beginSignIn, withDeletePermission } = tools;

  return {
    ...createLibraryHandlers(tools),
    ...createPlaceHandlers(host, window),
    ...createExploreHandlers(host),

    async 'app.start'() {
      if (!host.habits.last.welcomed && !host.session.owner) await host.settled();
      const state = host.feed.snapshot();
      const welcome =
        !host.habits.last.welcomed &&
        !host.session.owner &&
        state.account.status !== 'signed-in' &&
        state.overview.drafts === 0;
      return { state, workspace: desk().workspace.value, welcome };
    },
    'app.welcomed': () => host.habits.remember({ welcomed: true }),
    'app.saveWorkspace': ({ workspace }) => saved((desk) => desk.workspace.set(workspace)),
    'app.changeSettings': ({ changes }) => host.session.changeSettings(changes),
    'app.dismissNotice': ({ id }) => host.session.notices.dismiss(id),
    'app.openLink': ({ link }) => openInBrowser(host.session, addressOf(host.session, link)),
    'app.copyDiagnostics': () => clipboard.writeText(diagnostics(host.session, host.log)),

    'account.setKey': ({ key, secret }) => account().setKey(key, secret),
    'account.beginSignIn': ({ flow }) => beginSignIn(flow, 'write'),
    'account.copySignInAddress'() {
      const url = account().signInUrl;
      if (!url) throw new UserError('No sign-in is under way.');
      return clipboard.writeText(url);
    },
    'account.finishSignIn': ({ code }) => account().finishSignIn(code),
    'account.cancelSignIn': () => account().cancelSignIn(),
    'account.signOut': () => host.session.signOut(),
    'account.setDemo': ({ on }) => host.setDemo(on),

    'import.choose': ({ what }) => chooseAndImport(host, window, what),
    'import.cancel': () => desk().importer.cancel(),
    'import.dismiss': () => desk().importer.dismiss(),

    'grid.list': ({ view, filter }) => listing(desk(), view, filter),
    'grid.tiles': ({ ids }) =>
      desk()
        .library.some(ids)
        .map((photo) => tileOf(desk(), photo)),

    'grid.showing': ({ ids }) => desk().pictures.keepOnly(ids),

    'photos.summary': ({ ids }) => summariseSelection(desk(), ids),
    'photos.edit': ({ ids, edit, gesture }) => saved(({ editor }) => editor.edit(ids, edit, gesture)),
    'photos.title': ({ ids, pattern, gesture }) =>
      saved(({ editor }) => ({ examples: editor.title(ids, pattern, gesture) })),
    'photos.addToAlbum': ({ ids, title }) => saved(({ editor }) => editor.addToAlbum(ids, title)),
    'photos.rate': ({ ids, rating }) => saved(({ editor }) => editor.rate(ids, rating)),
    'photos.rotate': ({ ids, degrees }) => saved(({ editor }) => editor.rotate(ids, degrees)),
    'photos.shiftDates': ({ ids, seconds }) => saved(({ editor }) => editor.shiftDates(ids, seconds)),
    'photos.move': ({ ids, before }) => saved(({ editor }) => editor.move(ids, before)),
    'photos.sort': ({ ids, by }) => saved(({ editor }) => editor.sort(ids, by)),
    'photos.remove': ({ ids }) => saved(({ editor }) => editor.remove(ids)),
    'tags.complete': ({ prefix }) => completeTag(desk().library, prefix),
    'history.undo': () => saved(({ editor }) => editor.undo()),
    'history.redo': () => saved(({ editor }) => editor.redo()),

    'upload.start': () => saved(({ outbox }) => outbox.upload(outbox.sendable().map(({ id }) => id))),
    'upload.pause': () => saved(({ outbox }) => outbox.pause()),
    'upload.resume': () => saved(({ outbox }) => outbox.resume()),
    'upload.cancel': () => saved(({ outbox }) => outbox.cancel()),
    'upload.retry': ({ ids }) => saved(({ outbox }) => outbox.retry(ids)),
    'upload.dismissReceipt': () => saved(({ outbox }) => outbox.dismiss()),
    'upload.removeTwins': () => withDeletePermission(({ outbox }) => outbox.removeTwins()),
  };
}
