import type { Events, State } from '../../shared/contract';
import type { Library, PhotoChange } from '../library/library';
import { aspectOf, fieldsOf, isListed, needsAttention, type Photo } from '../library/photo';
import { sameList } from '../system/collections';
import { Pacer } from './pacer';
import type { Session } from './session';
import { overviewOf } from './views/overview';

/** In milliseconds: what the user just did, totals that follow from it, and work that goes on by itself. */
const AT_ONCE = 4;
const SOON = 40;
const STEADILY = 250;
/** The first photos of an import are shown at once. Laying out again for each later one would starve the rest. */
const FIRST_SCREEN = 64;
const MOST_IDS = 2000;

type Part = keyof State;
export type Send = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

const READERS: { [Name in Part]: (session: Session) => State[Name] } = {
  account: ({ connection }) => connection.account.state,
  overview: ({ desk }) => overviewOf(desk),
  history: ({ desk: { editor } }) => ({ undo: editor.history.undoLabel, redo: editor.history.redoLabel }),
  uploadSummary: ({ desk }) => desk.outbox.summarise(desk.outbox.sendable()),
  activity: ({ desk }) => desk.outbox.activity,
  importing: ({ desk }) => desk.importer.progress,
  settings: ({ settings }) => settings,
  notices: ({ notices }) => notices.all,
  sync: ({ desk }) => desk.syncer.status,
};
const TOTALS: Part[] = ['overview', 'uploadSummary', 'activity'];

/** Tells the window what changed. Photos go apart from totals, which take a pass over many and must not hold them up. */
export class Feed {
  private readonly stale = new Set<Part>();
  private readonly lastSent = new Map<Part, string>();
  private readonly statePacer = new Pacer(() => this.sendState());
  private readonly photoPacer = new Pacer(() => this.sendPhotos());
  private readonly arrivalPacer = new Pacer(() => this.listingChanged());
  private readonly unsubscribe: (() => void)[];
  private ids: Set<number> | null = new Set();
  private listing = false;
  private sending = new Set<number>();

  constructor(
    private readonly session: Session,
    private readonly send: Send,
  ) {
    const { library, editor, importer, outbox, syncer, pictures, workspace } = session.desk;
    let { tileSize } = pictures;
    if (library.partial) library.loaded.then(() => this.listingChanged()).catch(() => {});
    let albumOrders = ordersOf(library);
    this.unsubscribe = [
      session.connection.account.changed.on(() => this.touch(['account', 'activity'], AT_ONCE)),
      session.notices.changed.on(() => this.touch(['notices'])),
      session.settingsChanged.on(() => {
        this.touch(['settings', 'uploadSummary'], AT_ONCE);
        // Tiles show the private zone that they are in.
        this.everyTileChanged();
      }),
      workspace.changed.on(() => {
        if (tileSize !== pictures.tileSize) this.everyTileChanged();
        tileSize = pictures.tileSize;
      }),
      syncer.changed.on(() => this.touch(['sync'])),
      library.changed.on(() => {
        const before = albumOrders;
        albumOrders = ordersOf(library);
        if (sameList(before, albumOrders)) this.touch(['overview', 'uploadSummary']);
        else this.arrivalPacer.within(syncer.status.progress ? STEADILY : 0);
      }),
      library.photoChanged.on((change) => this.photoChanged(change)),
      editor.history.changed.on(() => this.touch(['history'])),
      importer.changed.on(() =>
        this.touch(
          ['importing'],
          importer.progress?.running && importer.progress.added > 0 ? STEADILY : AT_ONCE,
        ),
      ),
      outbox.changed.on(() => this.touch(['activity'], STEADILY)),
      outbox.missingFiles.changed.on((ids) => ids.forEach((id) => this.tileChanged(id))),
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
    for (const pacer of [this.statePacer, this.photoPacer, this.arrivalPacer]) pacer.cancel();
    for (const stop of this.unsubscribe) stop();
  }

  private sendPhotos(): void {
    this.send('photos', { ids: this.ids && [...this.ids], listing: this.listing });
    this.ids = new Set();
    this.listing = false;
  }

  private sendState(): void {
    const entries = [...this.stale].flatMap((part) => {
      const value = READERS[part](this.session);
      const text = JSON.stringify(value);
      if (text === this.lastSent.get(part)) return [];
      this.lastSent.set(part, text);
      return [[part, value]];
    });
    this.stale.clear();
    const state = Object.fromEntries(entries) as Partial<State>;
    if (state.activity) this.noteTransfers(state.activity.transfers.map(({ id }) => id));
    if (entries.length > 0) this.send('state', state);
  }

  /** A tile shows that it is being sent, which is not in its record. */
  private noteTransfers(ids: number[]): void {
    const now = new Set(ids);
    for (const id of [...now, ...this.sending])
      if (now.has(id) !== this.sending.has(id)) this.tileChanged(id);
    this.sending = now;
  }

  private photoChanged({ id, before, after }: PhotoChange): void {
    const { importer, syncer } = this.session.desk;
    if (!before && (importer.progress?.running || syncer.status.progress)) {
      return this.arrivalPacer.within(
        importer.progress?.running && importer.progress.added < FIRST_SCREEN ? SOON : STEADILY,
      );
    }
    this.listing ||= !before || !after || !samePlaceInViews(before, after);
    this.tileChanged(id);
    this.touch(TOTALS);
  }

  private tileChanged(id: number): void {
    if (this.ids && this.ids.add(id).size > MOST_IDS) this.ids = null;
    this.photoPacer.within(AT_ONCE);
  }

  private everyTileChanged(): void {
    this.ids = null;
    this.photoPacer.within(AT_ONCE);
  }

  private listingChanged(): void {
    this.listing = true;
    this.photoPacer.within(0);
    this.touch(TOTALS);
  }

  private touch(parts: Part[], within = SOON): void {
    for (const part of parts) this.stale.add(part);
    this.statePacer.within(within);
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
