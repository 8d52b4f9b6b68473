import { join } from 'node:path';
import { z } from 'zod';
import { inParallel } from '../system/collections';
import { JsonFile, type Storage } from '../system/json-file';
import { photoSchema, type Photo } from './photo';
import type { Saveable, Saver } from './saver';

/** lowdb rewrites a whole file, so a fixed size keeps the cost of one edit the same in any library. */
export const SHARD_SIZE = 64;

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

  async load(take: (photo: Photo) => void): Promise<void> {
    const names = (await this.storage.disk.list(this.folder)).filter((name) => /^\d+\.json$/.test(name));
    await inParallel(names, 8, async (name) =>
      (await this.fileFor(parseInt(name)).load()).data.forEach(take),
    );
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
