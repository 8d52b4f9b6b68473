import { compactEdit } from '../../../shared/edit';
import { UserError } from '../../../shared/errors';
import type { Fields, ValueName, Values } from '../../../shared/fields';
import { zoneAt } from '../../../shared/zones';
import { cleanTag, MAX_TAGS, uniqueTags, withoutTags } from '../../../shared/tags';
import { FlickrError, hasCode } from '../../flickr/errors';
import type { PhotoInfo } from '../../flickr/photo-schemas';
import { withTextEscaped } from '../../flickr/text';
import { isHashTag } from '../../library/hash-tag';
import { fieldsOf, type Remote, type RemotePhoto } from '../../library/photo';
import { GONE } from '../../library/sync/absorb';
import { EDIT_VALUES, type EditKind } from '../plan/edits';
import { LIST_LAG, type StepContext, type StepResult } from './context';

const FAMILIAR_KEPT = 20;
const SHOULD_SHOW = { mustBeSeen: true };

/** Makes one call. Its pending change stays until Flickr is read back, so a lost answer only repeats it. */
export async function edit(context: StepContext, photo: RemotePhoto, kind: EditKind): Promise<StepResult> {
  // A changed photo might not be recognised as the upload, so its id is saved first.
  if (photo.remote.posted === null) await context.library.flush();
  const wanted = fieldsOf(photo);
  if (kind === 'addTags') await addTags(context, photo, withoutTags(wanted.tags, photo.remote.fields.tags));
  else if (kind === 'removeTags')
    await removeTags(context, photo, withoutTags(photo.remote.fields.tags, wanted.tags));
  else if (kind === 'spellTags') await spellTags(context, photo);
  else if (kind === 'rotation') await rotate(context, photo, wanted.rotation);
  else await sendValues(context, photo, kind);
}

type ValueKind = Exclude<EditKind, 'addTags' | 'removeTags' | 'spellTags' | 'rotation'>;

async function sendValues(context: StepContext, photo: RemotePhoto, kind: ValueKind): Promise<void> {
  const { remote, pending } = photo;
  // The two share a call, and the one that was not asked for may be out of date here.
  const wanted = { ...fieldsOf(photo), safety: pending.safety ?? null, hidden: pending.hidden ?? null };
  const zone = kind === 'location' && zoneAt(context.rules().settings.zones, wanted.location);
  if (zone) throw new UserError(`It lies in the private zone “${zone.name}”.`);
  const asked = EDIT_VALUES[kind].filter((name) => wanted[name] !== null || name === 'location');
  const pick = (valueOf: (name: ValueName) => unknown): Partial<Values> =>
    Object.fromEntries(asked.map((name) => [name, valueOf(name)]));
  const values = pick((name) => wanted[name]);
  // What Flickr does not report is saved as unknown first, so that a lost answer leaves no false record.
  const unreported = kind === 'safety' || kind === 'contentType';
  if (unreported) agreed(context, photo, () => pick(() => null));
  else if (!remote.guessed) {
    const familiar = [
      ...(remote.familiar ?? []).slice(-FAMILIAR_KEPT),
      pick((name) => remote.fields[name]),
      values,
    ];
    agreed(context, photo, () => ({}), { familiar, ...SHOULD_SHOW });
  }
  if (unreported || !remote.guessed) await context.library.flush();
  try {
    await setValues(context, photo, kind, wanted);
  } catch (error) {
    const doubt = { until: context.clock.now() + LIST_LAG, values: { ...remote.doubt?.values, ...values } };
    if (error instanceof FlickrError && error.outcomeUnknown && !unreported)
      agreed(context, photo, () => ({}), { doubt });
    throw error;
  }
  agreed(context, photo, () => values, unreported ? {} : SHOULD_SHOW);
}

async function setValues(
  context: StepContext,
  photo: RemotePhoto,
  kind: ValueKind,
  wanted: Fields,
): Promise<void> {
  const { photos } = context.api;
  const { id } = photo.remote;
  switch (kind) {
    case 'meta': {
      // New text goes as typed at first, as what Flickr makes of stray angle brackets is unconfirmed.
      const escapes =
        context.memory.roundsOf(`mend:${photo.id}`) > 0 ||
        photo.remote.fields.description === wanted.description;
      return photos.setMeta(
        id,
        wanted.title,
        escapes ? withTextEscaped(wanted.description) : wanted.description,
      );
    }
    case 'location':
      return photos.setLocation(id, wanted.location, wanted.accuracy);
    case 'locationPrivacy':
      return wanted.locationPrivacy === null
        ? undefined
        : photos.setLocationPrivacy(id, wanted.locationPrivacy);
    case 'privacy':
      return photos.setPrivacy(id, wanted.privacy);
    case 'license':
      return wanted.license === null ? undefined : photos.setLicense(id, wanted.license);
    case 'taken':
      return wanted.taken === null ? undefined : photos.setDateTaken(id, wanted.taken);
    case 'safety':
      return photos.setSafety(id, wanted.safety, wanted.hidden);
    case 'contentType':
      return wanted.contentType === null ? undefined : photos.setContentType(id, wanted.contentType);
  }
}

function agreed(
  { library }: StepContext,
  photo: RemotePhoto,
  change: (held: Fields) => Partial<Fields>,
  more?: Partial<Remote>,
): void {
  library.updateRemote(photo.id, ({ remote, ...current }) => ({
    ...current,
    remote: { ...remote, ...more, confirmed: false, fields: { ...remote.fields, ...change(remote.fields) } },
  }));
}

async function addTags(context: StepContext, photo: RemotePhoto, asked: string[]): Promise<void> {
  const tags = asked.map(
    (tag) => (Object.hasOwn(photo.remote.spellings ?? {}, tag) && photo.remote.spellings?.[tag]) || tag,
  );
  const { photos } = context.api;
  try {
    await photos.addTags(photo.remote.id, tags);
  } catch (error) {
    if (!hasCode(error, 2)) throw error;
    const { tagIds, tags: held } = await infoOf(context, photo);
    const marker = tagIds.find(({ raw }) => isHashTag(raw));
    const total = uniqueTags([...held, ...tags]).length - Number(!!marker);
    if (!marker && total <= MAX_TAGS) throw error;
    if (!marker || total > MAX_TAGS)
      throw new UserError(`That would make ${total} tags, and Flickr takes ${MAX_TAGS}.`);
    // The hash tag gives way to the user's own 75th.
    await photos.removeTag(marker.id);
    await photos.addTags(photo.remote.id, tags);
  }
  agreed(context, photo, (held) => ({ tags: uniqueTags([...held.tags, ...tags]) }), SHOULD_SHOW);
}

/** One by one, by their ids. Replacing the whole list would wipe what was added elsewhere. */
async function removeTags(context: StepContext, photo: RemotePhoto, tags: string[]): Promise<void> {
  const { tagIds } = await infoOf(context, photo);
  const spellings = { ...photo.remote.spellings };
  for (const tag of tags) {
    for (const { id, raw } of tagIds.filter((held) => cleanTag(held.raw) === cleanTag(tag))) {
      if (raw !== tag)
        agreed(context, photo, () => ({}), { spellings: Object.assign(spellings, { [tag]: raw }) });
      await context.api.photos.removeTag(id);
    }
  }
  agreed(context, photo, (held) => ({ tags: withoutTags(held.tags, tags) }), SHOULD_SHOW);
}

/** Flickr changes a spelling only by taking the tag off and on again. Repeating this mends a half-done one. */
async function spellTags(context: StepContext, photo: RemotePhoto): Promise<void> {
  const { photos } = context.api;
  const { spellTags = [] } = photo.pending;
  const { tagIds, tags } = await infoOf(context, photo);
  const wrong = spellTags.filter((tag) => !tags.includes(tag));
  for (const { id, raw } of tagIds) if (withoutTags([raw], wrong).length === 0) await photos.removeTag(id);
  if (wrong.length > 0) await photos.addTags(photo.remote.id, wrong);
  agreed(
    context,
    photo,
    (held) => ({ tags: uniqueTags([...withoutTags(held.tags, spellTags), ...spellTags]) }),
    wrong.length > 0 ? SHOULD_SHOW : {},
  );
  context.library.update(photo.id, (current) => ({
    ...current,
    pending: compactEdit({
      ...current.pending,
      spellTags: current.pending.spellTags?.filter((tag) => !spellTags.includes(tag)),
    }),
  }));
}

/** Rotation adds up, so Flickr's angle is saved first: after a lost answer it tells whether the turn was made. */
async function rotate(context: StepContext, photo: RemotePhoto, to: Fields['rotation']): Promise<void> {
  const { turning, fields, id } = photo.remote;
  const { rotation: angle } = await infoOf(context, photo);
  if (turning)
    return agreed(context, photo, () => (angle === turning.from ? {} : { rotation: turning.to }), {
      turning: null,
    });
  agreed(context, photo, () => ({}), { turning: { from: angle, to } });
  await context.library.flush();
  context.passPointOfNoReturn();
  await context.api.photos.rotate(id, (to - fields.rotation + 360) % 360);
  agreed(context, photo, () => ({ rotation: to }), { turning: null });
}

async function infoOf({ api }: StepContext, photo: RemotePhoto): Promise<PhotoInfo> {
  const info = await api.photos.info(photo.remote.id);
  if (!info) throw new UserError(GONE);
  return info;
}
