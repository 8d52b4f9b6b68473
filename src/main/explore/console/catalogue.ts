import { z } from 'zod';
import { methodInfoSchema, methodName, type MethodInfo } from '../../../shared/explore-contract';
import { nullOnCode } from '../../flickr/errors';
import type { ReflectionMethods } from '../../flickr/reflection-methods';
import { HOUR, type Clock } from '../../system/clock';
import { JsonFile, type Storage } from '../../system/json-file';

export const FRESH_FOR = 30 * 24 * HOUR;
/** Flickr has a few hundred. */
const MOST_METHODS = 1000;

const cacheSchema = z.object({
  /** Whose methods these are. A stand-in's word that a method only reads must not hold for Flickr. */
  origin: z.string(),
  names: z.array(z.string()),
  listedAt: z.number(),
  details: z.array(z.object({ info: methodInfoSchema, at: z.number() })),
});
type Cache = z.infer<typeof cacheSchema>;

/** Flickr's description of its own API, fetched as needed. An old copy serves when a new one cannot be had. */
export class Catalogue {
  private cache: Cache;

  private constructor(
    private readonly file: JsonFile<Cache>,
    empty: Cache,
    private readonly reflection: ReflectionMethods,
    private readonly clock: Clock,
  ) {
    this.cache = file.data.origin === empty.origin ? file.data : empty;
  }

  static async open(
    storage: Storage,
    path: string,
    origin: string,
    reflection: ReflectionMethods,
  ): Promise<Catalogue> {
    const empty = { origin, names: [], listedAt: 0, details: [] };
    const file = await new JsonFile<Cache>({ ...storage, report() {} }, path, cacheSchema, empty).load();
    return new Catalogue(file, empty, reflection, storage.clock);
  }

  async list(): Promise<{ names: string[]; known: MethodInfo[] }> {
    if (this.cache.names.length === 0) await this.relist();
    else if (this.isOld(this.cache.listedAt)) await this.relist().catch(() => {});
    const fresh = this.cache.details.filter(({ at }) => !this.isOld(at));
    return { names: this.cache.names, known: fresh.map(({ info }) => info) };
  }

  async describe(name: string): Promise<MethodInfo | null> {
    const held = this.cache.details.find(({ info }) => info.name === name);
    if (held && !this.isOld(held.at)) return held.info;
    try {
      const info = await this.reflection.describe(name).catch(nullOnCode(1));
      const others = this.cache.details.filter((entry) => entry.info.name !== name);
      if (info) this.save({ details: [...others, { info, at: this.clock.now() }].slice(-MOST_METHODS) });
      return info;
    } catch (error) {
      if (held) return held.info;
      throw error;
    }
  }

  settled(): Promise<void> {
    return this.file.settled();
  }

  private async relist(): Promise<void> {
    const names = (await this.reflection.names()).filter((name) => methodName.safeParse(name).success);
    this.save({ names: names.slice(0, MOST_METHODS), listedAt: this.clock.now() });
  }

  private isOld(time: number): boolean {
    return this.clock.now() - time > FRESH_FOR;
  }

  private save(changes: Partial<Cache>): void {
    this.cache = { ...this.cache, ...changes };
    this.file.save(this.cache).catch(() => {});
  }
}
