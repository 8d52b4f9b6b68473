import { bit, text, type Payload } from '../core/answer';
import { originalExtension } from '../core/formats';
import { ME, ownerOf } from '../core/members';
import { isReady } from '../core/photos';
import { privacyFlags } from '../core/privacy';
import { offersOriginal, originalSize, SERVER, sizesOf } from '../core/sizes';
import type { Photo, Tag } from '../core/state';
import { isMachineTag } from '../core/tags';
import type { Call } from './call';
import { pageOf, type PageLimits } from './paging';

type Extra = (photo: Photo, call: Call) => Payload;

const EXTRAS = new Map<string, Extra>(
  Object.entries({
    description: (photo) => ({ description: text(photo.description) }),
    license: (photo) => ({ license: String(photo.license) }),
    safety_level: (photo) => ({ safety_level: String(photo.safetyLevel - 1) }),
    tags: (photo) => ({ tags: cleanForms(photo.tags) }),
    machine_tags: (photo) => ({ machine_tags: cleanForms(photo.tags.filter(isMachineTag)) }),
    views: (photo) => ({ views: String(photo.views) }),
    count_views: (photo) => ({ count_views: String(photo.views) }),
    count_comments: () => ({ count_comments: '0' }),
    date_upload: (photo) => ({ dateupload: String(photo.posted) }),
    last_update: (photo) => ({ lastupdate: String(photo.updated) }),
    date_taken: (photo) => ({
      datetaken: photo.taken,
      datetakengranularity: photo.takenGranularity,
      datetakenunknown: String(bit(photo.takenUnknown)),
    }),
    owner_name: (photo) => ({ ownername: ownerOf(photo).username }),
    realname: (photo) => ({ realname: ownerOf(photo).username }),
    path_alias: (photo) => ({ pathalias: ownerOf(photo).pathAlias }),
    icon_server: () => ({ iconserver: '0', iconfarm: 0 }),
    original_format: originalFormat,
    o_dims: originalDimensions,
    geo: geoFields,
    media: (photo, { world }) => ({
      media: photo.media,
      media_status: isReady(world, photo) ? 'ready' : 'processing',
    }),
  } satisfies Record<string, Extra>),
);

/** The usual `photos` answer. `more` adds the fields that are special to one method. */
export function photoList(
  call: Call,
  photos: Photo[],
  limits?: PageLimits,
  more?: (photo: Photo) => Payload,
): { photos: Payload } {
  const { items, ...counts } = pageOf(call, photos, limits);
  const photo = items.map((item) => ({ ...listItem(call, item), owner: item.owner, ...more?.(item) }));
  return { photos: { ...counts, photo } };
}

export function listItem(call: Call, photo: Photo): Payload {
  const { id, secret, title } = photo;
  return {
    id,
    secret,
    ...SERVER,
    title,
    ...privacyFlags(photo.privacy),
    ...extras(call, photo, call.args.extras),
  };
}

export function extras(call: Call, photo: Photo, written = ''): Payload {
  const names = written.split(',').map((name) => name.trim());
  const fields: Payload = {};
  for (const name of names) Object.assign(fields, EXTRAS.get(name)?.(photo, call));
  if (!written.includes('url_')) return fields;
  for (const { extra, path, width, height } of sizesOf(call.world, photo)) {
    if (!names.includes(`url_${extra}`)) continue;
    fields[`url_${extra}`] = call.world.origin + path;
    fields[`height_${extra}`] = height;
    fields[`width_${extra}`] = width;
  }
  return fields;
}

export function originalFormat(photo: Photo, call: Call): Payload {
  if (!offersOriginal(call.world, photo)) return {};
  return { originalsecret: photo.originalSecret, originalformat: originalExtension(photo.file.format) };
}

export function visibleLocation(call: Call, photo: Photo): Photo['location'] {
  return call.owns(photo) || photo.geoPrivacy.isPublic ? photo.location : null;
}

function originalDimensions(photo: Photo, call: Call): Payload {
  if (photo.owner === ME.nsid && !call.world.behaviour.pro) return {};
  const { width, height } = originalSize(photo);
  return { o_width: String(width), o_height: String(height) };
}

/** No location is the number 0; a real one is text. */
function geoFields(photo: Photo, call: Call): Payload {
  const location = visibleLocation(call, photo);
  if (!location) return { latitude: 0, longitude: 0, accuracy: 0, context: 0 };
  const { isPublic, isContact, isFriend, isFamily } = photo.geoPrivacy;
  return {
    latitude: location.lat.toFixed(6),
    longitude: location.lon.toFixed(6),
    accuracy: String(location.accuracy),
    context: location.context,
    place_id: '',
    woeid: '',
    geo_is_public: bit(isPublic),
    geo_is_contact: bit(isContact),
    geo_is_friend: bit(isFriend),
    geo_is_family: bit(isFamily),
  };
}

function cleanForms(tags: Tag[]): string {
  return tags.map((tag) => tag.clean).join(' ');
}
