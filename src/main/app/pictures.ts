import type { ImageSize } from '../../shared/media';
import type { Library } from '../library/library';
import { fieldsOf } from '../library/photo';
import type { Media, Picture } from '../media/types';
import { SUFFIXES, type RemoteImages } from './remote-images';

/** Pictures by photo id. Electron does not tell when the page drops a request, so the grid says what it shows. */
export class Pictures {
  private readonly forTiles = new Map<AbortController, number>();

  constructor(
    private readonly library: Library,
    private readonly media: Pick<Media, 'picture'>,
    private readonly images: RemoteImages,
  ) {}

  async get(id: number, size: ImageSize): Promise<Picture | null> {
    const photo = this.library.get(id);
    if (!photo) return null;
    const controller = new AbortController();
    if (size === 'quick' || size === 'tile') this.forTiles.set(controller, id);
    try {
      const { local, remote } = photo;
      const own =
        local && (await this.media.picture(local.file, size, fieldsOf(photo).rotation, controller.signal));
      if (own || !remote || size === 'quick' || controller.signal.aborted) return own;
      return await this.images.get(
        remote,
        size === 'tile' ? SUFFIXES.slice(SUFFIXES.indexOf('_z')) : SUFFIXES,
        controller.signal,
      );
    } finally {
      this.forTiles.delete(controller);
    }
  }

  keepOnly(ids: readonly number[]): void {
    const showing = new Set(ids);
    for (const [controller, id] of this.forTiles) if (!showing.has(id)) controller.abort();
  }
}
