import { formatDuration } from '../../shared/format';
import type { SyncStatus } from '../../shared/views';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

export function describeSync({ progress, finishedAt }: SyncStatus, now: number): string {
  if (progress) {
    const { step, done, total } = progress;
    if (step === 'changes' || total === 0) return 'Syncing…';
    return `${done.toLocaleString('en')} of ${total.toLocaleString('en')} ${step}`;
  }
  if (finishedAt === null) return 'Not synced yet';
  const age = now - finishedAt;
  if (age < MINUTE) return 'Synced just now';
  if (age < DAY) return `Synced ${formatDuration(age)} ago`;
  return `Synced ${new Date(finishedAt).toLocaleDateString('en-GB', { dateStyle: 'medium' })}`;
}
