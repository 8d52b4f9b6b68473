import { compactEdit, type Edit } from '../../shared/edit';
import { BLANK_FIELDS, sameValue, VALUE_NAMES, type Fields, type ValueName } from '../../shared/fields';
import { cleanTag, withoutTags } from '../../shared/tags';
import type { FlickrPhoto } from '../flickr/photo-schemas';
import { sameText } from '../flickr/text';
import { hashIn, isHashTag } from './hash-tag';
import { fieldsOf, type Remote, type RemotePhoto } from './photo';

/** Values that cannot be cleared on Flickr, so that asking for null asks for nothing. */
const ONLY_SET: readonly ValueName[] = [
  'accuracy',
  'locationPrivacy',
  'license',
  'safety',
  'contentType',
  'hidden',
  'taken',
];

export function wantsChange(name: ValueName, wanted: Fields, held: Fields): boolean {
  if (!wanted.location && (name === 'accuracy' || name === 'locationPrivacy')) return false;
  return !sameValue(name, wanted, held) && !(wanted[name] === null && ONLY_SET.includes(name));
}

/**
 * What Flickr holds, in the user's terms. Lists give tags without their spelling and text comes back
 * escaped, so what was asked or known before is kept wherever it amounts to the same.
 */
export function remoteFrom(
  seen: FlickrPhoto,
  known: Remote | null,
  asked: Fields = known?.fields ?? BLANK_FIELDS,
): Remote {
  const held = known?.fields ?? BLANK_FIELDS;
  const spellings = new Map([...held.tags, ...asked.tags].map((tag) => [cleanTag(tag), tag]));
  return {
    id: seen.id,
    secret: seen.secret,
    server: seen.server,
    posted: seen.posted,
    video: seen.video,
    aspect: seen.aspect ?? known?.aspect ?? null,
    hash: hashIn(seen.tags) ?? known?.hash ?? null,
    confirmed: true,
    turning: known?.turning ?? null,
    fields: {
      // Content type, hiding, rotation and albums are not in the answer.
      ...held,
      title: sameText(asked.title, seen.title) ? asked.title : seen.title,
      description: sameText(asked.description, seen.description) ? asked.description : seen.description,
      tags: seen.tags.filter((tag) => !isHashTag(tag)).map((tag) => spellings.get(cleanTag(tag)) ?? tag),
      location: seen.location,
      accuracy: seen.accuracy,
      locationPrivacy: seen.locationPrivacy,
      privacy: seen.privacy,
      license: seen.license ?? held.license,
      // The scale on which safety is read is unconfirmed, so it never contradicts what Flickr agreed to.
      safety: held.safety ?? (asked.safety ? null : seen.safety),
      taken: seen.taken,
    },
  };
}

/** Takes in what Flickr holds, and drops the pending changes that it already fulfils. */
export function observed(photo: RemotePhoto, seen: FlickrPhoto): RemotePhoto {
  const wanted = fieldsOf(photo);
  const remote = remoteFrom(seen, photo.remote, wanted);
  const held = remote.fields;
  const { addTags = [], removeTags = [] } = photo.pending;
  const pending: Edit = {
    ...photo.pending,
    addTags: withoutTags(addTags, seen.tags),
    removeTags: withoutTags(removeTags, withoutTags(removeTags, held.tags)),
  };
  for (const name of VALUE_NAMES) if (!wantsChange(name, wanted, held)) pending[name] = undefined;
  if (remote.turning) pending.rotation = wanted.rotation;
  return { ...photo, remote, pending: compactEdit(pending) };
}
