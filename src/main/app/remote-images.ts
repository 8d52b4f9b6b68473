import { createHash } from 'node:crypto';
import type { Transport } from '../flickr/transport';
import { DiskCache } from '../media/pictures/cache';
import type { Picture } from '../media/types';
import { backoff, MINUTE, SECOND, sleep, type Clock } from '../system/clock';

const AT_ONCE = 4;
const CACHE_BYTES = 2 ** 30;
const TRIES = 3;
/** Requests this close together come from one screenful. */
const BURST = 150;

/** Where a photo's pictures are. It cannot name another host. */
export interface RemoteImage {
  id: string;
  server: string;
  secret: string;
}

/** Flickr's file suffixes for long edges of 1024, 800, 640, 500, 320 and 240 pixels. */
export const SUFFIXES = ['_b', '_c', '_z', '', '_n', '_m'] as const;

interface Turn {
  at: number;
  start(): void;
}

/** Pictures from Flickr's image host: cached, a few at a time, the latest screenful first, and paused on a 429. */
export class RemoteImages {
  private readonly cache: DiskCache;
  private readonly waiting: Turn[] = [];
  private fetching = 0;
  private refusals = 0;
  private pausedUntil = 0;

  constructor(
    private readonly origin: string,
    private readonly transport: Transport,
    private readonly clock: Clock,
    cacheFolder: string,
  ) {
    this.cache = new DiskCache(cacheFolder, CACHE_BYTES);
  }

  /** The first of the sizes that exists, as a small original lacks the large ones. Null if none can be had. */
  async get(image: RemoteImage, suffixes: readonly string[], signal?: AbortSignal): Promise<Picture | null> {
    const { id, server, secret } = image;
    if (![id, server, secret, ...suffixes.filter(Boolean)].every((part) => /^\w+$/.test(part))) return null;
    const paths = suffixes.map((suffix) => `/${server}/${id}_${secret}${suffix}.jpg`);
    const key = createHash('sha1')
      .update(paths[0] ?? '')
      .digest('hex');
    let bytes = await this.cache.get(key);
    if (!bytes) {
      bytes = await this.inTurn(() => this.fetchFirst(paths, signal)).catch(() => undefined);
      if (bytes) await this.cache.put(key, bytes);
    }
    return bytes ? { bytes, contentType: 'image/jpeg' } : null;
  }

  private async fetchFirst(paths: string[], signal?: AbortSignal): Promise<Buffer | undefined> {
    for (let [index, tries] = [0, 0]; index < paths.length && tries < TRIES;) {
      await sleep(this.clock, Math.max(0, this.pausedUntil - this.clock.now()), signal);
      const { status, headers, bytes } = await this.transport.send({
        url: this.origin + paths[index],
        signal,
      });
      if (status === 429) {
        tries++;
        const asked = Number(headers['retry-after']) * SECOND;
        this.pausedUntil =
          this.clock.now() + (asked || backoff(this.clock, ++this.refusals, 2 * SECOND, 5 * MINUTE));
      } else if (status === 404 || status === 410) index++;
      else {
        this.refusals = 0;
        return status === 200 && headers['content-type']?.startsWith('image/') ? bytes : undefined;
      }
    }
    return undefined;
  }

  private async inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (this.fetching < AT_ONCE) this.fetching++;
    else await new Promise<void>((start) => this.waiting.push({ at: this.clock.now(), start }));
    try {
      return await work();
    } finally {
      const latest = this.waiting.at(-1)?.at ?? 0;
      const [next] = this.waiting.splice(
        this.waiting.findIndex(({ at }) => at >= latest - BURST),
        1,
      );
      if (next) next.start();
      else this.fetching--;
    }
  }
}
