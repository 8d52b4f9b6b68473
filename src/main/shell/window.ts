import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, type IpcMainInvokeEvent } from 'electron';
import { EVENT_CHANNEL } from '../../shared/channels';
import type { Events } from '../../shared/contract';
import { backoff, MINUTE, SECOND, systemClock } from '../system/clock';
import type { Log } from '../system/log';
import { keepFrame, rememberedFrame } from './frame';
import type { Habits } from './habits';
import { isOurPage, PAGE_URL } from './security';
import { offerTextMenu } from './text-menu';

const STEADY_AFTER = 10 * SECOND;

/** The app's one window. */
export class MainWindow {
  private created: BrowserWindow | null = null;
  private loadedAt = 0;
  private crashes = 0;

  constructor(private readonly log: Log) {}

  /** Null before it opens and after it closes. */
  get native(): BrowserWindow | null {
    return this.created && !this.created.isDestroyed() ? this.created : null;
  }

  open(habits: Habits): void {
    const window = new BrowserWindow({
      title: 'Proofsheet',
      ...rememberedFrame(habits),
      icon: join(app.getAppPath(), 'resources', 'icon.png'),
      minWidth: 900,
      minHeight: 600,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1b1c' : '#ffffff',
      webPreferences: {
        preload: join(import.meta.dirname, '..', 'preload', 'index.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
      },
    });
    // Everything typed is in the main process already, so a fresh page loses nothing.
    window.webContents.on('render-process-gone', (_event, { reason }) => {
      if (reason === 'clean-exit') return;
      this.log.write(`The page ended: ${reason}`);
      // A page that crashes as it loads is brought back ever more slowly.
      this.crashes = Date.now() - this.loadedAt < STEADY_AFTER ? this.crashes + 1 : 1;
      setTimeout(() => this.reload(), backoff(systemClock, this.crashes, 200, MINUTE));
    });
    keepFrame(window, habits);
    offerTextMenu(window);
    this.created = window;
    this.reload();
  }

  reload(): void {
    this.loadedAt = Date.now();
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
