import { app, dialog, Notification, powerMonitor, powerSaveBlocker } from 'electron';
import type { Activity, Receipt } from '../../shared/activity';
import { count } from '../../shared/format';
import type { Host } from './host';
import type { MainWindow } from './window';

const UPDATE_GAP = 500;

/** The upload as the desktop sees it: taskbar progress, no sleep, a notification, and a word before quitting. */
export class Presence {
  private blocker: number | null = null;
  private working = false;
  private quitting = false;
  private timer: NodeJS.Timeout | null = null;
  private unsubscribe = (): void => {};

  constructor(
    private readonly host: Host,
    private readonly window: MainWindow,
  ) {
    this.follow();
    host.switched.on(() => this.follow());
    powerMonitor.on('resume', () => host.session.desk.outbox.tryNow());
    // The system shutting down is no time for a question.
    app.on('before-quit', () => (this.quitting = true));
    window.native?.on('focus', () => void host.session.desk.outbox.missingFiles.check());
    window.native?.on('close', (event) => {
      if (this.quitting) return;
      event.preventDefault();
      void this.askThenQuit();
    });
  }

  async askThenQuit(): Promise<void> {
    const { phase, total, verified } = this.host.session.desk.outbox.activity;
    const { native } = this.window;
    if (phase === 'running' && native) {
      const { response } = await dialog.showMessageBox(native, {
        type: 'question',
        message: `${count(total - verified, 'photo is', 'photos are')} not finished on Flickr yet.`,
        detail:
          'If you quit, Proofsheet goes on from here the next time you open it. Nothing is lost or sent twice.',
        buttons: ['Keep going', 'Quit'],
        defaultId: 0,
        cancelId: 0,
      });
      if (response === 0) return;
    }
    app.quit();
  }

  private follow(): void {
    this.unsubscribe();
    this.working = false;
    this.unsubscribe = this.host.session.desk.outbox.changed.on(() => {
      this.working ||= this.host.session.desk.outbox.uploading;
      this.timer ??= setTimeout(() => this.update(), UPDATE_GAP);
    });
    this.update();
  }

  private update(): void {
    this.timer = null;
    const { activity } = this.host.session.desk.outbox;
    this.showProgress(activity);
    this.keepAwake(
      activity.phase === 'running' &&
        activity.wait?.reason !== 'sign-in' &&
        activity.wait?.reason !== 'geo-setting',
    );
    if (activity.phase !== 'idle') return;
    if (this.working && activity.receipt) this.notify(activity.receipt);
    this.working = false;
  }

  private showProgress({ phase, wait, bytesSent, bytesTotal }: Activity): void {
    const share = bytesTotal > 0 ? bytesSent / bytesTotal : 1;
    if (phase === 'idle') this.window.native?.setProgressBar(-1);
    else
      this.window.native?.setProgressBar(share, { mode: phase === 'paused' || wait ? 'paused' : 'normal' });
  }

  private keepAwake(wanted: boolean): void {
    if (wanted) this.blocker ??= powerSaveBlocker.start('prevent-app-suspension');
    else if (this.blocker !== null) {
      powerSaveBlocker.stop(this.blocker);
      this.blocker = null;
    }
  }

  private notify({ total, verified, problems }: Receipt): void {
    if (this.window.native?.isFocused() || !Notification.isSupported()) return;
    const notification = new Notification({
      title: `${verified} of ${total} verified`,
      body:
        problems.length === 0
          ? 'Flickr holds your photos as you asked.'
          : `${count(problems.length, 'photo needs', 'photos need')} a look.`,
    });
    notification.on('click', () => this.window.reveal()).show();
  }
}
