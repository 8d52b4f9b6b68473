import { compactEdit, isEmptyEdit, type Edit } from '../../shared/edit';
import {
  BLANK_FIELDS,
  sameValue,
  VALUE_NAMES,
  type Fields,
  type ValueName,
  type Values,
} from '../../shared/fields';
import { cleanTag, withoutTags } from '../../shared/tags';
import type { FlickrPhoto } from '../flickr/photo-schemas';
import { sameText, sameWords } from '../flickr/text';
import { hashIn, isHashTag } from './hash-tag';
import { fieldsOf, hasPending, type Remote, type RemotePhoto } from './photo';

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

const CONTESTABLE: readonly ValueName[] = ['title', 'description', 'location', 'privacy', 'license', 'taken'];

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
  const spellings = new Map([...asked.tags, ...held.tags].map((tag) => [cleanTag(tag), tag]));
  // Flickr tidies markup, so text that we wrote, or that has not changed since, is compared without it.
  const ours = !!known && (known.guessed || known.mustBeSeen || seen.updated <= known.updated);
  const text = (name: 'title' | 'description'): string => {
    if (sameText(asked[name], seen[name])) return asked[name];
    return ours && sameWords(held[name], seen[name]) ? held[name] : seen[name];
  };
  return {
    id: seen.id,
    secret: seen.secret,
    server: seen.server,
    posted: seen.posted,
    updated: seen.updated,
    video: seen.video,
    aspect: seen.aspect ?? known?.aspect ?? null,
    hash: hashIn(seen.tags) ?? known?.hash ?? null,
    confirmed: true,
    spellings: known?.spellings,
    guessed: known?.guessed,
    doubt: known?.doubt,
    turning: known?.turning ?? null,
    fields: {
      // Content type, hiding, rotation and albums are not in the answer.
      ...held,
      title: text('title'),
      description: text('description'),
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
  const remote = remoteFrom(seen, photo.remote, fieldsOf(photo));
  if (photo.pending.safety === undefined) remote.fields.safety = seen.safety ?? remote.fields.safety;
  const conflicts = conflictsOf(photo, remote.fields);
  return settled({
    ...photo,
    remote: {
      ...remote,
      familiar: photo.remote.familiar,
      conflicts: conflicts.length > 0 ? conflicts : undefined,
    },
  });
}

/** For a photo that is known to hold what its record says. */
export function settled(photo: RemotePhoto): RemotePhoto {
  const { remote } = photo;
  const [wanted, held] = [fieldsOf(photo), remote.fields];
  const { addTags = [], removeTags = [] } = photo.pending;
  const remaining: Edit = {
    ...photo.pending,
    addTags: withoutTags(addTags, held.tags),
    removeTags: withoutTags(removeTags, withoutTags(removeTags, held.tags)),
  };
  for (const name of VALUE_NAMES) if (!wantsChange(name, wanted, held)) remaining[name] = undefined;
  if (remote.turning) remaining.rotation = wanted.rotation;
  const pending = compactEdit(remaining);
  const fulfilled = isEmptyEdit(compactEdit({ ...pending, addAlbums: [], removeAlbums: [] }));
  return {
    ...photo,
    pending,
    remote: {
      ...remote,
      confirmed: true,
      mustBeSeen: undefined,
      guessed: fulfilled ? undefined : remote.guessed,
      familiar: isEmptyEdit(pending) && !remote.doubt ? undefined : remote.familiar,
    },
  };
}

/** Pending values for which Flickr now has something that nobody here put there. */
function conflictsOf(photo: RemotePhoto, held: Fields): ValueName[] {
  if (photo.remote.guessed || !hasPending(photo)) return [];
  const { fields: before, familiar = [], conflicts = [] } = photo.remote;
  const isHeld = (name: ValueName, values: Partial<Values>): boolean => {
    const value = values[name];
    if (value === undefined) return false;
    return name === 'title' || name === 'description'
      ? sameWords(String(value), held[name])
      : sameValue(name, { ...held, ...values }, held);
  };
  return CONTESTABLE.filter((name) => {
    if (photo.pending[name] === undefined || !wantsChange(name, fieldsOf(photo), held)) return false;
    return conflicts.includes(name) || ![before, ...familiar].some((values) => isHeld(name, values));
  });
}
