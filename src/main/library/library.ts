import { join } from 'node:path';
import { z } from 'zod';
import { largest } from '../system/collections';
import { Emitter } from '../system/emitter';
import type { Storage } from '../system/json-file';
import { Albums } from './albums';
import { byRank, isListed, isRemote, isUnsettled, type Photo, type RemotePhoto } from './photo';
import {
  albumSchema,
  batchSchema,
  favouritesSchema,
  NEVER_SYNCED,
  syncSchema,
  type Favourites,
  type SyncState,
  NO_BATCH,
  profileSchema,
  twinSchema,
  UNKNOWN_PROFILE,
  type Album,
  type Batch,
  type Profile,
  type Twin,
} from './records';
import { SavedValue } from './saved-value';
import { Saver } from './saver';
import { Shards } from './shards';

export interface PhotoChange {
  id: number;
  before: Photo | undefined;
  after: Photo | undefined;
}

const countersSchema = z.object({ photo: z.number().int(), album: z.number().int() });
type Counters = z.infer<typeof countersSchema>;

/** One account's photos and albums: in memory, and on disk moments after each change. */
export class Library {
  readonly photoChanged = new Emitter<PhotoChange>();
  /** Anything other than a photo changed. */
  readonly changed = new Emitter();
  readonly albums: Albums;
  /** Until this resolves the library holds only some of its photos, and must not be changed. */
  loaded: Promise<void> = Promise.resolve();
  partial = false;
  private readonly photos = new Map<number, Photo>();
  private readonly listedIds = new Set<number>();
  private readonly unsettledIds = new Set<number>();
  private readonly idsByFlickrId = new Map<string, number>();
  private readonly idsByHash = new Map<string, number>();
  private readonly shards: Shards;
  private rankedIds: number[] | null = null;

  private constructor(
    storage: Storage,
    folder: string,
    readonly saver: Saver,
    private readonly counters: SavedValue<Counters>,
    albums: SavedValue<Album[]>,
    readonly profile: SavedValue<Profile>,
    readonly batch: SavedValue<Batch>,
    readonly twins: SavedValue<Twin[]>,
    readonly sync: SavedValue<SyncState>,
    readonly favourites: SavedValue<Favourites>,
  ) {
    this.albums = new Albums(
      albums,
      () => this.newId('album'),
      () => sync.value.albumOrderPending,
    );
    this.shards = new Shards(storage, saver, join(folder, 'photos'), (id) => this.photos.get(id));
    for (const value of [albums, profile, batch, twins, sync, favourites])
      value.changed.on(() => this.changed.emit());
  }

  /** With `readRestAfter`, a large library opens on its first photos and reads the others once that resolves. */
  static async open(storage: Storage, folder: string, readRestAfter?: Promise<unknown>): Promise<Library> {
    const saver = new Saver(storage.clock);
    const open = <T>(name: string, schema: z.ZodType<T>, empty: T): Promise<SavedValue<T>> =>
      SavedValue.open(storage, saver, join(folder, `${name}.json`), schema, empty);
    const values = await Promise.all([
      open('counters', countersSchema, { photo: 0, album: 0 }),
      open<Album[]>('albums', z.array(albumSchema), []),
      open('profile', profileSchema, UNKNOWN_PROFILE),
      open('batch', batchSchema, NO_BATCH),
      open('twins', z.array(twinSchema), []),
      open('sync', syncSchema, NEVER_SYNCED),
      open<Favourites>('favourites', favouritesSchema, {}),
    ]);
    const library = new Library(storage, folder, saver, ...values);
    await library.load(readRestAfter);
    return library;
  }

  get(id: number): Photo | undefined {
    return this.photos.get(id);
  }

  /** The photos that still exist, in the order given. */
  some(ids: Iterable<number>): Photo[] {
    const photos: Photo[] = [];
    for (const id of ids) {
      const photo = this.photos.get(id);
      if (photo) photos.push(photo);
    }
    return photos;
  }

  readonly isUnsent = (id: number): boolean => this.photos.get(id)?.remote === null;

  all(): Iterable<Photo> {
    return this.photos.values();
  }

  get publishedCount(): number {
    return this.idsByFlickrId.size;
  }

  /** Drafts and the batch, by rank. */
  listed(): Photo[] {
    this.rankedIds ??= this.some(this.listedIds)
      .sort(byRank)
      .map(({ id }) => id);
    return this.some(this.rankedIds);
  }

  /** The batch, by rank. */
  inBatch(): Photo[] {
    return this.listed().filter((photo) => photo.upload);
  }

  /** Photos on Flickr with something still to send or read back. */
  unsettled(): RemotePhoto[] {
    return this.some(this.unsettledIds).filter(isRemote);
  }

  withFlickrId(flickrId: string): RemotePhoto | undefined {
    return this.published(this.idsByFlickrId.get(flickrId));
  }

  /** The photo on Flickr that was made from a file with this content. */
  withHash(hash: string): RemotePhoto | undefined {
    return this.published(this.idsByHash.get(hash));
  }

  /** Ids are never used again, as the undo history may still hold them. */
  newId(kind: keyof Counters = 'photo'): number {
    const id = this.counters.value[kind] + 1;
    this.counters.patch({ [kind]: id });
    return id;
  }

  put(photo: Photo): void {
    this.replace(photo.id, photo);
  }

  /** Changes the record as it is now, which after an await may not be the one that the caller last saw. */
  update(id: number, change: (photo: Photo) => Photo): void {
    const photo = this.photos.get(id);
    if (photo) this.replace(id, change(photo));
  }

  updateRemote(id: number, change: (photo: RemotePhoto) => Photo): void {
    this.update(id, (photo) => (isRemote(photo) ? change(photo) : photo));
  }

  delete(id: number): void {
    this.replace(id, undefined);
  }

  flush(): Promise<void> {
    return this.saver.flush();
  }

  private published(id: number | undefined): RemotePhoto | undefined {
    const photo = this.photos.get(id ?? -1);
    return photo && isRemote(photo) ? photo : undefined;
  }

  private async load(readRestAfter?: Promise<unknown>): Promise<void> {
    const superseded: number[] = [];
    const loadRest = await this.shards.loadEnds((photo) => {
      // A kill between saving a recognised draft and deleting the older record of its photo leaves both.
      const other = photo.remote && this.withFlickrId(photo.remote.id);
      if (other) superseded.push(other.upload ? photo.id : other.id);
      if (!other?.upload) this.index(photo.id, undefined, photo);
    });
    if (!loadRest) return this.finishLoading(superseded);
    this.partial = true;
    this.loaded = Promise.resolve(readRestAfter)
      .then(loadRest)
      .then(() => this.finishLoading(superseded));
    if (!readRestAfter) await this.loaded;
  }

  private finishLoading(superseded: number[]): void {
    this.partial = false;
    for (const id of superseded) this.delete(id);
    const photo = largest([...this.photos.keys()]);
    const album = largest(this.albums.all.map(({ id }) => id));
    if (photo > this.counters.value.photo) this.counters.patch({ photo });
    if (album > this.counters.value.album) this.counters.patch({ album });
  }

  private replace(id: number, after: Photo | undefined): void {
    const before = this.photos.get(id);
    if (before && before === after) return;
    this.index(id, before, after);
    this.shards.mark(id);
    this.photoChanged.emit({ id, before, after });
  }

  private index(id: number, before: Photo | undefined, after: Photo | undefined): void {
    if (after) this.photos.set(id, after);
    else this.photos.delete(id);
    const listed = !!after && isListed(after);
    if (listed !== this.listedIds.has(id) || (listed && before?.rank !== after.rank)) this.rankedIds = null;
    toggle(this.listedIds, id, listed);
    toggle(this.unsettledIds, id, !!after && isUnsettled(after));
    rekey(this.idsByFlickrId, id, before?.remote?.id, after?.remote?.id);
    rekey(this.idsByHash, id, before?.remote?.hash, after?.remote?.hash);
  }
}

function toggle(ids: Set<number>, id: number, member: boolean): void {
  if (member) ids.add(id);
  else ids.delete(id);
}

function rekey(index: Map<string, number>, id: number, before?: string | null, after?: string | null): void {
  if (before && before !== after && index.get(before) === id) index.delete(before);
  if (after) index.set(after, id);
}
