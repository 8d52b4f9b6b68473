import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, dialog } from 'electron';
import { messageOf } from '../../shared/errors';
import { dataFolder } from '../system/home';
import { describeRuntime } from '../app/diagnostics';
import { Log } from '../system/log';
import { Habits } from './habits';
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
  // Made here, as Chromium would make it readable by everyone.
  mkdirSync(home, { recursive: true, mode: 0o700 });
  app.setPath('userData', join(home, 'chromium'));
  const paths = pathsIn(process.argv);
  // Chromium reorders a second launch's arguments, so the paths travel separately.
  if (!app.requestSingleInstanceLock({ paths })) return app.quit();
  declareScheme();
  if (process.env.PROOFSHEET_FLICKR_URL) fetchNoDictionaries();
  const log = new Log(join(home, 'logs'));
  log.write(describeRuntime());
  // An upload that runs overnight must not stop at a dialog about something else.
  process.on('uncaughtException', (error) => log.write(error));
  run(home, paths, log).catch((error: unknown) => {
    log.write(`Cannot start: ${messageOf(error)}`);
    console.error(`Proofsheet cannot start. ${messageOf(error)}`);
    dialog.showErrorBox('Proofsheet cannot start', messageOf(error));
    app.exit(1);
  });
}

async function run(home: string, paths: string[], log: Log): Promise<void> {
  const window = new MainWindow(log);
  const ready = Promise.all([Habits.open(home, log), app.whenReady()]).then(([habits]) => habits);
  const opening = ready.then((habits) => Host.open(home, window, habits, log));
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

  const habits = await ready;
  lockDown();
  serveScheme(opening);
  serveRequests(
    window,
    log,
    opening.then((host) => ({ host, handlers: createHandlers(host, window) })),
  );
  // The page loads while the library does.
  window.open(habits);
  const host = await opening;
  const presence = new Presence(host, window);
  installMenu(host, window, presence);
  closeBeforeQuitting(host);
  open(paths);
}

/** Chromium fetches spelling dictionaries from its own host. With a stand-in for Flickr, no other host is contacted. */
function fetchNoDictionaries(): void {
  app.on('session-created', (session) => session.setSpellCheckerLanguages([]));
}

function pathsIn(argv: string[]): string[] {
  const paths = argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    // A file manager's "Open with" may hand over addresses.
    .map((argument) => (argument.startsWith('file://') ? fileURLToPath(argument) : resolve(argument)));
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
