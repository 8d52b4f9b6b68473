import { join } from 'node:path';
import { z } from 'zod';
import { inParallel } from '../system/collections';
import { JsonFile, type Storage } from '../system/json-file';
import { photoSchema, type Photo } from './photo';
import type { Saveable, Saver } from './saver';

/** lowdb rewrites a whole file, so a fixed size keeps the cost of one edit the same in any library. */
export const SHARD_SIZE = 64;

const SHARDS_AN_END = 16;

const shardSchema = z.array(photoSchema);

/** The photo records on disk: consecutive ids share a file, and only files that changed are written. */
export class Shards {
  private readonly shards = new Map<number, Saveable>();

  constructor(
    private readonly storage: Storage,
    private readonly saver: Saver,
    private readonly folder: string,
    private readonly lookUp: (id: number) => Photo | undefined,
  ) {}

  /**
   * Reads the files at both ends, and returns a function that reads the rest. A first sync numbers photos
   * from the newest and later ones are added at the end, so the ends hold what the window shows first.
   */
  async loadEnds(take: (photo: Photo) => void): Promise<(() => Promise<void>) | null> {
    const names = (await this.storage.disk.list(this.folder)).filter((name) => /^\d+\.json$/.test(name));
    const ends = names.map((name) => parseInt(name)).sort((a, b) => a - b);
    const middle = ends.splice(SHARDS_AN_END, Math.max(0, ends.length - 2 * SHARDS_AN_END));
    const load = (indexes: number[]): Promise<void> =>
      inParallel(indexes, 4, async (index) => (await this.fileFor(index).load()).data.forEach(take));
    await load(ends);
    return middle.length > 0 ? () => load(middle) : null;
  }

  mark(id: number): void {
    const index = Math.floor(id / SHARD_SIZE);
    const shard = this.shards.get(index) ?? {
      turn: 1,
      write: () => this.fileFor(index).save(this.contentOf(index)),
    };
    this.shards.set(index, shard);
    this.saver.mark(shard);
  }

  private contentOf(index: number): Photo[] {
    return Array.from(
      { length: SHARD_SIZE },
      (_, offset) => this.lookUp(index * SHARD_SIZE + offset) ?? [],
    ).flat();
  }

  private fileFor(index: number): JsonFile<Photo[]> {
    return new JsonFile<Photo[]>(this.storage, join(this.folder, `${index}.json`), shardSchema, []);
  }
}
