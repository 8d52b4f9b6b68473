import { SIZES, type PublicPhoto } from '../flickr/public-methods';
import type { Picture } from '../media/types';

const LARGEST_WITH_SHARED_SECRET = 1024;

/** Fetches from Flickr's image host, through a cache. */
export interface ImageHost {
  get(
    image: { id: string; server: string; secret: string },
    suffixes: readonly string[],
    signal?: AbortSignal,
  ): Promise<Picture | null>;
}

/** The smallest size whose long edge covers `edge`, or else the largest. Offline, any size that is cached. */
export async function pictureOf(
  images: ImageHost,
  photo: PublicPhoto,
  edge: number,
): Promise<Picture | null> {
  const listed = SIZES.filter((size) => photo.sizes[size.edge]);
  const sizes = listed.length > 0 ? listed : SIZES.filter((size) => size.edge <= LARGEST_WITH_SHARED_SECRET);
  const wanted = sizes.find((size) => size.edge >= edge) ?? sizes.at(-1);
  if (!wanted) return null;
  const get = (size: typeof wanted, signal?: AbortSignal): Promise<Picture | null> => {
    const secret = photo.sizes[size.edge] ?? photo.secret;
    const sameSecret = sizes.filter(
      (other) => other.edge <= size.edge && (photo.sizes[other.edge] ?? photo.secret) === secret,
    );
    const suffixes = sameSecret.map(({ suffix }) => suffix).reverse();
    return images.get({ id: photo.facts.id, server: photo.server, secret }, suffixes, signal);
  };

  let picture = await get(wanted);
  // A signal that has already fired lets the cache answer, and nothing else.
  for (const size of sizes.toReversed()) picture ??= await get(size, AbortSignal.abort());
  return picture;
}
