import { Low, type Adapter } from 'lowdb';
import { z } from 'zod';
import { UserError } from '../../shared/errors';
import type { Clock } from './clock';
import type { Disk } from './disk';

export const FORMAT_VERSION = 1;

export interface Storage {
  disk: Disk;
  clock: Clock;
  /** Tells the user of a file that had to be set aside. */
  report(message: string): void;
}

const envelopeSchema = z.object({ format: z.number().int().positive(), data: z.unknown() });

/** A lowdb adapter that writes durably, states the format version, and never overwrites what it cannot read. */
class VersionedAdapter<T> implements Adapter<T> {
  damaged = false;

  constructor(
    private readonly storage: Storage,
    private readonly path: string,
    private readonly schema: z.ZodType<T>,
  ) {}

  async read(): Promise<T | null> {
    const text = await this.storage.disk.read(this.path);
    if (text === null) return null;
    const envelope = envelopeSchema.safeParse(parseJson(text)).data;
    if (envelope && envelope.format > FORMAT_VERSION) {
      throw new UserError(
        `${this.path} was written by a newer Proofsheet (format ${envelope.format}). Update Proofsheet to open it.`,
      );
    }
    const content = this.schema.safeParse(envelope?.data);
    if (content.success) return content.data;
    const aside = `${this.path}.damaged-${this.storage.clock.now()}`;
    await this.storage.disk.rename(this.path, aside);
    this.damaged = true;
    this.storage.report(
      `A data file is damaged, so what it held is missing, unsent edits included. It is kept as ${aside}.`,
    );
    return null;
  }

  write(data: T): Promise<void> {
    return this.storage.disk.write(this.path, JSON.stringify({ format: FORMAT_VERSION, data }));
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** One small lowdb database. Saves run one at a time, and those that pile up behind a running one merge. */
export class JsonFile<T> {
  private readonly adapter: VersionedAdapter<T>;
  private readonly db: Low<T>;
  private writing: Promise<void> = Promise.resolve();
  private queued: Promise<void> | null = null;

  constructor(storage: Storage, path: string, schema: z.ZodType<T>, empty: T) {
    this.adapter = new VersionedAdapter(storage, path, schema);
    this.db = new Low(this.adapter, empty);
  }

  /** The file was there, and had to be set aside. */
  get damaged(): boolean {
    return this.adapter.damaged;
  }

  get data(): T {
    return this.db.data;
  }

  async load(): Promise<this> {
    await this.db.read();
    return this;
  }

  save(data: T): Promise<void> {
    this.db.data = data;
    this.queued ??= this.writing.then(() => {
      this.queued = null;
      return this.db.write();
    });
    this.writing = this.queued.catch(() => {});
    return this.queued;
  }

  /** Resolves when the saves asked for so far have ended. */
  settled(): Promise<void> {
    return this.writing;
  }
}
