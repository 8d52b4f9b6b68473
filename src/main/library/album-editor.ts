import type { SortKey } from '../../shared/contract';
import { UserError } from '../../shared/errors';
import { photosInAlbum } from './album-changes';
import { tidyTitle } from './albums';
import type { Editor } from './editor';
import type { Library } from './library';
import { fieldsOf, type Photo } from './photo';
import { moved, sorted, withPlacesOf } from './ranking';
import type { Album } from './records';

/** What the user does to albums themselves. All but deleting are steps of the history. */
export class AlbumEditor {
  constructor(
    private readonly library: Library,
    private readonly editor: Editor,
  ) {}

  /** Flickr cannot hold an empty album, so it is made there with its first photo. */
  create(title: string): number {
    const { id } = this.library.albums.named(title);
    this.editor.perform('New album', [{ album: id, set: { kept: true } }]);
    return id;
  }

  describe(
    id: number,
    { title, description }: { title?: string; description?: string },
    gesture?: string,
  ): void {
    const set = {
      ...(title !== undefined && { title: tidyTitle(title) }),
      ...(description !== undefined && { description }),
    };
    this.editor.perform(
      title === undefined ? 'Describe album' : 'Rename album',
      [{ album: this.existing(id).id, set }],
      gesture,
    );
  }

  setCover(id: number, cover: number): void {
    const photo = this.library.get(cover);
    if (!photo || !fieldsOf(photo).albums.includes(id))
      throw new UserError('The cover must be one of the album’s photos.');
    this.editor.perform('Choose cover', [{ album: id, set: { cover } }]);
  }

  move(id: number, ids: readonly number[], before: number | null): void {
    this.reorder('Move', id, (photos) => moved(photos, new Set(ids), before));
  }

  sort(id: number, ids: readonly number[] | null, by: SortKey): void {
    const chosen = new Set(ids);
    this.reorder('Sort', id, (photos) =>
      withPlacesOf(photos, sorted(ids ? photos.filter((photo) => chosen.has(photo.id)) : photos, by)),
    );
  }

  /** Puts an album just before another, or last. */
  moveAlbum(id: number, before: number | null): void {
    const albumOrder = moved(this.library.albums.all, new Set([id]), before).map((album) => album.id);
    this.editor.perform('Move album', [{ albumOrder }]);
  }

  /** Its photos stay on Flickr. */
  delete(id: number): void {
    const { library } = this;
    const others = (albums: number[] | undefined): number[] => albums?.filter((other) => other !== id) ?? [];
    for (const photo of photosInAlbum(library, this.existing(id))) {
      if (!photo.pending.addAlbums?.includes(id)) continue;
      const { addAlbums, ...pending } = photo.pending;
      library.put({
        ...photo,
        pending: others(addAlbums).length > 0 ? { ...pending, addAlbums: others(addAlbums) } : pending,
      });
    }
    library.albums.update(id, { kept: false, ranked: null, refusal: null, pending: { deleted: true } });
  }

  private reorder(label: string, id: number, arrange: (photos: Photo[]) => Photo[]): void {
    const photos = photosInAlbum(this.library, this.existing(id));
    const arranged = arrange(photos);
    if (arranged.every((photo, index) => photo === photos[index])) return;
    this.editor.perform(label, [{ album: id, set: { order: arranged.map((photo) => photo.id) } }]);
  }

  private existing(id: number): Album {
    const album = this.library.albums.get(id);
    if (!album || album.pending.deleted) throw new UserError('That album no longer exists.');
    return album;
  }
}
