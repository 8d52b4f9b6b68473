import { join } from 'node:path';
import type { Member } from '../../shared/account';
import type { Wait } from '../../shared/activity';
import { settingsSchema, type Settings } from '../../shared/settings';
import type { Library } from '../library/library';
import { isUnsent } from '../library/photo';
import { createMedia } from '../media';
import type { Media, SpawnHelper } from '../media/types';
import { systemClock } from '../system/clock';
import { readOnly, systemDisk } from '../system/disk';
import { Emitter } from '../system/emitter';
import type { JsonFile, Storage } from '../system/json-file';
import { lockFolder } from '../system/lock';
import { openConnection, type Connection, type ConnectionOptions } from './connection';
import { openDesk, type Desk } from './desk';
import { Notices } from './notices';
import { Owners } from './owners';
import { openSettings } from './settings-file';

export interface SessionOptions extends ConnectionOptions {
  /** Names this process to another that wants the library. Null opens it only to look: nothing is saved. */
  holder: string | null;
  spawn?: SpawnHelper;
  /** Of the sharpest screen. */
  pixelRatio?: () => number;
  /** Opens a large library on its first photos, and reads the others once this resolves. */
  readRestAfter?: Promise<unknown>;
}

/** The app's services over one data folder, the same for the window and for a command. */
export class Session {
  readonly settingsChanged = new Emitter();
  /** Another account's library is open. */
  readonly deskChanged = new Emitter();
  /** Why a token's owner could not be asked for yet. */
  identifyProblem: string | null = null;
  private currentDesk: Desk | null = null;
  private turning: Promise<void> = Promise.resolve();

  private constructor(
    private readonly options: SessionOptions,
    readonly storage: Storage,
    readonly notices: Notices,
    readonly connection: Connection,
    readonly media: Media,
    private readonly owners: Owners,
    private readonly settingsFile: JsonFile<Settings>,
    private readonly unlock: () => Promise<void>,
  ) {}

  static async open(options: SessionOptions): Promise<Session> {
    const { home, holder, spawn } = options;
    const unlock = holder === null ? async () => {} : await lockFolder(home, holder);
    try {
      const notices = new Notices();
      const disk = holder === null ? readOnly(systemDisk) : systemDisk;
      const storage: Storage = {
        disk,
        clock: systemClock,
        report: (message) => void notices.add('error', message),
      };
      const [connection, owners, settings] = await Promise.all([
        openConnection(storage, options),
        Owners.open(storage, home),
        openSettings(storage, join(home, 'settings.json')),
      ]);
      const media = createMedia({ cacheDir: join(home, 'cache'), tempDir: join(home, 'outgoing'), spawn });
      const session = new Session(options, storage, notices, connection, media, owners, settings, unlock);
      session.currentDesk = await session.openDesk(options.readRestAfter);
      return session;
    } catch (error) {
      await unlock();
      throw error;
    }
  }

  get home(): string {
    return this.options.home;
  }

  get desk(): Desk {
    if (!this.currentDesk) throw new Error('The session is not open.');
    return this.currentDesk;
  }

  /** Whose library is open, also while they are signed out. */
  get owner(): Member | null {
    return this.owners.current.owner;
  }

  get settings(): Settings {
    return this.settingsFile.data;
  }

  async changeSettings(changes: Partial<Settings>): Promise<void> {
    const saving = this.settingsFile.save(settingsSchema.parse({ ...this.settings, ...changes }));
    this.settingsChanged.emit();
    await saving;
  }

  /** Opens the member's library. Drafts that were prepared signed out come along. */
  turnTo(member: Member): Promise<void> {
    const turned = this.turning.then(async () => {
      const previous = this.desk;
      await previous.library.loaded;
      const since = this.owner ? this.owners.signedOutAt : 0;
      await this.owners.turnTo(member);
      if (this.owners.current.folder === previous.folder) return;
      const next = await this.openDesk();
      if (since !== null) await moveDrafts(previous.library, next.library, since);
      this.currentDesk = next;
      await previous.close();
      this.deskChanged.emit();
    });
    this.turning = turned.catch(() => {});
    return turned;
  }

  async signOut(): Promise<void> {
    await this.connection.account.signOut();
    await this.owners.noteSignOut();
  }

  async close(): Promise<void> {
    await this.turning;
    try {
      await this.desk.close();
    } finally {
      await Promise.all([this.connection.close(), this.media.close(), this.settingsFile.settled()]);
      await this.unlock();
    }
  }

  private async openDesk(readRestAfter?: Promise<unknown>): Promise<Desk> {
    const { storage, connection, media, notices } = this;
    const desk = await openDesk(this.owners.current.folder, {
      storage,
      connection,
      media,
      readRestAfter,
      pixelRatio: this.options.pixelRatio ?? (() => 1),
      settings: () => this.settings,
      nsidFor: (folder) => {
        const { status, member } = connection.account.state;
        const { folder: current, owner } = this.owners.current;
        return status === 'signed-in' && folder === current && owner && member?.nsid === owner.nsid
          ? owner.nsid
          : null;
      },
      signInWait: () => this.signInWait(),
    });
    let saveNotice = 0;
    desk.library.saver.outcome.on((error) => {
      if (error) saveNotice = notices.add('error', error.message);
      else notices.dismiss(saveNotice);
    });
    return desk;
  }

  private signInWait(): Wait {
    const { status } = this.connection.account.state;
    if (status === 'signed-in')
      return { reason: 'offline', message: this.identifyProblem ?? 'Connecting to Flickr.', until: null };
    const message =
      status === 'revoked'
        ? 'Flickr no longer accepts this sign-in. Sign in again, and the work goes on.'
        : 'Sign in to send this to Flickr.';
    return { reason: 'sign-in', message, until: null };
  }
}

async function moveDrafts(from: Library, to: Library, since: number): Promise<void> {
  const drafts = from
    .listed()
    .filter(isUnsent)
    .filter(({ local }) => local.addedAt >= since);
  let rank = Math.floor(to.listed().at(-1)?.rank ?? 0);
  for (const draft of drafts) {
    const titles = draft.pending.addAlbums?.flatMap((id) => from.albums.get(id)?.title ?? []);
    const pending = titles
      ? { ...draft.pending, addAlbums: titles.map((title) => to.albums.named(title).id) }
      : draft.pending;
    to.put({ ...draft, id: to.newId(), rank: ++rank, pending, upload: null, refused: {} });
  }
  await to.flush();
  for (const { id } of drafts) from.delete(id);
}
