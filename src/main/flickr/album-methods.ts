import { z } from 'zod';
import { id, list, maybeNumber, number, text } from './drift';
import { nullOnCode } from './errors';
import { Methods } from './methods';
import type { Paging } from './paging';
import { descriptionAsTyped } from './text';
import { photoPageSchema, type FlickrPhoto, type Page } from './photo-schemas';

export interface FlickrAlbum {
  id: string;
  title: string;
  description: string;
  primary: string;
  /** Unix seconds. It can be 0. */
  updated: number;
  /** Photos and videos together. */
  count: number;
}

const albumFields = z.object({
  id,
  title: text,
  description: text.default('').transform(descriptionAsTyped),
  date_update: maybeNumber,
  primary: text.default(''),
  photos: maybeNumber,
  videos: maybeNumber,
  count_photos: maybeNumber,
  count_videos: maybeNumber,
});

/** `photos` includes the videos in `getInfo` and leaves them out in `getList`. */
function albumSchema(photosIncludeVideos: boolean): z.ZodType<FlickrAlbum> {
  return albumFields.transform(
    ({ id, title, description, date_update, primary, photos, videos, count_photos, count_videos }) => {
      const fallback = (photos ?? 0) + (photosIncludeVideos ? 0 : (videos ?? 0));
      return {
        id,
        title,
        description,
        updated: date_update ?? 0,
        primary,
        count: count_photos === null ? fallback : count_photos + (count_videos ?? 0),
      };
    },
  );
}

const listSchema = z.object({
  photosets: z.object({ pages: number, total: number, photoset: list(albumSchema(false)) }),
});
const infoSchema = z.object({ photoset: albumSchema(true) });

export class AlbumMethods extends Methods {
  async list({ page, size }: Paging): Promise<Page<FlickrAlbum>> {
    const { photosets } = await this.ask('photosets.getList', { page, per_page: size }, listSchema);
    return { items: photosets.photoset, pages: photosets.pages, total: photosets.total };
  }

  /** Null if the album does not exist. */
  async info(albumId: string, nsid: string): Promise<FlickrAlbum | null> {
    const answer = await this.ask(
      'photosets.getInfo',
      { photoset_id: albumId, user_id: nsid },
      infoSchema,
    ).catch(nullOnCode(1));
    return answer && answer.photoset;
  }

  async photos(albumId: string, nsid: string, { page, size }: Paging): Promise<Page<FlickrPhoto>> {
    const args = { photoset_id: albumId, user_id: nsid, page, per_page: size };
    return (await this.ask('photosets.getPhotos', args, z.object({ photoset: photoPageSchema }))).photoset;
  }

  /** Titles need not be unique, so this is unsafe to repeat. */
  async create(title: string, primaryPhotoId: string, description = ''): Promise<string> {
    const args = { title, primary_photo_id: primaryPhotoId, description: description || undefined };
    return (await this.ask('photosets.create', args, z.object({ photoset: z.object({ id }) }))).photoset.id;
  }

  async add(albumId: string, photoId: string): Promise<void> {
    await this.tell('photosets.addPhoto', { photoset_id: albumId, photo_id: photoId }).catch(nullOnCode(3));
  }

  /** Removing the last photo deletes the album. */
  async remove(albumId: string, photoId: string): Promise<void> {
    await this.tell('photosets.removePhoto', { photoset_id: albumId, photo_id: photoId }).catch(
      nullOnCode(1, 3),
    );
  }

  /** Replaces both membership and order: a member that is left out is removed. */
  replace(albumId: string, primaryPhotoId: string, photoIds: readonly string[]): Promise<void> {
    return this.tell('photosets.editPhotos', {
      photoset_id: albumId,
      primary_photo_id: primaryPhotoId,
      photo_ids: photoIds.join(','),
    });
  }

  describe(albumId: string, title: string, description: string): Promise<void> {
    return this.tell('photosets.editMeta', { photoset_id: albumId, title, description });
  }

  setCover(albumId: string, photoId: string): Promise<void> {
    return this.tell('photosets.setPrimaryPhoto', { photoset_id: albumId, photo_id: photoId });
  }

  async delete(albumId: string): Promise<void> {
    await this.tell('photosets.delete', { photoset_id: albumId }).catch(nullOnCode(1));
  }

  arrange(albumIds: readonly string[]): Promise<void> {
    return this.tell('photosets.orderSets', { photoset_ids: albumIds.join(',') });
  }

  reorder(albumId: string, photoIds: readonly string[]): Promise<void> {
    return this.tell('photosets.reorderPhotos', { photoset_id: albumId, photo_ids: photoIds.join(',') });
  }
}
