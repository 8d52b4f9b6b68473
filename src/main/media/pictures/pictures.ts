import { createHash } from 'node:crypto';
import type { ImageSize, MediaFile } from '../../../shared/media';
import type { ExifTool } from '../exiftool/exiftool';
import type { HelperPool } from '../helper/pool';
import { Bursts, RANK, type Ticket } from '../helper/ticket';
import type { Picture } from '../types';
import { DiskCache } from './cache';
import { Lane } from './lane';
import { embeddedPoster } from './poster';
import { embeddedPreview } from './preview';

/** Raise it when pictures come out differently, so that the cached ones are made again. */
const RENDERING_VERSION = 1;
const PNG_FIRST_BYTE = 0x89;

interface Request {
  file: MediaFile;
  size: ImageSize;
  rotation: number;
}

/** One piece of work, for everyone who asked for the same picture. */
interface Shared {
  ticket: Ticket;
  waiters: number;
  /** Its ticket was found unwanted, so it ends with nothing and must not be joined. */
  dropped: boolean;
  result?: Promise<Picture | null>;
}

export class Pictures {
  readonly #cache: DiskCache;
  readonly #bursts = new Bursts();
  readonly #underWay = new Map<string, Shared>();
  /** Pictures that cannot be made from this version of a file, at any rotation. */
  readonly #hopeless = new Set<string>();
  readonly #lookups = new Lane(4);
  readonly #previews = new Lane(2);
  readonly #posters = new Lane(1);

  constructor(
    private readonly pool: HelperPool,
    private readonly exifTool: ExifTool,
    cacheDir: string,
    cacheLimitBytes: number,
  ) {
    this.#cache = new DiskCache(cacheDir, cacheLimitBytes);
  }

  /** Resolves with null as soon as the signal aborts. Work that has started still finishes, for the cache. */
  get(file: MediaFile, size: ImageSize, degrees: number, signal?: AbortSignal): Promise<Picture | null> {
    if (signal?.aborted) return Promise.resolve(null);
    const rotation = (((Math.round(degrees / 90) % 4) + 4) % 4) * 90;
    const shared = this.#join({ file, size, rotation });
    return new Promise((resolve) => {
      const leave = (): void => {
        shared.waiters -= 1;
        resolve(null);
      };
      signal?.addEventListener('abort', leave, { once: true });
      void shared.result?.then((picture) => {
        signal?.removeEventListener('abort', leave);
        resolve(picture);
      });
    });
  }

  async settled(): Promise<void> {
    await Promise.all([...this.#underWay.values()].map(({ result }) => result));
    await this.#cache.settled();
  }

  #join(request: Request): Shared {
    const key = keyOf(request);
    const place = this.#bursts.next();
    const current = this.#underWay.get(key);
    if (current && !current.dropped) {
      if (current.ticket.burst !== place.burst) Object.assign(current.ticket, place);
      current.waiters += 1;
      return current;
    }
    const isWanted = (): boolean => !(shared.dropped ||= shared.waiters === 0);
    const shared: Shared = {
      ticket: { rank: RANK[request.size], ...place, isWanted },
      waiters: 1,
      dropped: false,
    };
    shared.result = this.#make(request, shared.ticket)
      .then(asPicture, () => null)
      .finally(() => this.#underWay.get(key) === shared && this.#underWay.delete(key));
    this.#underWay.set(key, shared);
    return shared;
  }

  async #make(request: Request, ticket: Ticket): Promise<Uint8Array | null | undefined> {
    const { file, size, rotation } = request;
    const stored = (name: ImageSize): Promise<Buffer | undefined> =>
      this.#lookups.run(ticket, () => this.#cache.get(keyOf({ ...request, size: name })));
    const cached =
      size === 'quick' ? ((await stored('small')) ?? (await stored('tile'))) : await stored(size);
    if (cached) return cached;
    if (size === 'quick' && !/^HEI[CF]$/.test(file.format)) {
      return file.format === 'JPEG'
        ? this.#previews.run(ticket, () => embeddedPreview(file, rotation))
        : null;
    }

    const anyRotation = keyOf({ ...request, rotation: 0 });
    if (this.#hopeless.has(anyRotation)) return null;
    const source =
      file.kind === 'photo'
        ? file.path
        : await this.#posters.run(ticket, () => embeddedPoster(file.path, this.exifTool));
    if (!source) return null;
    const height = rotation % 180 ? file.width : file.height;
    const outcome = await this.pool.run({ task: 'picture', source, size, rotation, height }, ticket);
    if (outcome.status === 'unavailable') return null;
    if (outcome.status === 'failed' || !outcome.bytes) {
      this.#hopeless.add(anyRotation);
      return null;
    }
    if (size !== 'quick') await this.#cache.put(keyOf(request), outcome.bytes);
    return outcome.bytes;
  }
}

function keyOf({ file, size, rotation }: Request): string {
  const identity = [RENDERING_VERSION, file.path, file.size, file.modified, size, rotation];
  return createHash('sha1').update(JSON.stringify(identity)).digest('hex');
}

function asPicture(bytes: Uint8Array | null | undefined): Picture | null {
  if (!bytes?.length) return null;
  return { bytes, contentType: bytes[0] === PNG_FIRST_BYTE ? 'image/png' : 'image/jpeg' };
}
