import { resolve } from 'node:path';
import { UserError } from '../../shared/errors';
import type { MediaFile } from '../../shared/media';
import type { Session } from '../app/session';
import { apiOver } from '../flickr/api';
import { hasCode } from '../flickr/errors';
import type { Imported } from '../library/importer';
import { isUnsent } from '../library/photo';
import { refreshPreferences } from '../library/profile';
import { filesOver } from '../outbox/files';
import { applyMetadataFlags, type MetadataFlags } from './metadata-flags';
import { readPlaceFlags, type Placing } from './place-flags';
import { leaveOtherWork, runToEnd } from './progress';
import { patiently, signIn, withSession } from './sessions';
import { tell } from './terminal';
import { describeSummary, printPlan, printReceipt } from './upload-report';

export interface UploadOptions extends MetadataFlags {
  dryRun?: boolean;
  removeTwins?: boolean;
  json?: boolean;
}

type Job = UploadOptions & { placing: Placing };

export async function upload(paths: string[], flags: UploadOptions): Promise<number> {
  const options: Job = { ...flags, placing: await readPlaceFlags(flags) };
  return options.dryRun
    ? withSession(null, (session) => rehearse(session, paths, options))
    : withSession('upload', (session) => send(session, paths, options));
}

const identityOf = ({ path, size, modified }: MediaFile): string => `${size} ${modified} ${path}`;

async function send(session: Session, paths: string[], options: Job): Promise<number> {
  await signIn(session);
  const { library, outbox, wire } = session.desk;
  await patiently(() => refreshPreferences(apiOver(wire), library, Date.now()));
  const { ids, skipped } = await prepare(session, paths, options);
  // A file that was sent from this path before is most likely recognised, and is not announced as going up.
  const sent = new Set(
    [...library.all()].flatMap(({ local, remote }) => (local && remote ? identityOf(local.file) : [])),
  );
  const summary = outbox.summarise(
    library
      .some(ids)
      .filter(isUnsent)
      .filter(({ local }) => !sent.has(identityOf(local.file))),
  );
  if (summary.count > 0) [describeSummary(summary), ...summary.warnings].forEach((line) => tell(line));
  if (ids.length > 0) {
    leaveOtherWork(session, ids);
    outbox.upload(ids);
    await library.flush();
    await runToEnd(session);
  }
  if (options.removeTwins) await removeTwins(session);
  const allVerified = printReceipt(session, library.some(ids), skipped, options.json);
  // An unfinished batch stays, so that running the command again can still put it in order.
  if (allVerified && ids.length > 0 && library.twins.value.length === 0) outbox.dismiss();
  return allVerified && nothingMissed({ ids, skipped }) ? 0 : 1;
}

/** Plans on a copy of the library that is never saved, and asks Flickr nothing but the account's defaults. */
async function rehearse(session: Session, paths: string[], options: Job): Promise<number> {
  const { account } = session.connection;
  try {
    await account.load();
    if (account.state.status !== 'signed-in') throw new UserError('Nobody is signed in.');
    await session.turnTo(await account.identify());
    await refreshPreferences(apiOver(session.desk.wire), session.desk.library, Date.now());
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    tell(`${error.message} The plan goes by what is known of the account.`);
  }
  const { ids, skipped } = await prepare(session, paths, options);
  const { library } = session.desk;
  const files = filesOver(session.media);
  const known = new Map<number, string>();
  for (const { id, local } of library.publishedCount > 0 ? library.some(ids).filter(isUnsent) : []) {
    const twin = library.withHash(await files.hash(local.file, new AbortController().signal));
    if (twin) known.set(id, twin.remote.id);
  }
  printPlan(session, library.some(ids), known, skipped, options.json);
  return nothingMissed({ ids, skipped }) ? 0 : 1;
}

async function prepare(session: Session, paths: string[], options: Job): Promise<Imported> {
  const { importer, editor } = session.desk;
  const imported = await importer.add(paths.map((path) => resolve(path)));
  for (const { path, reason } of imported.skipped) tell(`${path}: ${reason}`);
  if (imported.ids.length === 0) tell('There are no photos or videos to upload.');
  if (session.settings.withholdLocation)
    tell('“Send without location” is on in the settings, so no location is sent.');
  editor.arrange(imported.ids);
  applyMetadataFlags(session.desk, imported.ids, options, options.placing);
  return imported;
}

function nothingMissed({ ids, skipped }: Imported): boolean {
  return ids.length > 0 && skipped.every(({ harmless }) => harmless);
}

async function removeTwins({ desk }: Session): Promise<void> {
  await desk.outbox.removeTwins().catch((error: unknown) => {
    if (!hasCode(error, 99)) throw error;
    tell('This sign-in may not delete photos. Run “proofsheet login --allow-delete” first.');
  });
}
