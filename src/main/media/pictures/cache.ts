import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { inParallel } from '../../system/collections';

const ENTRY_NAME = /^[0-9a-f]{40}(\.[\w-]+\.partial)?$/;
const ABANDONED_MS = 60 * 60_000;
/** One huge picture must not push out thousands of tiles. */
const LARGEST_SHARE = 1 / 4;

/**
 * Files by key, within a size limit, the least recently used going first. Modification times carry that order
 * over a restart. A cache that cannot be read or written only makes things slower, so nothing here throws.
 */
export class DiskCache {
  /** Sizes by key, least recently used first. */
  #sizes = new Map<string, number>();
  #total = 0;
  #scan: Promise<void> | undefined;
  #work: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly folder: string,
    private readonly limitBytes: number,
  ) {}

  async get(key: string): Promise<Buffer | undefined> {
    const path = join(this.folder, key);
    const bytes = await readFile(path).catch(() => undefined);
    if (bytes) {
      this.#note(key, bytes.length);
      this.#track(utimes(path, new Date(), new Date()));
    }
    return bytes;
  }

  async put(key: string, bytes: Uint8Array): Promise<void> {
    if (bytes.length > this.limitBytes * LARGEST_SHARE) return;
    const partial = join(this.folder, `${key}.${randomUUID()}.partial`);
    try {
      await mkdir(this.folder, { recursive: true, mode: 0o700 });
      await writeFile(partial, bytes, { mode: 0o600 });
      await rename(partial, join(this.folder, key));
      this.#note(key, bytes.length);
      this.#track(this.#trim());
    } catch {
      this.#track(rm(partial, { force: true }));
    }
  }

  async settled(): Promise<void> {
    await this.#work;
  }

  #track(work: Promise<unknown>): void {
    const done = work.catch(() => {});
    this.#work = this.#work.then(() => done);
  }

  #note(key: string, size: number): void {
    this.#total += size - (this.#sizes.get(key) ?? 0);
    this.#sizes.delete(key);
    this.#sizes.set(key, size);
  }

  async #trim(): Promise<void> {
    await (this.#scan ??= this.#learnOlderEntries().catch(() => {}));
    for (const [key, size] of this.#sizes) {
      if (this.#total <= this.limitBytes) return;
      this.#sizes.delete(key);
      this.#total -= size;
      await rm(join(this.folder, key), { force: true });
    }
  }

  async #learnOlderEntries(): Promise<void> {
    const found: { key: string; size: number; used: number }[] = [];
    const names = (await readdir(this.folder)).filter((name) => ENTRY_NAME.test(name));
    await inParallel(names, 2, async (key) => {
      const path = join(this.folder, key);
      const stats = await stat(path).catch(() => undefined);
      if (!stats) return;
      if (!key.endsWith('.partial')) found.push({ key, size: stats.size, used: stats.mtimeMs });
      else if (Date.now() - stats.mtimeMs > ABANDONED_MS) await rm(path, { force: true });
    });
    const recent = this.#sizes;
    this.#sizes = new Map();
    this.#total = 0;
    for (const { key, size } of found.sort((a, b) => a.used - b.used)) this.#note(key, size);
    for (const [key, size] of recent) this.#note(key, size);
  }
}
