import type { Member } from '../../shared/account';
import { UserError } from '../../shared/errors';
import { openConnection, type Connection } from '../app/connection';
import { Session } from '../app/session';
import { FlickrError } from '../flickr/errors';
import { backoff, MINUTE, SECOND, sleep, systemClock } from '../system/clock';
import { systemDisk } from '../system/disk';
import { dataFolder } from '../system/home';
import { tell } from './terminal';

/** While it is only reading, a command gives up on a failing Flickr after waiting this long in all. */
const CONNECT_PATIENCE = 30 * SECOND;
const LONGEST_PAUSE = 10 * MINUTE;

export async function withConnection<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
  const storage = { disk: systemDisk, clock: systemClock, report: tell };
  const connection = await openConnection(storage, { home: dataFolder(process.env), env: process.env });
  try {
    await connection.account.load();
    return await work(connection);
  } finally {
    await connection.close();
  }
}

/** `command` names the process to others that want the library. With null it is only looked at. */
export async function withSession<T>(
  command: string | null,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const session = await Session.open({
    home: dataFolder(process.env),
    env: process.env,
    holder: command && `“proofsheet ${command}”`,
  });
  const tellNotices = (): void => {
    for (const { id, message } of session.notices.all) {
      session.notices.dismiss(id);
      tell(message);
    }
  };
  tellNotices();
  session.notices.changed.on(() => queueMicrotask(tellNotices));
  try {
    return await work(session);
  } finally {
    await session.close();
  }
}

/** Opens the library of whoever is signed in. */
export async function signIn(session: Session): Promise<Member> {
  const { account } = session.connection;
  await account.load();
  if (account.state.status !== 'signed-in') {
    const remedy = account.storageProblem
      ? `${account.storageProblem} Or set PROOFSHEET_API_KEY, PROOFSHEET_API_SECRET, PROOFSHEET_TOKEN and PROOFSHEET_TOKEN_SECRET.`
      : 'Run “proofsheet login” first.';
    throw new UserError(`Nobody is signed in. ${remedy}`);
  }
  const member = await patiently(() => account.identify());
  await session.turnTo(member);
  return member;
}

/** Repeats a read through passing trouble. */
export async function patiently<T>(read: () => Promise<T>): Promise<T> {
  let [waited, failures] = [0, 0];
  for (;;) {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof FlickrError) || error.remedy === 'sign-in' || error.remedy === 'give-up')
        throw error;
      const wait = Math.max(error.retryAfter ?? 0, backoff(systemClock, ++failures, SECOND, 5 * SECOND));
      const stalled = error.failure.kind === 'network' && error.failure.code === 'ETIMEDOUT';
      waited += wait + (stalled ? CONNECT_PATIENCE / 2 : 0);
      if (waited > (error.remedy === 'slow-down' ? LONGEST_PAUSE : CONNECT_PATIENCE)) throw error;
      if (failures === 1) tell(`${error.message} Trying again.`);
      await sleep(systemClock, wait);
    }
  }
}
