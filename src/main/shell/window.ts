import { join } from 'node:path';
import { BrowserWindow, nativeTheme, type IpcMainInvokeEvent } from 'electron';
import { EVENT_CHANNEL } from '../../shared/channels';
import type { Events } from '../../shared/contract';
import { isOurPage, PAGE_URL } from './security';

/** The app's one window. */
export class MainWindow {
  private created: BrowserWindow | null = null;

  /** Null before it opens and after it closes. */
  get native(): BrowserWindow | null {
    return this.created && !this.created.isDestroyed() ? this.created : null;
  }

  open(): void {
    const window = new BrowserWindow({
      title: 'Proofsheet',
      width: 1360,
      height: 860,
      minWidth: 900,
      minHeight: 600,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1b1c' : '#ffffff',
      webPreferences: {
        preload: join(import.meta.dirname, '..', 'preload', 'index.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
      },
    });
    // Everything typed is in the main process already, so a fresh page loses nothing.
    window.webContents.on('render-process-gone', (_event, { reason }) => {
      if (reason !== 'clean-exit') setTimeout(() => this.reload(), 200);
    });
    this.created = window;
    this.reload();
  }

  reload(): void {
    // A load that a later one overtakes is reported as a failure.
    this.native?.loadURL(PAGE_URL).catch(() => {});
  }

  reveal(): void {
    if (this.native?.isMinimized()) this.native.restore();
    this.native?.focus();
  }

  send<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    const contents = this.native?.webContents;
    if (contents && !contents.isDestroyed() && !contents.isCrashed())
      contents.send(EVENT_CHANNEL, name, payload);
  }

  /** Whether a message came from our own page, in its top frame. */
  isSender({ sender, senderFrame }: IpcMainInvokeEvent): boolean {
    return (
      sender === this.native?.webContents && senderFrame === sender.mainFrame && isOurPage(senderFrame.url)
    );
  }
}
