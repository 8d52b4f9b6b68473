import { z } from 'zod';
import {
  SAFETY_LEVELS,
  type LocationPrivacy,
  type Place,
  type Privacy,
  type SafetyLevel,
} from '../../shared/fields';
import { flag, id, list, maybeNumber, number, text, wrappedList } from './drift';
import { descriptionAsTyped } from './text';

/** A photo as Flickr describes it, in a list or by itself. */
export interface FlickrPhoto {
  id: string;
  secret: string;
  server: string;
  title: string;
  description: string;
  /** Clean forms from a list, and raw ones from `getInfo`. */
  tags: string[];
  location: Place | null;
  accuracy: number | null;
  locationPrivacy: LocationPrivacy | null;
  privacy: Privacy;
  license: number | null;
  safety: SafetyLevel | null;
  taken: string | null;
  /** Unix seconds. */
  posted: number;
  /** When it last changed, in Unix seconds. */
  updated: number;
  video: boolean;
  /** Width over height, if the answer tells. */
  aspect: number | null;
}

export interface PhotoInfo extends FlickrPhoto {
  /** The long ids, which are what `removeTag` takes. */
  tagIds: { id: string; raw: string }[];
  rotation: number;
}

export interface Page<Item> {
  items: Item[];
  pages: number;
  total: number;
}

export const LIST_EXTRAS =
  'description,license,date_upload,last_update,date_taken,geo,tags,machine_tags,media,safety_level,url_m';

const visibility = { ispublic: flag, isfriend: flag, isfamily: flag };
const position = { latitude: maybeNumber, longitude: maybeNumber, accuracy: maybeNumber };
const common = {
  id,
  secret: text.default(''),
  server: text.default(''),
  title: text.default(''),
  description: text.default('').transform(descriptionAsTyped),
  license: maybeNumber,
  safety_level: maybeNumber,
  media: text.default('photo'),
};

function privacyOf(flags: Record<keyof typeof visibility, boolean>): Privacy {
  if (flags.ispublic) return 'public';
  if (flags.isfriend) return flags.isfamily ? 'friends-family' : 'friends';
  return flags.isfamily ? 'family' : 'private';
}

type Located = Pick<FlickrPhoto, 'location' | 'accuracy' | 'locationPrivacy'>;
const NOWHERE: Located = { location: null, accuracy: null, locationPrivacy: null };

function locatedBy(
  { latitude, longitude, accuracy }: Record<keyof typeof position, number | null>,
  viewers: Record<keyof typeof visibility | 'iscontact', boolean> | undefined,
): Located {
  if (latitude === null || longitude === null || (latitude === 0 && longitude === 0)) return NOWHERE;
  if (Math.abs(latitude) > 90 || Math.abs(longitude) > 180) return NOWHERE;
  return {
    location: { lat: latitude, lon: longitude },
    accuracy: accuracy !== null && accuracy >= 1 && accuracy <= 16 ? Math.round(accuracy) : null,
    locationPrivacy: !viewers
      ? null
      : viewers.iscontact && !viewers.ispublic
        ? 'contacts'
        : privacyOf(viewers),
  };
}

/** An unknown date taken is filled in all the same, usually with the time of upload. */
function takenOf(date: string, unknown: boolean): string | null {
  return !unknown && /^[1-9]\d{3}-\d\d-\d\d \d\d:\d\d:\d\d$/.test(date) ? date : null;
}

function commonOf({
  safety_level,
  media,
  ...photo
}: z.output<z.ZodObject<typeof common>>): Omit<
  FlickrPhoto,
  keyof Located | 'tags' | 'privacy' | 'taken' | 'posted' | 'updated' | 'aspect'
> {
  const { id, secret, server, title, description, license } = photo;
  // Safety is written as 1 to 3 and read as 0 to 2.
  return {
    id,
    secret,
    server,
    title,
    description,
    license,
    safety: SAFETY_LEVELS[safety_level ?? -1] ?? null,
    video: media === 'video',
  };
}

export const listedPhotoSchema = z
  .object({
    ...common,
    ...visibility,
    ...position,
    tags: text.default(''),
    machine_tags: text.default(''),
    geo_is_public: flag,
    geo_is_contact: flag,
    geo_is_friend: flag,
    geo_is_family: flag,
    lastupdate: maybeNumber,
    dateupload: maybeNumber,
    datetaken: text.default(''),
    datetakenunknown: flag,
    width_m: maybeNumber,
    height_m: maybeNumber,
  })
  .transform((photo): FlickrPhoto => ({
    ...commonOf(photo),
    tags: [...new Set(`${photo.tags} ${photo.machine_tags}`.split(' ').filter(Boolean))],
    ...locatedBy(photo, {
      ispublic: photo.geo_is_public,
      iscontact: photo.geo_is_contact,
      isfriend: photo.geo_is_friend,
      isfamily: photo.geo_is_family,
    }),
    privacy: privacyOf(photo),
    taken: takenOf(photo.datetaken, photo.datetakenunknown),
    posted: photo.dateupload ?? 0,
    updated: photo.lastupdate ?? 0,
    aspect: photo.width_m && photo.height_m ? photo.width_m / photo.height_m : null,
  }));

export const photoPageSchema = z
  .object({ pages: number, total: number, photo: list(listedPhotoSchema) })
  .transform(({ photo, pages, total }): Page<FlickrPhoto> => ({ items: photo, pages, total }));

export const photoInfoSchema = z
  .object({
    ...common,
    rotation: maybeNumber,
    visibility: z.object(visibility),
    dates: z.object({ posted: number, taken: text.default(''), takenunknown: flag, lastupdate: maybeNumber }),
    geoperms: z.object({ ...visibility, iscontact: flag }).optional(),
    tags: wrappedList('tag', z.object({ id, raw: text })),
    location: z.object(position).optional(),
  })
  .transform((photo): PhotoInfo => ({
    ...commonOf(photo),
    tags: photo.tags.map(({ raw }) => raw).filter(Boolean),
    tagIds: photo.tags,
    ...(photo.location ? locatedBy(photo.location, photo.geoperms) : NOWHERE),
    privacy: privacyOf(photo.visibility),
    taken: takenOf(photo.dates.taken, photo.dates.takenunknown),
    posted: photo.dates.posted,
    updated: photo.dates.lastupdate ?? 0,
    aspect: null,
    rotation: photo.rotation ?? 0,
  }));
