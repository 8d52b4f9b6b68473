import { loadSharp, type SharpFactory } from '../../system/sharp';
import { originalSize, type Size } from '../core/sizes';
import type { Photo } from '../core/state';
import { paintLandscape } from './artwork';

const CACHE_BYTES = 24 * 2 ** 20;
/** Painting blocks the event loop, so larger sizes are scaled up from this many pixels. */
const MOST_PAINTED_PIXELS = 700_000;

/** Makes the JPEG sizes on demand, one at a time, since the demo shares its process with the app. */
export class Renderer {
  readonly #cache = new Map<string, Buffer>();
  #cachedBytes = 0;
  #queue: Promise<unknown> = Promise.resolve();

  render(photo: Photo, size: Size): Promise<Buffer> {
    const key = `${size.path} ${photo.rotation} ${photo.file.sha256}`;
    const cached = this.#cache.get(key);
    if (cached) return Promise.resolve(cached);
    const job = this.#queue.then(
      async () => this.#cache.get(key) ?? this.#keep(key, await draw(photo, size)),
    );
    this.#queue = job.catch(() => undefined);
    return job;
  }

  #keep(key: string, image: Buffer): Buffer {
    this.#cache.set(key, image);
    this.#cachedBytes += image.length;
    for (const [oldKey, oldImage] of this.#cache) {
      if (this.#cachedBytes <= CACHE_BYTES) break;
      this.#cache.delete(oldKey);
      this.#cachedBytes -= oldImage.length;
    }
    return image;
  }
}

async function draw(photo: Photo, size: Size): Promise<Buffer> {
  const sharp = await loadSharp();
  const finish = (image: ReturnType<SharpFactory>): Promise<Buffer> =>
    image
      .rotate(size.extra === 'o' ? 0 : photo.rotation)
      .resize(size.width, size.height, { fit: 'cover' })
      .flatten({ background: '#fff' })
      .jpeg({ quality: 88 })
      .toBuffer();

  if (photo.media === 'photo' && photo.file.path) {
    // What sharp cannot decode (BMP, HEIC, a damaged file) gets a generated stand-in, as videos do.
    const image = await finish(sharp(photo.file.path, { failOn: 'none', autoOrient: true })).catch(
      () => undefined,
    );
    if (image) return image;
  }
  const original = originalSize(photo);
  const scale = Math.min(
    Math.sqrt(MOST_PAINTED_PIXELS / (original.width * original.height)),
    Math.min(size.width, size.height) / Math.min(original.width, original.height),
  );
  const [width, height] = [Math.ceil(original.width * scale), Math.ceil(original.height * scale)];
  return finish(sharp(paintLandscape(photo.artwork, width, height), { raw: { width, height, channels: 3 } }));
}
