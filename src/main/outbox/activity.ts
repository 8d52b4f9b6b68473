import type { Activity } from '../../shared/activity';
import type { PhotoState } from '../../shared/views';
import type { Library } from '../library/library';
import { fieldsOf, isCommitted, isQueued, isUnsent, type Photo } from '../library/photo';
import { SECOND } from '../system/clock';
import { sum } from '../system/collections';
import type { Link } from './link';
import { planEdits } from './plan/edits';
import { MILLIS_A_CALL } from './plan/estimate';
import { isVerified, refusalOf, standIn } from './receipt';

type Progress = Omit<Activity, 'phase' | 'wait' | 'callsLeft' | 'receipt'>;

/** How far these photos have come. `delayFor` is how long the budget would hold up that many calls. */
export function measureProgress(
  library: Library,
  photos: Photo[],
  link: Link,
  delayFor: (calls: number) => number,
): Progress {
  const subjects = photos.map((photo) => standIn(library, photo));
  const going = photos.filter(
    ({ upload, refused }) =>
      upload && !refused.upload && upload.stage !== 'recognised' && upload.stage !== 'duplicate',
  );
  const sizeOf = (photo: Photo): number => photo.local?.file.size ?? 0;
  const shareSent = (photo: Photo): number => {
    const transfer = link.transfers.get(photo.id);
    return isQueued(photo) ? (transfer ? transfer.sent / transfer.total : 0) : 1;
  };
  const bytesTotal = sum(going.map(sizeOf));
  const bytesSent = Math.round(sum(going.map((photo) => sizeOf(photo) * shareSent(photo))));
  const bytesPerSecond = link.transfers.size > 0 ? link.speed : 0;
  const calls =
    going.filter(isQueued).length +
    sum(library.unsettled().map((photo) => planEdits(photo).length + Number(!!photo.doomed)));
  const sending = bytesSent === bytesTotal ? 0 : ((bytesTotal - bytesSent) / bytesPerSecond) * SECOND;
  return {
    kind: photos.some(({ upload }) => upload) ? 'upload' : 'edit',
    total: photos.length,
    uploaded: subjects.filter((photo) => !isUnsent(photo)).length,
    verified: subjects.filter(isVerified).length,
    failed: subjects.filter(refusalOf).length,
    bytesTotal,
    bytesSent,
    bytesPerSecond,
    millisLeft:
      calls > 0 && sending < Infinity ? Math.max(sending + calls * MILLIS_A_CALL, delayFor(calls)) : null,
    transfers: library.some(link.transfers.keys()).map((photo) => ({
      id: photo.id,
      title: fieldsOf(photo).title,
      sent: 0,
      total: 0,
      ...link.transfers.get(photo.id),
    })),
  };
}

/** Where a photo without a problem stands. */
export function stageOf(photo: Photo, beingSent: boolean): PhotoState {
  if (photo.remote) return isVerified(photo) ? 'done' : 'finishing';
  if (isCommitted(photo))
    return photo.upload.lostAt !== null ? 'checking' : photo.upload.ticket ? 'processing' : 'sending';
  if (!photo.upload) return 'draft';
  return beingSent ? 'sending' : 'queued';
}
