import type { UploadSummary } from '../../shared/activity';
import { formatCoordinates } from '../../shared/coordinates';
import { count, formatBytes, formatDuration } from '../../shared/format';
import { PRIVACY_LABELS } from '../../shared/labels';
import { addressOf } from '../app/links';
import type { Session } from '../app/session';
import type { Imported } from '../library/importer';
import { fieldsOf, isUnsent, type Photo } from '../library/photo';
import { EDIT_NAMES } from '../outbox/differences';
import { planEdits } from '../outbox/plan/edits';
import { callsAfterUpload, obstacle } from '../outbox/plan/estimate';
import { fieldsToSend } from '../outbox/plan/sending';
import { standIn } from '../outbox/receipt';
import { print, printJson, tell } from './terminal';

type Skipped = Imported['skipped'];

const skippedJson = (skipped: Skipped): unknown[] =>
  skipped.map(({ path, reason, harmless }) => ({ file: path, reason, harmless }));

export function describeSummary({
  count: photos,
  bytes,
  audiences,
  placed,
  zoned,
  calls,
  millis,
}: UploadSummary): string {
  const seenBy = audiences
    .map(({ privacy, count }) => `${count} ${PRIVACY_LABELS[privacy].toLowerCase()}`)
    .join(', ');
  const time = millis === null ? '' : `, about ${formatDuration(millis)}`;
  return `${count(photos, 'photo')}, ${formatBytes(bytes)}: ${seenBy}; ${placed} with a location${zoned > 0 ? `, and ${zoned} in a private zone sent without` : ''}. Up to ${count(calls, 'call')}${time}.`;
}

/** `known` gives, for each draft that is on Flickr already, its id there. */
export function printPlan(
  session: Session,
  photos: Photo[],
  known: Map<number, string>,
  skipped: Skipped,
  json = false,
): void {
  const { outbox, library } = session.desk;
  const fresh = photos.filter(isUnsent).filter(({ id }) => !known.has(id));
  const summary = outbox.summarise(fresh);
  const rows = photos.map((photo, index) => {
    const sending = isUnsent(photo) && !known.has(photo.id);
    const { title, tags, location, privacy, albums } = isUnsent(photo)
      ? fieldsToSend(photo, outbox.rules)
      : fieldsOf(photo);
    const edits = sending
      ? callsAfterUpload(photo, outbox.rules)
      : photo.remote
        ? planEdits({ ...photo, remote: photo.remote })
        : [];
    const error = sending ? obstacle(photo, outbox.rules) : null;
    return {
      rank: index + 1,
      file: photo.local?.file.path,
      action: error ? 'refuse' : sending ? 'upload' : 'update',
      id: photo.remote?.id ?? known.get(photo.id) ?? null,
      title,
      tags,
      lat: location?.lat ?? null,
      lon: location?.lon ?? null,
      privacy,
      albums: albums.flatMap((id) => library.albums.get(id)?.title ?? []),
      then: [...new Set(edits.map((kind) => EDIT_NAMES[kind]))],
      error,
    };
  });
  const { bytes, calls, millis, warnings } = summary;
  if (json)
    return printJson({
      dryRun: true,
      uploads: summary.count,
      bytes,
      calls,
      seconds: millis && Math.ceil(millis / 1000),
      warnings,
      photos: rows,
      skipped: skippedJson(skipped),
    });
  for (const { rank, file, action, title, tags, lat, lon, privacy, albums, then } of rows) {
    const details = [
      privacy,
      tags.length > 0 && `tags: ${tags.join(', ')}`,
      lat !== null && lon !== null && `at ${formatCoordinates({ lat, lon })}`,
      then.length > 0 && `then set ${then.join(', ')}`,
      ...albums.map((album) => `into “${album}”`),
    ];
    print(`${rank}. ${action} ${file} as “${title}” (${details.filter(Boolean).join('; ')})`);
  }
  print(`${fresh.length > 0 ? describeSummary(summary) : 'No file needs sending.'} Nothing was sent.`);
  warnings.forEach((warning) => tell(warning));
}

const OUTCOMES: Record<string, string> = {
  sent: 'uploaded',
  recognised: 'already-on-flickr',
  duplicate: 'duplicate',
};

/** Returns whether every photo is verified. */
export function printReceipt(session: Session, photos: Photo[], skipped: Skipped, json = false): boolean {
  const { outbox, library } = session.desk;
  const { total, verified, problems, notes, ...receipt } = outbox.receipt(photos);
  const errors = new Map(problems.map(({ id, message }) => [id, message]));
  const rows = photos.map((photo) => {
    const id = standIn(library, photo).remote?.id ?? null;
    const error = errors.get(photo.id) ?? null;
    return {
      file: photo.local?.file.path ?? null,
      title: fieldsOf(photo).title,
      status: error ? 'failed' : (OUTCOMES[photo.upload?.stage ?? ''] ?? 'updated'),
      id,
      url: id && addressOf(session, { to: 'photo', id: photo.id }),
      error,
    };
  });
  const albums = receipt.albums.map(({ id, title }) => ({
    id: library.albums.get(id)?.flickrId,
    title,
    url: addressOf(session, { to: 'album', id }),
  }));
  const twins = library.twins.value.map(({ photoId, flickrId }) => ({
    id: flickrId,
    of: library.get(photoId)?.remote?.id ?? null,
  }));

  for (const { file, title, error } of rows) if (error) tell(`${file ?? title}: ${error}`);
  for (const { title, message } of receipt.twins)
    tell(`“${title}”: ${message} To delete it, run again with --remove-twins.`);
  if (json) printJson({ total, verified, photos: rows, skipped: skippedJson(skipped), albums, twins, notes });
  else {
    notes.forEach((note) => print(note));
    print(
      `${verified} of ${total} verified${verified > 0 ? `: ${addressOf(session, { to: 'photostream' })}` : '.'}`,
    );
    for (const { title, url } of albums) print(`Album “${title}”: ${url}`);
  }
  return verified === total;
}
