import { clipboard, shell } from 'electron';
import type { Permission, SignInProgress } from '../../shared/account';
import { UserError } from '../../shared/errors';
import type { Account } from '../account/account';
import type { Desk } from '../app/desk';
import { addressOf } from '../app/links';
import { listing, tileOf } from '../app/views/grid';
import { summariseSelection } from '../app/views/selection';
import { completeTag } from '../app/views/tags';
import { hasCode } from '../flickr/errors';
import { chooseAndImport } from './choose-files';
import type { Host } from './host';
import type { Handlers } from './ipc';
import { createExploreHandlers } from './explore-handlers';
import { createPlaceHandlers } from './place-handlers';
import type { MainWindow } from './window';

/** Each request of the contract, passed on to a service. */
export function createHandlers(host: Host, window: MainWindow): Handlers {
  const desk = (): Desk => host.session.desk;
  const account = (): Account => host.session.connection.account;

  /** Answers once the change is on disk. If the disk is full the change stands, and a notice says so. */
  async function saved<T>(change: (desk: Desk) => T): Promise<T> {
    const current = desk();
    try {
      return change(current);
    } finally {
      await current.library.flush().catch(() => {});
    }
  }

  async function beginSignIn(flow: SignInProgress['flow'], permission: Permission): Promise<void> {
    const url = await account().beginSignIn(flow, permission);
    // With no browser to open, the user can still copy the address.
    shell.openExternal(url).catch(() => {});
  }

  /** Permission to delete is asked for when Flickr first wants it. If the user declines, nothing is deleted. */
  async function withDeletePermission(action: () => Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (!hasCode(error, 99)) throw error;
      await beginSignIn('code', 'delete');
      if (await account().signInEnded()) await action();
    }
  }

  return {
    ...createPlaceHandlers(host, window),
    ...createExploreHandlers(host),

    async 'app.start'() {
      if (!host.habits.welcomed) await host.settled();
      const state = host.feed.snapshot();
      const welcome =
        !host.habits.welcomed && state.account.status !== 'signed-in' && state.overview.drafts === 0;
      return { state, workspace: desk().workspace.value, welcome };
    },
    'app.welcomed': () => host.remember({ welcomed: true }),
    'app.saveWorkspace': ({ workspace }) => saved((desk) => desk.workspace.set(workspace)),
    'app.changeSettings': ({ changes }) => host.session.changeSettings(changes),
    'app.dismissNotice': ({ id }) => host.session.notices.dismiss(id),
    'app.openLink': ({ link }) => shell.openExternal(addressOf(host.session, link)),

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

    'grid.list': ({ view, filter }) => listing(desk().library, view, filter),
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
    'upload.removeTwins'() {
      const { outbox } = desk();
      return withDeletePermission(() => outbox.removeTwins());
    },
  };
}
