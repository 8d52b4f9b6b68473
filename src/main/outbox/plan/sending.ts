import { compactEdit } from '../../../shared/edit';
import { samePlace, type Fields } from '../../../shared/fields';
import type { Settings } from '../../../shared/settings';
import { MAX_TAGS, withoutTags } from '../../../shared/tags';
import { zoneAt } from '../../../shared/zones';
import { isHashTag } from '../../library/hash-tag';
import {
  fieldsOf,
  isCommitted,
  type Commitment,
  type LocalPhoto,
  type Photo,
  type RemotePhoto,
} from '../../library/photo';
import type { Profile } from '../../library/records';
import type { OutgoingRequest } from '../../media/types';

/** What decides how a draft is sent. */
export interface SendRules {
  settings: Pick<Settings, 'hashTags' | 'withholdLocation' | 'maxEdge' | 'zones'>;
  profile: Pick<Profile, 'importsLocation' | 'limits'>;
}

export function withholdsLocation(photo: LocalPhoto, { settings }: SendRules): boolean {
  if (isCommitted(photo) && photo.local.withheld) return true;
  return settings.withholdLocation || zoneAt(settings.zones, fieldsOf(photo).location) !== undefined;
}

const COORDINATE_TAG = /^geo:(lat|lon|long|latitude|longitude)=/i;

/** Whether the position that came with the file must not leave the computer. */
function scrubsLocation(photo: LocalPhoto, rules: SendRules): boolean {
  const fields = fieldsOf(photo);
  const unchanged = fields.location !== null && samePlace(fields.location, photo.local.file.location);
  return (
    (photo.pending.location !== undefined && !unchanged) ||
    withholdsLocation(photo, rules) ||
    guardsLocation(fields)
  );
}

/**
 * A draft's fields as they go up. A hash tag that came with the file describes some other file, and
 * geotagging tools repeat the position in keywords.
 */
export function fieldsToSend(photo: LocalPhoto, rules: SendRules): Fields {
  const fields = fieldsOf(photo);
  return {
    ...fields,
    tags: fields.tags.filter(
      (tag) =>
        !isHashTag(tag) &&
        !(COORDINATE_TAG.test(tag) && !photo.pending.addTags?.includes(tag) && scrubsLocation(photo, rules)),
    ),
    location: withholdsLocation(photo, rules) ? null : fields.location,
  };
}

/**
 * Flickr takes who may see a location only after the location. Such a photo goes up private and without it,
 * and is opened last.
 */
function guardsLocation({ location, locationPrivacy }: Fields): boolean {
  return location !== null && (locationPrivacy ?? 'public') !== 'public';
}

/** The hash tag gives way to the user's own 75th. */
export function isMarked(photo: LocalPhoto, rules: SendRules): boolean {
  return rules.settings.hashTags && fieldsOf(photo).tags.length < MAX_TAGS;
}

/** An unmarked upload is known only by its title, so no second one with that title leaves until its id is known. */
export function titleInDoubt(photos: readonly Photo[], title: string): boolean {
  return photos.filter(isCommitted).some(({ upload }) => !upload.marked && upload.sent.title === title);
}

export function outgoingRequest(photo: LocalPhoto, rules: SendRules): OutgoingRequest {
  const { file } = photo.local;
  const { title, description, tags, location, taken, rotation } = fieldsToSend(photo, rules);
  return {
    file,
    title,
    description,
    tags,
    location,
    taken: taken === file.taken ? null : taken,
    scrubLocation: scrubsLocation(photo, rules),
    rotation,
    maxEdge: rules.settings.maxEdge,
  };
}

/** What Flickr should hold straight after the upload. Reading back corrects a wrong guess. */
export function expectedAfterUpload(photo: LocalPhoto, rules: SendRules): Fields {
  const fields = fieldsToSend(photo, rules);
  const { file } = photo.local;
  const readsFile = file.kind === 'photo';
  const imported = readsFile && rules.profile.importsLocation && samePlace(fields.location, file.location);
  return {
    ...fields,
    privacy: guardsLocation(fields) ? 'private' : fields.privacy,
    location: imported && !guardsLocation(fields) ? fields.location : null,
    taken: readsFile && fields.taken === file.taken ? fields.taken : null,
    accuracy: null,
    locationPrivacy: null,
    license: null,
    albums: [],
  };
}

/**
 * The photo once Flickr has it. All that the draft showed becomes a pending change, to be checked by reading
 * back. A location that only the file gave is asked for only if the account imports those.
 */
export function uploaded(
  photo: LocalPhoto,
  { sent }: Pick<Commitment, 'sent'>,
  flickrId: string,
  rules: SendRules,
): RemotePhoto {
  const { tags, albums, location, ...values } = fieldsToSend(photo, rules);
  const asksForLocation =
    photo.pending.location !== undefined ||
    withholdsLocation(photo, rules) ||
    (location && (rules.profile.importsLocation || values.locationPrivacy));
  const pending = compactEdit({
    ...values,
    location: asksForLocation ? location : undefined,
    addTags: tags,
    removeTags: withoutTags([...(photo.pending.removeTags ?? []), ...sent.tags], tags),
    addAlbums: albums,
  });
  const { file, hash } = photo.local;
  const remote = {
    id: flickrId,
    secret: '',
    server: '',
    posted: null,
    updated: 0,
    video: file.kind === 'video',
    aspect: null,
    fields: sent,
    hash,
    confirmed: false,
    guessed: true,
    turning: null,
  };
  return { ...photo, remote, pending, upload: { stage: 'sent' }, refused: {} };
}

export function refusing(photo: Photo, kind: string, reason: string): Photo {
  return { ...photo, refused: { ...photo.refused, [kind]: reason } };
}
