import { join, resolve } from 'node:path';
import { app, dialog } from 'electron';
import { messageOf } from '../../shared/errors';
import { dataFolder } from '../system/home';
import { createHandlers } from './handlers';
import { Host } from './host';
import { serveRequests } from './ipc';
import { installMenu } from './menu';
import { Presence } from './presence';
import { declareScheme, serveScheme } from './protocol';
import { lockDown } from './security';
import { MainWindow } from './window';

export function startApp(): void {
  const home = dataFolder(process.env);
  app.setName('Proofsheet');
  app.setPath('userData', join(home, 'chromium'));
  const paths = pathsIn(process.argv);
  // Chromium reorders a second launch's arguments, so the paths travel separately.
  if (!app.requestSingleInstanceLock({ paths })) return app.quit();
  declareScheme();
  run(home, paths).catch((error: unknown) => {
    console.error(`Proofsheet cannot start. ${messageOf(error)}`);
    dialog.showErrorBox('Proofsheet cannot start', messageOf(error));
    app.exit(1);
  });
}

async function run(home: string, paths: string[]): Promise<void> {
  const window = new MainWindow();
  const opening = app.whenReady().then(() => Host.open(home, window));
  const open = (files: string[]): void =>
    void opening.then((host) => host.importPaths(files)).catch(() => {});
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  app.on('second-instance', (_event, _argv, _folder, data) => {
    window.reveal();
    const handed: unknown = (data as { paths?: unknown } | null)?.paths;
    if (Array.isArray(handed)) open(handed.filter((path) => typeof path === 'string'));
  });

  await app.whenReady();
  lockDown();
  serveScheme(opening);
  serveRequests(
    window,
    opening.then((host) => ({ host, handlers: createHandlers(host, window) })),
  );
  // The page loads while the library does.
  window.open();
  const host = await opening;
  const presence = new Presence(host, window);
  installMenu(host, window, presence);
  closeBeforeQuitting(host);
  open(paths);
}

function pathsIn(argv: string[]): string[] {
  const paths = argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .map((argument) => resolve(argument));
  return paths.filter(
    (path) => path !== resolve(app.getAppPath()) && path !== resolve(import.meta.dirname, 'index.js'),
  );
}

function closeBeforeQuitting(host: Host): void {
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    host
      .close()
      .catch((error: unknown) => console.error(messageOf(error)))
      .finally(() => app.exit(0));
  });
}
