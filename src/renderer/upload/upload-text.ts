import type { Activity, UploadSummary } from '../../shared/activity';
import type { Privacy } from '../../shared/fields';
import { count, formatBytes, formatDuration } from '../../shared/format';

const AUDIENCES: Record<Privacy, string> = {
  public: 'everyone',
  friends: 'friends',
  family: 'family',
  'friends-family': 'friends and family',
  private: 'only you',
};
const BIG_JOB_CALLS = 200;
const BIG_JOB_MILLIS = 60_000;

const joined = (...parts: (string | false)[]): string => parts.filter(Boolean).join(' · ');

function describeAudiences({ audiences }: UploadSummary): string {
  const names = audiences.map(({ privacy, count: photos }) =>
    audiences.length === 1 ? AUDIENCES[privacy] : `${AUDIENCES[privacy]} (${photos.toLocaleString('en')})`,
  );
  return `Visible to ${names.join(', ')}`;
}

/** Calls and time are mentioned only when there is enough of either to matter. */
export function describeJob(summary: UploadSummary): string {
  const { calls, millis } = summary;
  const big = calls >= BIG_JOB_CALLS || (millis ?? 0) >= BIG_JOB_MILLIS;
  return joined(
    count(summary.count, 'photo'),
    formatBytes(summary.bytes),
    describeAudiences(summary),
    big && count(calls, 'API call'),
    big && millis !== null && `about ${formatDuration(millis)}`,
    summary.rejected > 0 && `${summary.rejected} rejected left out`,
  );
}

export function describeStage({ phase, wait, total, uploaded, failed }: Activity): string {
  if (total === 0) return phase === 'paused' ? 'Paused' : wait ? 'Waiting' : 'Saving changes to Flickr';
  const sent = `${uploaded.toLocaleString('en')} of ${total.toLocaleString('en')} sent`;
  if (phase === 'paused') return `Paused, ${sent}`;
  if (wait) return `Waiting, ${sent}`;
  return uploaded + failed >= total ? `Checking with Flickr, ${sent}` : `Uploading, ${sent}`;
}

export const SMALL_JOB_PHOTOS = 50;

/** A small edit that went as asked needs a word, and not a panel. */
export function isQuietReceipt({ kind, phase, receipt }: Activity): boolean {
  if (kind !== 'edit' || phase !== 'idle' || !receipt) return false;
  const { total, verified, problems, twins } = receipt;
  return total <= SMALL_JOB_PHOTOS && verified === total && problems.length + twins.length === 0;
}

export function describeEditing({ phase, wait, total, failed, millisLeft }: Activity): string {
  const changes = total > 0 ? `changes to ${count(total, 'photo')}` : 'changes';
  return joined(
    phase === 'paused'
      ? `Paused: ${changes}`
      : wait
        ? `Waiting to save ${changes}`
        : `Saving ${changes} on Flickr`,
    failed > 0 && count(failed, 'needs attention', 'need attention'),
    !wait && total > SMALL_JOB_PHOTOS && millisLeft !== null && `${formatDuration(millisLeft)} left`,
  );
}

export function describePace(activity: Activity): string {
  const { bytesSent, bytesTotal, bytesPerSecond, millisLeft, failed } = activity;
  const moving = activity.phase === 'running' && !activity.wait && bytesSent < bytesTotal;
  return joined(
    failed > 0 && `${failed} failed`,
    bytesTotal > 0 && `${formatBytes(bytesSent)} of ${formatBytes(bytesTotal)}`,
    moving && bytesPerSecond > 0 && `${formatBytes(bytesPerSecond)}/s`,
    moving && millisLeft !== null && `${formatDuration(millisLeft)} left`,
  );
}
