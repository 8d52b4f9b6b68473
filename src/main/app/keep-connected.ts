import { messageOf } from '../../shared/errors';
import { apiOver } from '../flickr/api';
import { FlickrError } from '../flickr/errors';
import { refreshPreferences } from '../library/profile';
import { backoff, MINUTE, SECOND, sleep } from '../system/clock';
import type { Session } from './session';

/** Leaves the window's own start undisturbed. */
const WARM_UP_DELAY = 0.5 * SECOND;
const LOOK_AGAIN_INTERVAL = 10 * MINUTE;

export interface Connected {
  /** Resolves when the stored sign-in has been tried once, whatever came of it. */
  firstTry: Promise<void>;
  stop(): void;
}

/** For a process that stays open: follows sign-ins, opens the right library and refreshes what it knows. */
export function keepConnected(session: Session): Connected {
  const { account } = session.connection;
  const { clock } = session.storage;
  const stopped = new AbortController();
  let attempt = new AbortController();
  let following = 0;
  let tried = (): void => {};

  async function connect(signal: AbortSignal): Promise<void> {
    await session.turnTo(account.state.member ?? (await account.identify()));
    const { wire, library, outbox, syncer, nsid } = session.desk;
    const api = apiOver(wire, { priority: 'user', signal });
    outbox.tryNow();
    await refreshPreferences(api, library, clock.now());
    tried();
    const owner = nsid();
    if (owner) await syncer.run(owner);
  }

  async function connectUntilDone(signal: AbortSignal): Promise<void> {
    for (let failures = 1; !signal.aborted; failures++) {
      try {
        return await connect(signal);
      } catch (error) {
        tried();
        if (signal.aborted) return;
        if (!(error instanceof FlickrError)) return void session.notices.add('error', messageOf(error));
        session.identifyProblem = error.message;
        session.desk.syncer.couldNotStart(error.message);
        if (error.remedy === 'sign-in' || error.remedy === 'give-up') return;
        await sleep(
          clock,
          Math.max(error.retryAfter ?? 0, backoff(clock, failures, SECOND, MINUTE)),
          signal,
        ).catch(() => {});
      }
    }
  }

  function follow(): void {
    const grant = account.state.status === 'signed-in' ? account.grantNumber : 0;
    if (grant === following) return;
    following = grant;
    attempt.abort();
    attempt = new AbortController();
    session.desk.outbox.tryNow();
    if (grant) void connectUntilDone(attempt.signal);
  }

  async function lookAgainAndAgain(): Promise<void> {
    for (;;) {
      await sleep(clock, LOOK_AGAIN_INTERVAL, stopped.signal);
      const { outbox, syncer, nsid } = session.desk;
      const owner = nsid();
      // Failures show in the sync's status, and the next round tries again.
      if (owner) await Promise.allSettled([outbox.lookForTwins(), syncer.run(owner)]);
    }
  }

  const takeUpDesk = (): void => {
    const { library, outbox, catalogue } = session.desk;
    library.loaded.then(
      async () => {
        if (stopped.signal.aborted) return;
        outbox.start();
        await sleep(clock, WARM_UP_DELAY);
        if (stopped.signal.aborted) return;
        await Promise.all([
          session.media.warmUp(),
          outbox.missingFiles.check(),
          catalogue.warm(() => sleep(clock, 5)),
        ]);
      },
      (error: unknown) => session.notices.add('error', messageOf(error)),
    );
  };
  const unsubscribe = [account.changed.on(follow), session.deskChanged.on(takeUpDesk)];
  const firstTry = new Promise<void>((resolve) => (tried = resolve));
  takeUpDesk();
  lookAgainAndAgain().catch(() => {});
  void account.load().then(() => {
    if (!stopped.signal.aborted) follow();
    if (!following) tried();
  });

  return {
    firstTry,
    stop() {
      for (const stop of unsubscribe) stop();
      stopped.abort();
      attempt.abort();
    },
  };
}
