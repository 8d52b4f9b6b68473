import { z } from 'zod';
import {
  CONTENT_TYPES,
  SAFETY_LEVELS,
  type ContentType,
  type Fields,
  type LocationPrivacy,
  type Place,
  type Privacy,
  type SafetyLevel,
} from '../../shared/fields';
import { parsePayload } from './answer';
import type { Args } from './client';
import { flag, id, maybeNumber, text, wrappedList } from './drift';
import { nullOnCode } from './errors';
import { Methods } from './methods';
import type { UploadHooks, UploadSource } from './multipart';
import {
  LIST_EXTRAS,
  photoInfoSchema,
  photoPageSchema,
  type FlickrPhoto,
  type Page,
  type PhotoInfo,
} from './photo-schemas';
import type { Paging } from './paging';
import { tagString } from './text';

/** Search gives no more results than this, and takes no more machine tags at once than that. */
export const SEARCH_CAP = 4000;
export const MACHINE_TAGS_A_SEARCH = 8;

/** Inclusive bounds on the date posted, in Unix seconds. */
type Posted = { from?: number; to?: number };

export type UploadAnswer = { ticket: string } | { photoId: string };
export type Ticket = { id: string } & (
  { status: 'working' | 'failed' | 'unknown' } | { status: 'done'; photoId: string }
);

// Both are taken, in case Flickr answers an asynchronous upload with the photo itself.
const uploadSchema = z.union([
  z.object({ ticketid: id }).transform(({ ticketid }) => ({ ticket: ticketid })),
  z.object({ photoid: id }).transform(({ photoid }) => ({ photoId: photoid })),
]);

const ticketSchema = z
  .object({ id, complete: maybeNumber, invalid: flag, photoid: text.nullish() })
  .transform(({ id, complete, invalid, photoid }): Ticket => {
    if (complete === 1 && photoid) return { id, status: 'done', photoId: photoid };
    if (complete === 2) return { id, status: 'failed' };
    return { id, status: complete === 0 && !invalid ? 'working' : 'unknown' };
  });

/** All three flags, always: for one that is missing Flickr takes the account's default, which may be public. */
function privacyFlags(privacy: Privacy): Args {
  return {
    is_public: Number(privacy === 'public'),
    is_friend: Number(privacy === 'friends' || privacy === 'friends-family'),
    is_family: Number(privacy === 'family' || privacy === 'friends-family'),
  };
}

const scale = <T>(levels: readonly T[], level: T | null): number | undefined =>
  level === null ? undefined : levels.indexOf(level) + 1;

export class PhotoMethods extends Methods {
  async upload(fields: Fields, source: UploadSource, hooks: UploadHooks): Promise<UploadAnswer> {
    const args: Args = {
      async: 1,
      title: fields.title,
      description: fields.description || undefined,
      tags: tagString(fields.tags) || undefined,
      ...privacyFlags(fields.privacy),
      safety_level: scale(SAFETY_LEVELS, fields.safety),
      content_type: scale(CONTENT_TYPES, fields.contentType),
      hidden: scale([false, true], fields.hidden),
    };
    return parsePayload(uploadSchema, await this.wire.upload(args, source, hooks, this.options));
  }

  async checkTickets(tickets: readonly string[]): Promise<Ticket[]> {
    const schema = z.object({ uploader: wrappedList('ticket', ticketSchema) });
    return (await this.ask('photos.upload.checkTickets', { tickets: tickets.join(',') }, schema)).uploader;
  }

  /** The member's photostream, newest first, between two dates posted if they are given. */
  own(page: Paging, posted: Posted = {}): Promise<Page<FlickrPhoto>> {
    return this.ownPage('people.getPhotos', page, {
      min_upload_date: posted.from,
      max_upload_date: posted.to,
    });
  }

  async count(posted: Posted): Promise<number> {
    return (await this.own({ page: 1, size: 1 }, posted)).total;
  }

  /** The member's photos that are new or changed since a time, latest change first. */
  changedSince(unixSeconds: number, page: Paging): Promise<Page<FlickrPhoto>> {
    return this.page('photos.recentlyUpdated', page, { min_date: Math.max(1, unixSeconds) });
  }

  /** The member's photos with any of the machine tags. `namespace:predicate=` matches every value. */
  withMachineTags(tags: readonly string[], page: Paging): Promise<Page<FlickrPhoto>> {
    return this.ownPage('photos.search', page, { machine_tags: tags.join(','), machine_tag_mode: 'any' });
  }

  /** Null if the photo does not exist. */
  async info(photoId: string): Promise<PhotoInfo | null> {
    const answer = await this.ask(
      'photos.getInfo',
      { photo_id: photoId },
      z.object({ photo: photoInfoSchema }),
    ).catch(nullOnCode(1));
    return answer && answer.photo;
  }

  /** Both at once, as it is not known what Flickr does with one that is left out. */
  setMeta(photoId: string, title: string, description: string): Promise<void> {
    return this.tell('photos.setMeta', { photo_id: photoId, title, description });
  }

  addTags(photoId: string, tags: readonly string[]): Promise<void> {
    return this.tell('photos.addTags', { photo_id: photoId, tags: tagString(tags) });
  }

  async removeTag(tagId: string): Promise<void> {
    await this.tell('photos.removeTag', { tag_id: tagId }).catch(nullOnCode(1));
  }

  setPrivacy(photoId: string, privacy: Privacy): Promise<void> {
    return this.tell('photos.setPerms', { photo_id: photoId, ...privacyFlags(privacy) });
  }

  setDateTaken(photoId: string, taken: string): Promise<void> {
    return this.tell('photos.setDates', { photo_id: photoId, date_taken: taken, date_taken_granularity: 0 });
  }

  setDatePosted(photoId: string, unixSeconds: number): Promise<void> {
    return this.tell('photos.setDates', { photo_id: photoId, date_posted: unixSeconds });
  }

  /** `hidden` is 0 or 1 here, and 1 or 2 in an upload. */
  setSafety(photoId: string, safety: SafetyLevel | null, hidden: boolean | null): Promise<void> {
    return this.tell('photos.setSafetyLevel', {
      photo_id: photoId,
      safety_level: scale(SAFETY_LEVELS, safety),
      hidden: hidden === null ? undefined : Number(hidden),
    });
  }

  setContentType(photoId: string, contentType: ContentType): Promise<void> {
    return this.tell('photos.setContentType', {
      photo_id: photoId,
      content_type: scale(CONTENT_TYPES, contentType),
    });
  }

  setLicense(photoId: string, license: number): Promise<void> {
    return this.tell('photos.licenses.setLicense', { photo_id: photoId, license_id: license });
  }

  async setLocation(photoId: string, place: Place | null, accuracy: number | null): Promise<void> {
    if (place)
      await this.tell('photos.geo.setLocation', {
        photo_id: photoId,
        lat: place.lat.toFixed(6),
        lon: place.lon.toFixed(6),
        accuracy: accuracy ?? 16,
      });
    else await this.tell('photos.geo.removeLocation', { photo_id: photoId }).catch(nullOnCode(2));
  }

  setLocationPrivacy(photoId: string, privacy: LocationPrivacy): Promise<void> {
    const contacts = privacy === 'contacts';
    const flags = privacyFlags(contacts ? 'private' : privacy);
    return this.tell('photos.geo.setPerms', { photo_id: photoId, ...flags, is_contact: Number(contacts) });
  }

  /** Relative, so unsafe to repeat. */
  rotate(photoId: string, degrees: number): Promise<void> {
    return this.tell('photos.transform.rotate', { photo_id: photoId, degrees });
  }

  async delete(photoId: string): Promise<void> {
    await this.tell('photos.delete', { photo_id: photoId }).catch(nullOnCode(1));
  }

  private ownPage(method: string, page: Paging, args: Args): Promise<Page<FlickrPhoto>> {
    return this.page(method, page, { ...args, user_id: 'me', safe_search: 3 });
  }

  private async page(method: string, { page, size }: Paging, args: Args): Promise<Page<FlickrPhoto>> {
    const listing = { ...args, extras: LIST_EXTRAS, per_page: size, page };
    return (await this.ask(method, listing, z.object({ photos: photoPageSchema }))).photos;
  }
}
