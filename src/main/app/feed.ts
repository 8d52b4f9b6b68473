import type { Events, State } from '../../shared/contract';
import type { Library, PhotoChange } from '../library/library';
import { aspectOf, fieldsOf, isListed, needsAttention, type Photo } from '../library/photo';
import { sameList } from '../system/collections';
import type { Session } from './session';
import { overviewOf } from './views/overview';

/** The shortest gap between updates. It stretches so that describing a large library takes a small share of the time. */
const GAP = 30;
const GAP_FOR_PROGRESS = 200;
const IDLE_SHARE = 5;
const MOST_IDS = 2000;

type Part = keyof State;
export type Send = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

const READERS: { [Name in Part]: (session: Session) => State[Name] } = {
  account: ({ connection }) => connection.account.state,
  overview: ({ desk }) => overviewOf(desk),
  uploadSummary: ({ desk }) => desk.outbox.summarise(desk.outbox.sendable()),
  activity: ({ desk }) => desk.outbox.activity,
  importing: ({ desk }) => desk.importer.progress,
  settings: ({ settings }) => settings,
  notices: ({ notices }) => notices.all,
  sync: ({ desk }) => desk.syncer.status,
};

/** Tells the window what changed, gathering a burst of changes into one message. */
export class Feed {
  private readonly stale = new Set<Part>();
  private readonly lastSent = new Map<Part, string>();
  private readonly unsubscribe: (() => void)[];
  private ids = new Set<number>();
  private listing = false;
  private sending = new Set<number>();
  private timer: NodeJS.Timeout | undefined;
  private dueAt = Infinity;
  private quietUntil = 0;

  constructor(
    private readonly session: Session,
    private readonly send: Send,
  ) {
    const { library, editor, importer, outbox, syncer } = session.desk;
    if (library.partial) library.loaded.then(() => this.listingChanged()).catch(() => {});
    let albumOrders = ordersOf(library);
    this.unsubscribe = [
      session.connection.account.changed.on(() => this.touch('account', 'activity')),
      session.notices.changed.on(() => this.touch('notices')),
      session.settingsChanged.on(() => this.touch('settings', 'uploadSummary')),
      syncer.changed.on(() => this.touch('sync')),
      library.changed.on(() => {
        const before = albumOrders;
        albumOrders = ordersOf(library);
        if (sameList(before, albumOrders)) this.touch('overview', 'uploadSummary');
        else this.listingChanged();
      }),
      library.photoChanged.on((change) => this.photoChanged(change)),
      editor.history.changed.on(() => this.touch('overview')),
      importer.changed.on(() => this.touch('importing')),
      outbox.changed.on(() => this.progressed()),
      outbox.filesChanged.on((ids) => {
        for (const id of ids) this.ids.add(id);
        this.touch('activity');
      }),
    ];
  }

  /** The whole state, for a window that has just loaded. */
  snapshot(): State {
    this.lastSent.clear();
    return Object.fromEntries(
      Object.entries(READERS).map(([part, read]) => [part, read(this.session)]),
    ) as unknown as State;
  }

  close(): void {
    clearTimeout(this.timer);
    for (const stop of this.unsubscribe) stop();
  }

  private flush(): void {
    clearTimeout(this.timer);
    this.dueAt = Infinity;
    const started = performance.now();
    const state = this.changedParts();
    if (state.activity) this.noteTransfers(state.activity.transfers.map(({ id }) => id));
    if (this.ids.size > 0 || this.listing)
      this.send('photos', { ids: this.ids.size > MOST_IDS ? null : [...this.ids], listing: this.listing });
    if (Object.keys(state).length > 0) this.send('state', state);
    this.ids = new Set();
    this.listing = false;
    this.quietUntil = performance.now() + (performance.now() - started) * IDLE_SHARE;
  }

  private changedParts(): Partial<State> {
    const entries = [...this.stale].flatMap((part) => {
      const value = READERS[part](this.session);
      const text = JSON.stringify(value);
      if (text === this.lastSent.get(part)) return [];
      this.lastSent.set(part, text);
      return [[part, value]];
    });
    this.stale.clear();
    return Object.fromEntries(entries) as Partial<State>;
  }

  /** A tile shows that it is being sent, which is not in its record. */
  private noteTransfers(ids: number[]): void {
    const now = new Set(ids);
    for (const id of [...now, ...this.sending]) if (now.has(id) !== this.sending.has(id)) this.ids.add(id);
    this.sending = now;
  }

  private photoChanged({ id, before, after }: PhotoChange): void {
    this.ids.add(id);
    this.listing ||= !before || !after || !samePlaceInViews(before, after);
    this.touch('overview', 'uploadSummary', 'activity');
  }

  private listingChanged(): void {
    this.listing = true;
    this.touch('overview', 'uploadSummary', 'activity');
  }

  private progressed(): void {
    this.stale.add('activity');
    this.schedule(GAP_FOR_PROGRESS);
  }

  private touch(...parts: Part[]): void {
    for (const part of parts) this.stale.add(part);
    this.schedule(GAP);
  }

  private schedule(gap: number): void {
    const due = Math.max(performance.now() + gap, this.quietUntil);
    if (due >= this.dueAt) return;
    this.dueAt = due;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), due - performance.now());
  }
}

function ordersOf({ albums }: Library): unknown[] {
  return albums.all.flatMap(({ members, pending }) => [members, pending.order]);
}

/** A photo that stops matching a search stays on screen, so that it does not vanish under the user's hands. */
function samePlaceInViews(a: Photo, b: Photo): boolean {
  if (a.rank !== b.rank || a.rating !== b.rating || a.doomed !== b.doomed || isListed(a) !== isListed(b))
    return false;
  if (a.remote?.posted !== b.remote?.posted || needsAttention(a) !== needsAttention(b)) return false;
  return aspectOf(a) === aspectOf(b) && sameList(fieldsOf(a).albums, fieldsOf(b).albums);
}
