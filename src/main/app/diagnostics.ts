import { arch, release, type } from 'node:os';
import type { Log } from '../system/log';
import { VERSION } from '../system/version';
import type { Session } from './session';

const LOG_LINES = 200;

export function describeRuntime(version = VERSION): string {
  const { electron, node } = process.versions;
  return `Proofsheet ${version}, Electron ${electron}, Node ${node}, ${type()} ${release()} ${arch()}`;
}

/** Writes the session's troubles to the log, until the library is closed. */
export function logTroubles({ desk, notices }: Session, log: Log): () => void {
  let lastNotice = 0;
  const logNotices = (): void => {
    for (const { id, message } of notices.all) if (id > lastNotice) log.write(`Notice: ${message}`);
    lastNotice = notices.all.at(-1)?.id ?? lastNotice;
  };
  logNotices();
  const stops = [
    notices.changed.on(logNotices),
    desk.outbox.failed.on((failure) => log.write(failure)),
    desk.syncer.changed.on(() => {
      const { progress, problem } = desk.syncer.status;
      if (problem && !progress) log.write(`Sync: ${problem}`);
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

/** For a bug report. It has counts and states, and no secret, account name or place. */
export function diagnostics({ connection, desk, settings }: Session, log: Log): string {
  const { status, demo, keychainProblem } = connection.account.state;
  const { phase, wait, total, verified, failed, callsLeft } = desk.outbox.activity;
  const { hashTags, bandwidthCap, withholdLocation, maxEdge, zones } = settings;
  const facts = {
    account: { status, demo, keychainProblem },
    library: {
      toUpload: desk.library.listed().length,
      onFlickr: desk.library.publishedCount,
      albums: desk.library.albums.all.length,
    },
    sync: desk.syncer.status,
    outbox: { phase, wait, total, verified, failed, callsLeft },
    settings: { hashTags, bandwidthCap, withholdLocation, maxEdge, zones: zones.length },
  };
  const lines = Object.entries(facts).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  return [describeRuntime(), ...lines, '', log.tail(LOG_LINES)].join('\n');
}
