import { createHash } from 'node:crypto';
import CachePolicy from 'http-cache-semantics';
import { z } from 'zod';
import type { HttpResponse, Transport } from '../../flickr/transport';
import { DiskCache } from '../../media/pictures/cache';
import type { Picture } from '../../media/types';
import { HOUR, MINUTE, SECOND, type Clock } from '../../system/clock';

const AT_ONCE = 2;
const CACHE_BYTES = 256 * 2 ** 20;
/** For a provider that does not say how long its tiles keep. */
const DEFAULT_LIFE = 7 * 24 * HOUR;
const REFUSALS = [403, 418, 429, 503];
const PICTURE_TYPE = /^image\/(png|jpeg|webp|avif)\b/;

const headSchema = z.object({ contentType: z.string(), freshUntil: z.number() });
type Cached = Picture & z.infer<typeof headSchema>;

/** Street tiles, fetched only when asked for, two at a time, and kept for as long as the provider allows. */
export class StreetTiles {
  private readonly cache: DiskCache;
  private readonly underWay = new Map<string, Promise<Picture | null>>();
  private readonly waiting = new Map<string, (stillWanted: boolean) => void>();
  private readonly pausedUntil = new Map<string, number>();
  private fetching = 0;

  constructor(
    private readonly transport: Pick<Transport, 'send'>,
    private readonly clock: Pick<Clock, 'now'>,
    cacheFolder: string,
  ) {
    this.cache = new DiskCache(cacheFolder, CACHE_BYTES);
  }

  /** An out-of-date tile stands in when the provider cannot be reached. Null if there is none. */
  get(url: string): Promise<Picture | null> {
    const tile = this.underWay.get(url) ?? this.load(url).finally(() => this.underWay.delete(url));
    this.underWay.set(url, tile);
    return tile;
  }

  /** Gives up a tile that is still waiting its turn. */
  drop(url: string): void {
    this.waiting.get(url)?.(false);
    this.waiting.delete(url);
  }

  private async load(url: string): Promise<Picture | null> {
    const key = createHash('sha1').update(url).digest('hex');
    const cached = unpack(await this.cache.get(key));
    if (cached && cached.freshUntil > this.clock.now()) return cached;
    const response = await this.inTurn(url);
    const contentType = PICTURE_TYPE.exec(response?.headers['content-type'] ?? '')?.[0];
    if (response?.status !== 200 || !contentType) return cached;
    const { bytes } = response;
    const life = lifeOf(response);
    if (life !== null)
      await this.cache.put(key, pack({ bytes, contentType, freshUntil: this.clock.now() + life }));
    return { bytes, contentType };
  }

  private async inTurn(url: string): Promise<HttpResponse | null> {
    if (this.fetching < AT_ONCE) this.fetching++;
    else if (!(await new Promise<boolean>((start) => this.waiting.set(url, start)))) return null;
    try {
      return await this.fetch(url);
    } finally {
      const [next] = this.waiting;
      if (next) {
        this.waiting.delete(next[0]);
        next[1](true);
      } else this.fetching--;
    }
  }

  private async fetch(url: string): Promise<HttpResponse | null> {
    const { host } = new URL(url);
    if (this.clock.now() < (this.pausedUntil.get(host) ?? 0)) return null;
    const response = await this.transport.send({ url }).catch(() => null);
    if (response && REFUSALS.includes(response.status)) {
      const asked = response.headers['retry-after'] ?? '';
      const now = this.clock.now();
      this.pausedUntil.set(
        host,
        /^\d+$/.test(asked) ? now + Number(asked) * SECOND : Date.parse(asked) || now + MINUTE,
      );
    }
    return response;
  }
}

/** Milliseconds for which the tile is fresh, or null if it may not be stored. */
function lifeOf({ status, headers }: HttpResponse): number | null {
  if (!headers['cache-control'] && !headers.expires) return DEFAULT_LIFE;
  const policy = new CachePolicy({ headers: {} }, { status, headers }, { shared: false });
  return policy.storable() ? Math.max(0, policy.maxAge() - policy.age()) * SECOND : null;
}

/** A line of JSON, then the picture. */
function pack({ bytes, ...head }: Cached): Buffer {
  return Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), bytes]);
}

function unpack(entry: Buffer | undefined): Cached | null {
  if (!entry) return null;
  const end = entry.indexOf('\n');
  try {
    return {
      ...headSchema.parse(JSON.parse(entry.toString('utf8', 0, end))),
      bytes: entry.subarray(end + 1),
    };
  } catch {
    return null;
  }
}
