import { join } from 'node:path';
import { z } from 'zod';
import { messageOf, UserError } from '../../shared/errors';
import type { TagCount } from '../../shared/explore-contract';
import { cleanTag, tidyTag, uniqueTags, withoutTags } from '../../shared/tags';
import { publicPhotoSchema, type PublicPhoto } from '../flickr/public-methods';
import { JsonFile, type Storage } from '../system/json-file';

/** Newest first. Each keeps its photo, so it can be shown long after the list that it came from has gone. */
const taggedSchema = z.array(z.object({ photo: publicPhotoSchema, tags: z.array(z.string()) }));
type Tagged = z.infer<typeof taggedSchema>[number];

/** What the user has done with other people's photos. It never leaves this computer, and is never evicted. */
export class Notes {
  private byId: Map<string, Tagged>;

  private constructor(
    private readonly tagFile: JsonFile<Tagged[]>,
    private readonly countFile: JsonFile<Record<string, number>>,
  ) {
    this.byId = indexed(tagFile.data);
  }

  static async open(storage: Storage, folder: string): Promise<Notes> {
    return new Notes(
      await new JsonFile(storage, join(folder, 'private-tags.json'), taggedSchema, []).load(),
      await new JsonFile(storage, join(folder, 'opened.json'), z.record(z.string(), z.number()), {}).load(),
    );
  }

  photo(id: string): PublicPhoto | undefined {
    return this.byId.get(id)?.photo;
  }

  tagsOf(id: string): string[] {
    return this.byId.get(id)?.tags ?? [];
  }

  tagged(tag: string | null): PublicPhoto[] {
    const wanted = tag === null ? null : cleanTag(tag);
    return this.tagFile.data
      .filter(({ tags }) => wanted === null || tags.some((held) => cleanTag(held) === wanted))
      .map(({ photo }) => photo);
  }

  tagCounts(): TagCount[] {
    const counts = new Map<string, TagCount>();
    for (const tag of this.tagFile.data.flatMap(({ tags }) => tags).reverse()) {
      const known = counts.get(cleanTag(tag));
      if (known) known.photos++;
      else counts.set(cleanTag(tag), { tag, photos: 1 });
    }
    return [...counts.values()].sort((a, b) => a.tag.localeCompare(b.tag));
  }

  /** Resolves once the change is on disk. */
  async tag(photo: PublicPhoto, add: string[], remove: string[]): Promise<void> {
    const { id } = photo.facts;
    const tags = uniqueTags([...withoutTags(this.tagsOf(id), remove), ...add.map(tidyTag)]);
    const before = this.tagFile.data;
    const changed = this.byId.has(id)
      ? before.map((entry) => (entry.photo.facts.id === id ? { photo, tags } : entry))
      : [{ photo, tags }, ...before];
    const entries = changed.filter((entry) => entry.tags.length > 0);
    this.byId = indexed(entries);
    await this.tagFile.save(entries).catch((cause: unknown) => {
      throw new UserError(`The tags could not be saved (${messageOf(cause)}). Try again.`, { cause });
    });
  }

  timesOpened(id: string): number {
    return this.countFile.data[id] ?? 0;
  }

  async countOpening(id: string): Promise<number> {
    const times = this.timesOpened(id) + 1;
    // A count that cannot be saved now goes with the next, and is no reason to withhold the photo.
    await this.countFile.save({ ...this.countFile.data, [id]: times }).catch(() => {});
    return times;
  }
}

function indexed(entries: Tagged[]): Map<string, Tagged> {
  return new Map(entries.map((entry) => [entry.photo.facts.id, entry]));
}
