import { Menu, shell, type MenuItemConstructorOptions } from 'electron';
import type { MenuCommand } from '../../shared/contract';
import { showAbout } from './about';
import { chooseAndImport } from './choose-files';
import type { Host } from './host';
import type { Presence } from './presence';
import type { MainWindow } from './window';

type Item = MenuItemConstructorOptions;

const MAC = process.platform === 'darwin';
const SEPARATOR: Item = { type: 'separator' };

export function installMenu(host: Host, window: MainWindow, presence: Presence): void {
  // The page reads these keys itself, as some mean something else in a text field. The menu only shows them.
  const command = (label: string, name: MenuCommand, accelerator?: string): Item => ({
    label,
    accelerator,
    registerAccelerator: false,
    click: () => window.send('menu', name),
  });
  const settings = command('Settings…', 'settings', 'CmdOrCtrl+,');
  const quit: Item = {
    label: MAC ? 'Quit Proofsheet' : 'Quit',
    accelerator: 'CmdOrCtrl+Q',
    click: () => void presence.askThenQuit(),
  };
  const about: Item = { label: 'About Proofsheet', click: () => void showAbout(host, window) };
  const appMenu: Item = {
    label: 'Proofsheet',
    submenu: [
      about,
      SEPARATOR,
      settings,
      SEPARATOR,
      { role: 'services' },
      SEPARATOR,
      { role: 'hide' },
      { role: 'hideOthers' },
      { role: 'unhide' },
      SEPARATOR,
      quit,
    ],
  };

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(MAC ? [appMenu] : []),
      {
        label: '&File',
        submenu: [
          {
            label: 'Add Photos…',
            accelerator: 'CmdOrCtrl+O',
            registerAccelerator: false,
            click: () => void chooseAndImport(host, window, 'files'),
          },
          {
            label: 'Add a Folder…',
            accelerator: 'CmdOrCtrl+Shift+O',
            registerAccelerator: false,
            click: () => void chooseAndImport(host, window, 'folder'),
          },
          SEPARATOR,
          command('Upload', 'upload', 'CmdOrCtrl+U'),
          command('Sync with Flickr', 'sync', 'CmdOrCtrl+R'),
          ...(MAC ? [] : [SEPARATOR, settings, SEPARATOR, quit]),
        ],
      },
      {
        label: '&Edit',
        submenu: [
          command('Undo', 'undo', 'CmdOrCtrl+Z'),
          command('Redo', 'redo', 'CmdOrCtrl+Shift+Z'),
          SEPARATOR,
          { role: 'cut' },
          { role: 'copy' },
          { role: 'paste' },
          command('Select All', 'select-all', 'CmdOrCtrl+A'),
          SEPARATOR,
          command('Find', 'find', 'CmdOrCtrl+F'),
        ],
      },
      {
        label: '&View',
        submenu: [
          command('To Upload', 'show-drafts', 'CmdOrCtrl+1'),
          command('Photostream', 'show-photostream', 'CmdOrCtrl+2'),
          command('Map', 'show-map', 'CmdOrCtrl+3'),
          command('Explore', 'show-explore', 'CmdOrCtrl+4'),
          SEPARATOR,
          command('Command Palette…', 'palette', 'CmdOrCtrl+K'),
          SEPARATOR,
          command('Larger Photos', 'zoom-in', 'CmdOrCtrl+='),
          command('Smaller Photos', 'zoom-out', 'CmdOrCtrl+-'),
          SEPARATOR,
          { role: 'togglefullscreen' },
          ...(process.env.ELECTRON_RENDERER_URL ? [{ role: 'toggleDevTools' } as const] : []),
        ],
      },
      { label: '&Tools', submenu: [command('API Console', 'console', 'CmdOrCtrl+Alt+K')] },
      ...(MAC ? [{ role: 'windowMenu' } as const] : []),
      {
        role: 'help',
        label: '&Help',
        submenu: [
          command('Keyboard Shortcuts', 'shortcuts', 'CmdOrCtrl+/'),
          SEPARATOR,
          command('Copy Diagnostics', 'diagnostics'),
          { label: 'Show the Log', click: () => void shell.openPath(host.log.folder) },
          ...(MAC ? [] : [SEPARATOR, about]),
        ],
      },
    ]),
  );
}
