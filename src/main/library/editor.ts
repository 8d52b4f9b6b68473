import type { SortKey } from '../../shared/contract';
import { compactEdit, isEmptyEdit, type Edit } from '../../shared/edit';
import { UserError } from '../../shared/errors';
import type { Values } from '../../shared/fields';
import { count } from '../../shared/format';
import { tidyTag, uniqueTags } from '../../shared/tags';
import { millisToWallClock, wallClockToMillis } from '../../shared/wall-clock';
import { Emitter } from '../system/emitter';
import type { Change } from './changes';
import { photosInAlbum } from './album-changes';
import type { AnyChange, History, StepTaken } from './history';
import type { Rewrites } from './rewrites';
import type { Library } from './library';
import { fieldsOf, isCommitted, isListed, isUnsent, type Photo } from './photo';
import { move, reorder, sorted } from './ranking';
import { titleFromPattern } from './title-pattern';

const LABELS: Record<keyof Edit, string> = {
  title: 'Change title',
  description: 'Change description',
  location: 'Change location',
  accuracy: 'Change location accuracy',
  locationPrivacy: 'Change who sees the location',
  privacy: 'Change privacy',
  license: 'Change licence',
  safety: 'Change safety level',
  contentType: 'Change content type',
  hidden: 'Change hiding from search',
  taken: 'Change date taken',
  rotation: 'Rotate',
  addTags: 'Add tags',
  removeTags: 'Remove tags',
  spellTags: 'Rename tag',
  addAlbums: 'Add to album',
  removeAlbums: 'Remove from album',
};

/** Everything that the user does to photos. Each action is one step of the history. */
export class Editor {
  /** The user did something, as opposed to the outbox. */
  readonly acted = new Emitter();

  constructor(
    private readonly library: Library,
    readonly history: History,
  ) {}

  edit(ids: readonly number[], asked: Edit, gesture?: string): void {
    const edit = compactEdit({ ...asked, addTags: asked.addTags && uniqueTags(asked.addTags.map(tidyTag)) });
    if (isEmptyEdit(edit)) return;
    if (edit.addAlbums?.some((album) => !this.library.albums.get(album)))
      throw new UserError('That album no longer exists.');
    const [only, ...others] = Object.keys(edit) as (keyof Edit)[];
    // Noting the order lets an undo put photos back where they were in the album.
    const orders = (edit.removeAlbums ?? [])
      .flatMap((id) => this.library.albums.get(id) ?? [])
      .filter(({ flickrId }) => flickrId)
      .map((album) => ({
        album: album.id,
        set: { order: photosInAlbum(this.library, album).map(({ id }) => id) },
      }));
    const changes = [...new Set(ids)].map((id) => ({ id, edit }));
    this.perform(only && others.length === 0 ? LABELS[only] : 'Edit', [...orders, ...changes], gesture);
  }

  /** Returns the first few titles, as a preview. `{rank}` is the place in the list to upload, or among those given. */
  title(
    ids: readonly number[],
    pattern: string,
    gesture?: string,
    rankAmong: 'listed' | 'given' = 'listed',
  ): string[] {
    const listed = rankAmong === 'listed' && pattern.includes('{') ? this.library.listed() : [];
    const ranks = new Map(listed.map(({ id }, index) => [id, index + 1]));
    const titleOf = (photo: Photo, index: number): string =>
      titleFromPattern(pattern, photo, ranks.get(photo.id) ?? index + 1);
    this.each(LABELS.title, ids, (photo, index) => ({ edit: { title: titleOf(photo, index) } }), gesture);
    return this.library.some(ids.slice(0, 3)).map((photo) => fieldsOf(photo).title);
  }

  addToAlbum(ids: readonly number[], title: string): void {
    this.edit(ids, { addAlbums: [this.library.albums.named(title).id] });
  }

  rewrite(label: string, rewrites: Rewrites): void {
    this.perform(
      label,
      [...rewrites].map(([{ id }, edit]) => ({ id, edit: compactEdit(edit) })),
    );
  }

  /** Setting a value ends its conflict, so either choice is an edit and can be undone. */
  resolve(ids: readonly number[], keep: 'mine' | 'theirs'): void {
    this.each(keep === 'mine' ? 'Keep my change' : 'Take Flickr’s value', ids, (photo) => {
      if (!photo.remote?.conflicts) return {};
      const source = keep === 'mine' ? fieldsOf(photo) : photo.remote.fields;
      return { edit: Object.fromEntries(photo.remote.conflicts.map((name) => [name, source[name]])) };
    });
  }

  setGroup(ids: readonly number[], group: string, on: boolean): void {
    this.each(on ? 'Add to group' : 'Remove from group', ids, () => ({ groups: { [group]: on } }));
  }

  rate(ids: readonly number[], rating: number): void {
    this.each(rating < 0 ? 'Reject' : 'Rate', ids, () => ({ rating }));
  }

  rotate(ids: readonly number[], degrees: number): void {
    const stills = this.library
      .some(ids)
      .filter((photo) => photo.local?.file.kind !== 'video' && !photo.remote?.video);
    if (stills.length === 0 && ids.length > 0) throw new UserError('Videos cannot be rotated.');
    this.each(
      LABELS.rotation,
      stills.map(({ id }) => id),
      (photo) => ({
        edit: { rotation: ((fieldsOf(photo).rotation + degrees + 360) % 360) as Values['rotation'] },
      }),
    );
  }

  /** Photos without a date stay without. */
  shiftDates(ids: readonly number[], seconds: number): void {
    this.each('Shift dates', ids, (photo) => {
      const { taken } = fieldsOf(photo);
      if (!taken) return {};
      const shifted = wallClockToMillis(taken) + seconds * 1000;
      const year = new Date(shifted).getUTCFullYear();
      if (!(year >= 1000 && year <= 9999))
        throw new UserError('That shift would move a date out of the calendar.');
      return { edit: { taken: millisToWallClock(shifted) } };
    });
  }

  move(ids: readonly number[], before: number | null): void {
    this.perform('Move', move(this.library.listed(), new Set(ids), before));
  }

  sort(ids: readonly number[] | null, by: SortKey): void {
    const ranked = this.library.listed();
    const chosen = new Set(ids);
    this.perform(
      'Sort',
      reorder(ranked, sorted(ids ? ranked.filter(({ id }) => chosen.has(id)) : ranked, by)),
    );
  }

  /** Gives the photos' places among the drafts to the same photos in the order given. */
  arrange(ids: readonly number[]): void {
    this.perform('Sort', reorder(this.library.listed(), this.library.some(ids).filter(isListed)));
  }

  /** Only what has not reached Flickr can be taken back, so the rest stays and is named in an error. */
  remove(ids: readonly number[]): void {
    const sent = this.library.some(ids).filter((photo) => !isUnsent(photo));
    this.each('Remove', ids, () => ({ remove: true }));
    if (sent.length === 0) return;
    const where = sent.some(isCommitted) ? 'on the way to Flickr or there already' : 'on Flickr already';
    throw new UserError(
      `${count(sent.length, 'photo is', 'photos are')} ${where}, so ${sent.length === 1 ? 'it stays' : 'they stay'}.`,
    );
  }

  undo(): StepTaken | null {
    this.acted.emit();
    return this.history.undo();
  }

  redo(): StepTaken | null {
    this.acted.emit();
    return this.history.redo();
  }

  /** One step in which each photo gets a change of its own. */
  each(
    label: string,
    ids: readonly number[],
    changeFor: (photo: Photo, index: number) => Omit<Change, 'id'>,
    gesture?: string,
  ): void {
    const photos = this.library.some(new Set(ids));
    this.perform(
      label,
      photos.map((photo, index) => ({ id: photo.id, ...changeFor(photo, index) })),
      gesture,
    );
  }

  perform(label: string, changes: AnyChange[], gesture?: string): void {
    this.acted.emit();
    this.history.perform(label, this.withOriginals(changes), gesture);
  }

  /** A file that is in the batch twice goes up once, so an edit of the copy is made to the one that goes. */
  private withOriginals(changes: AnyChange[]): AnyChange[] {
    const passedOn = changes.flatMap((change): Change[] => {
      const upload =
        'id' in change && (change.edit || change.groups) ? this.library.get(change.id)?.upload : null;
      return upload?.stage === 'duplicate' ? [{ ...change, id: upload.of }] : [];
    });
    if (passedOn.length === 0) return changes;
    const named = new Set(changes.flatMap((change) => ('id' in change ? change.id : [])));
    return [...changes, ...passedOn.filter(({ id }) => !named.has(id) && named.add(id))];
  }
}
