import { isMorePublic, type ValueName } from '../../../shared/fields';
import { withoutTags } from '../../../shared/tags';
import { wantsChange } from '../../library/observe';
import { cached, fieldsOf, type RemotePhoto } from '../../library/photo';

/** Each kind of call, with the values that it sets. */
export const EDIT_VALUES = {
  location: ['location', 'accuracy'],
  locationPrivacy: ['locationPrivacy'],
  meta: ['title', 'description'],
  license: ['license'],
  taken: ['taken'],
  safety: ['safety', 'hidden'],
  contentType: ['contentType'],
  rotation: ['rotation'],
  // Removals come first, to make room under the limit.
  removeTags: [],
  addTags: [],
  spellTags: [],
  privacy: ['privacy'],
} as const satisfies Record<string, readonly ValueName[]>;
export type EditKind = keyof typeof EDIT_VALUES;

const EDIT_KINDS = Object.keys(EDIT_VALUES) as EditKind[];

/**
 * The calls that turn what Flickr holds into what was asked. A photo is closed before anything else
 * changes, and opened only after, so that nobody sees what they were not meant to.
 */
export const planEdits = cached((photo: RemotePhoto): EditKind[] => {
  const { pending, remote } = photo;
  const [wanted, held] = [fieldsOf(photo), remote.fields];
  const differs = (name: ValueName): boolean =>
    pending[name] !== undefined && wantsChange(name, wanted, held);
  const contested = (name: ValueName): boolean => !!remote.conflicts?.includes(name);
  const kinds = EDIT_KINDS.filter((kind) => {
    if (kind === 'addTags') return !!pending.addTags && withoutTags(pending.addTags, held.tags).length > 0;
    if (kind === 'removeTags') return !!pending.removeTags && withoutTags(held.tags, wanted.tags).length > 0;
    if (kind === 'spellTags') return !!pending.spellTags;
    if (kind === 'rotation' && remote.turning) return true;
    return EDIT_VALUES[kind].some(differs) && !EDIT_VALUES[kind].some(contested);
  });
  if (kinds.length < 2) return kinds;
  const first: EditKind[] =
    kinds.includes('privacy') && isMorePublic(held.privacy, wanted.privacy) ? ['privacy'] : [];
  // Who may see a location can be set only while there is one. If there is, that goes ahead of moving it.
  if (held.location && kinds.includes('locationPrivacy')) first.push('locationPrivacy');
  return [...new Set([...first, ...kinds])];
});

const REVEALING: readonly EditKind[] = ['location', 'locationPrivacy', 'meta', 'removeTags', 'safety'];

/** Opening a photo waits for whatever was to be taken out of sight first, also if that is stuck. */
export function opensTooSoon(photo: RemotePhoto): boolean {
  const kinds = planEdits(photo);
  const { fields, conflicts } = photo.remote;
  if (isMorePublic(fields.privacy, fieldsOf(photo).privacy)) return false;
  return !!conflicts || kinds.some((kind) => REVEALING.includes(kind));
}
