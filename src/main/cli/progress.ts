import type { Activity, Wait } from '../../shared/activity';
import { count, formatBytes, formatDuration } from '../../shared/format';
import { addressOf } from '../app/links';
import type { Session } from '../app/session';
import { SECOND } from '../system/clock';
import { showStatus, tell } from './terminal';

const BAR_WIDTH = 24;
const REDRAW_GAP = 200;
const LOG_GAP = 5 * SECOND;
/** How long a command that nobody is watching waits for the location setting to be made. */
const UNATTENDED_PATIENCE = 30 * SECOND;

/** Work that was stopped must not be published by a command that does not name it. */
export function leaveOtherWork({ desk }: Session, ids: readonly number[]): void {
  const { drafts, changes } = desk.outbox.restrictTo(ids);
  const advice = 'Run that command again, or open the window, to send them.';
  if (drafts > 0) tell(`${count(drafts, 'photo')} of an unfinished upload will not be sent now. ${advice}`);
  if (changes > 0)
    tell(`Earlier changes to ${count(changes, 'other photo')} will not be sent now. ${advice}`);
}

/** Runs the outbox and shows its progress, until it is done, needs the user, or is interrupted. */
export function runToEnd(session: Session): Promise<void> {
  const { outbox } = session.desk;
  const interactive = process.stderr.isTTY;
  const lastLogged = { line: '', at: 0, wait: '' };
  let settingAwaitedSince: number | null = null;

  function draw(): void {
    const { activity } = outbox;
    const { wait } = activity;
    if (wait && wait.message !== lastLogged.wait) {
      tell(describeWait(session, wait));
      lastLogged.wait = wait.message;
    }
    const line = describeProgress(activity);
    if (interactive)
      return showStatus(line + (wait?.until ? `  waiting ${formatDuration(wait.until - Date.now())}` : ''));
    if (line === lastLogged.line || Date.now() - lastLogged.at < LOG_GAP) return;
    tell(line);
    Object.assign(lastLogged, { line, at: Date.now() });
  }

  function isOver(): boolean {
    const { wait, busy } = outbox;
    if (wait?.reason === 'sign-in') return true;
    if (wait?.reason !== 'geo-setting') return !busy;
    settingAwaitedSince ??= Date.now();
    return !busy && !interactive && Date.now() - settingAwaitedSince > UNATTENDED_PATIENCE;
  }

  return new Promise((resolve) => {
    const check = (): void => void (isOver() && finish());
    const timer = setInterval(() => {
      draw();
      check();
    }, REDRAW_GAP);
    const unsubscribe = outbox.changed.on(check);
    const interrupt = (): void => {
      tell('Stopping. Run the same command again to go on from here.');
      finish();
    };
    function finish(): void {
      clearInterval(timer);
      unsubscribe();
      process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
      lastLogged.at = 0;
      draw();
      resolve();
    }
    process.once('SIGINT', interrupt).once('SIGTERM', interrupt);
    outbox.start();
  });
}

function describeWait(session: Session, { reason, message, until }: Wait): string {
  if (reason === 'geo-setting') return `${message} ${addressOf(session, { to: 'geo-privacy' })}`;
  if (reason === 'sign-in') return `${message} Run “proofsheet login”, then this command again.`;
  const long = until !== null && (reason === 'budget' || reason === 'rate-limit');
  return long ? `${message} Waiting ${formatDuration(until - Date.now())}.` : message;
}

function describeProgress({
  total,
  uploaded,
  verified,
  bytesSent,
  bytesTotal,
  bytesPerSecond,
  millisLeft,
}: Activity): string {
  const sending = bytesSent < bytesTotal;
  const share = bytesTotal > 0 ? bytesSent / bytesTotal : total > 0 ? verified / total : 1;
  const filled = Math.round(share * BAR_WIDTH);
  return [
    `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}] ${Math.floor(share * 100)}%`,
    sending ? `${uploaded} of ${total} sent` : `${verified} of ${total} verified`,
    bytesPerSecond > 0 && `${formatBytes(bytesPerSecond)}/s`,
    sending && millisLeft !== null && `${formatDuration(millisLeft)} left`,
  ]
    .filter(Boolean)
    .join('  ');
}
