import { z } from 'zod';
import type { Library } from './library';
import { byRank, fieldsOf, type Photo } from './photo';
import type { Album } from './records';

const albumValuesSchema = z
  .object({
    title: z.string(),
    description: z.string(),
    cover: z.number().int(),
    order: z.array(z.number().int()),
    kept: z.boolean(),
  })
  .partial();

export const albumChangeSchema = z.union([
  z.object({ album: z.number().int(), set: albumValuesSchema }),
  z.object({ albumOrder: z.array(z.number().int()) }),
]);
export type AlbumChange = z.infer<typeof albumChangeSchema>;

/** An album's photos as the user sees them: in the order asked for or last seen, and then any newcomers by rank. */
export function photosInAlbum(library: Library, album: Album): Photo[] {
  const placed = library.some(new Set([...(album.pending.order ?? []), ...album.members]));
  const newcomers = [...library.listed(), ...library.unsettled()].sort(byRank);
  return [...new Set([...placed, ...newcomers])].filter(
    (photo) => !photo.doomed && fieldsOf(photo).albums.includes(album.id),
  );
}

export function coverOf(library: Library, album: Album): number | undefined {
  return album.pending.cover ?? library.withFlickrId(album.cover ?? '')?.id;
}

/** Returns the change that takes it back, or null if the album is gone. */
export function applyAlbumChange(library: Library, change: AlbumChange): AlbumChange | null {
  const { albums } = library;
  if ('albumOrder' in change) {
    const albumOrder = albums.all.map(({ id }) => id);
    albums.arrange(change.albumOrder);
    library.sync.patch({ albumOrderPending: true });
    return { albumOrder };
  }
  const album = albums.get(change.album);
  if (!album || album.pending.deleted) return null;
  const { cover, order, ...shown } = change.set;
  const old = {
    title: album.title,
    description: album.description,
    kept: album.kept,
    cover: coverOf(library, album),
    order: order && photosInAlbum(library, album).map(({ id }) => id),
  };
  albums.update(album.id, {
    ...shown,
    refusal: null,
    pending: {
      ...album.pending,
      ...(shown.title !== undefined && { title: true }),
      ...(shown.description !== undefined && { description: true }),
      ...(cover !== undefined && { cover }),
      ...(order && { order, orderedWithout: undefined }),
    },
  });
  return {
    album: album.id,
    set: Object.fromEntries(
      Object.entries(old).filter(([name, value]) => name in change.set && value !== undefined),
    ),
  };
}
