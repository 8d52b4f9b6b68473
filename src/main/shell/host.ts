import { join } from 'node:path';
import { screen } from 'electron';
import { messageOf } from '../../shared/errors';
import { Feed } from '../app/feed';
import { keepConnected, type Connected } from '../app/keep-connected';
import { Session } from '../app/session';
import { SECOND, sleep, systemClock } from '../system/clock';
import { Emitter } from '../system/emitter';
import type { Log } from '../system/log';
import { logTroubles } from '../app/diagnostics';
import type { Habits } from './habits';
import { startDemoProcess, type DemoProcess } from './demo-process';
import { takeTracks } from './track-drop';
import { systemProxy } from './system-proxy';
import { spawnUtility } from './utility';
import type { MainWindow } from './window';

/** How long the first screen, and a first drop, wait for the keychain and for Flickr. */
const SIGN_IN_PATIENCE = 1.5 * SECOND;

/** A large library leaves the processor to the window for this long before it reads the rest of its photos. */
const FIRST_SCREEN_TIME = 0.6 * SECOND;

interface Opened {
  session: Session;
  connected: Connected;
  demo: DemoProcess | null;
}

/** Keeps the window's session: the user's own, or the demo's. */
export class Host {
  /** The session, or the library in it, is another one now. */
  readonly switched = new Emitter();
  feed: Feed;
  private stopLogging = (): void => {};
  private switching: Promise<void> = Promise.resolve();

  private constructor(
    private readonly home: string,
    private readonly window: MainWindow,
    readonly habits: Habits,
    readonly log: Log,
    private opened: Opened,
  ) {
    this.feed = this.follow();
  }

  static async open(home: string, window: MainWindow, habits: Habits, log: Log): Promise<Host> {
    // A demo that cannot start must not shut the user out of their own library.
    const demo = habits.last.demo
      ? await openSession(home, true).catch((error: unknown) => log.write(messageOf(error)))
      : undefined;
    return new Host(home, window, habits, log, demo ?? (await openSession(home, false)));
  }

  get session(): Session {
    return this.opened.session;
  }

  libraryLoaded(): Promise<void> {
    return this.session.desk.library.loaded;
  }

  /** Waits a moment to learn who is signed in, and what their defaults are. */
  async settled(): Promise<void> {
    await Promise.race([this.opened.connected.firstTry, sleep(systemClock, SIGN_IN_PATIENCE)]);
  }

  async importPaths(paths: string[]): Promise<void> {
    if (paths.length === 0) return;
    await Promise.all([this.settled(), this.libraryLoaded()]);
    const { desk, notices } = this.session;
    const photos = await takeTracks(this.session, this.window, paths);
    if (photos.length === 0) return;
    desk.importer
      .add(photos)
      .catch((error: unknown) => notices.add('error', `The files could not be added. ${messageOf(error)}`));
  }

  setDemo(on: boolean): Promise<void> {
    const switched = this.switching.then(async () => {
      const previous = this.opened;
      if (on === (previous.demo !== null)) return;
      this.opened = await openSession(this.home, on);
      await this.habits.remember({ demo: on });
      this.feed = this.follow();
      this.announceSwitch();
      await closeSession(previous);
    });
    this.switching = switched.catch(() => {});
    return switched;
  }

  async close(): Promise<void> {
    await this.switching;
    this.feed.close();
    await Promise.all([closeSession(this.opened), this.habits.settled()]);
  }

  private follow(): Feed {
    const { session } = this;
    const newFeed = (): Feed => {
      this.feed?.close();
      this.stopLogging();
      this.stopLogging = logTroubles(session, this.log);
      return new Feed(session, (name, payload) => this.window.send(name, payload));
    };
    session.deskChanged.on(() => {
      this.feed = newFeed();
      this.announceSwitch();
    });
    return newFeed();
  }

  /** Ids belong to one library, so the page starts afresh. */
  private announceSwitch(): void {
    this.window.reload();
    this.switched.emit();
  }
}

async function openSession(home: string, inDemo: boolean): Promise<Opened> {
  const demo = inDemo ? await startDemoProcess(join(home, 'demo', 'server')) : null;
  try {
    const session = await Session.open({
      home: demo ? join(home, 'demo') : home,
      env: process.env,
      holder: 'the Proofsheet window',
      spawn: spawnUtility,
      readRestAfter: sleep(systemClock, FIRST_SCREEN_TIME),
      pixelRatio: () => Math.max(...screen.getAllDisplays().map(({ scaleFactor }) => scaleFactor)),
      systemProxy,
      demo: demo?.access,
    });
    return { session, connected: keepConnected(session), demo };
  } catch (error) {
    await demo?.stop();
    throw error;
  }
}

async function closeSession({ session, connected, demo }: Opened): Promise<void> {
  connected.stop();
  await session.close().finally(() => demo?.stop());
}
