import { formatCoordinates } from '../../shared/coordinates';
import type { Fields, ValueName } from '../../shared/fields';
import { LICENSES, PRIVACY_LABELS } from '../../shared/labels';
import { withoutTags } from '../../shared/tags';
import { fieldsOf, type Photo, type RemotePhoto } from '../library/photo';
import type { EditKind } from './plan/edits';

export const EDIT_NAMES: Record<EditKind, string> = {
  location: 'location',
  locationPrivacy: 'location privacy',
  meta: 'title and description',
  license: 'licence',
  taken: 'date taken',
  safety: 'safety level',
  contentType: 'content type',
  rotation: 'rotation',
  removeTags: 'tags',
  addTags: 'tags',
  spellTags: 'tags',
  privacy: 'privacy',
};

const quote = (text: string): string => `“${text.length > 80 ? `${text.slice(0, 80)}…` : text}”`;

/** For the receipt: how Flickr differs from what was asked, after it agreed to the change more than once. */
export function describeDifference(photo: RemotePhoto, kind: EditKind): string {
  const [wanted, held] = [fieldsOf(photo), photo.remote.fields];
  if (kind === 'addTags')
    return `Flickr accepts but does not keep the tags ${withoutTags(wanted.tags, held.tags).map(quote).join(', ')}.`;
  if (kind === 'removeTags')
    return `Flickr still has the tags ${withoutTags(held.tags, wanted.tags).map(quote).join(', ')} after removing them.`;
  if (kind === 'spellTags') return 'Flickr does not keep the new spelling of a tag.';
  const name = kind !== 'meta' ? kind : wanted.title === held.title ? 'description' : 'title';
  return `Flickr accepts the ${nameOfValue(name)} ${quote(showValue(name, wanted))} but keeps ${quote(showValue(name, held))}.`;
}

export function describeConflicts(photo: Photo): string[] {
  const { remote } = photo;
  if (!remote?.conflicts) return [];
  return remote.conflicts.map(
    (name) =>
      `Its ${nameOfValue(name)} is ${quote(showValue(name, remote.fields))} there, and ${quote(showValue(name, fieldsOf(photo)))} here.`,
  );
}

export function nameOfValue(name: ValueName): string {
  return name in EDIT_NAMES ? EDIT_NAMES[name as EditKind] : name;
}

export function showValue(name: ValueName, fields: Fields): string {
  if (name === 'location') return fields.location ? formatCoordinates(fields.location) : 'none';
  if (name === 'privacy') return PRIVACY_LABELS[fields.privacy];
  if (name === 'license')
    return LICENSES.find(({ id }) => id === fields.license)?.name ?? String(fields.license);
  return String(fields[name] ?? 'none');
}
