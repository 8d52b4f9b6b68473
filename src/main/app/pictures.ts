import type { ImageSize } from '../../shared/media';
import type { Library } from '../library/library';
import { fieldsOf } from '../library/photo';
import type { Media, Picture } from '../media/types';
import { sleep, systemClock } from '../system/clock';
import { SUFFIXES, type RemoteImages } from './remote-images';

const LOW_ROW = 230;
const FIRST_SUFFIX = { small: '', tile: '_z', screen: '_b', full: '_b' } as const;
const A_SCREENFUL = 40;
const FIRST_SCREEN_PAUSE = 200;
const LONGEST_PAUSE = 300;

/** Pictures by photo id. Electron does not tell when the page drops a request, so the grid says what it shows. */
export class Pictures {
  private readonly forTiles = new Map<AbortController, number>();
  private readonly previews = new Set<Promise<unknown>>();
  private nextPauseAt = 0;

  constructor(
    private readonly library: Library,
    private readonly media: Pick<Media, 'picture'>,
    private readonly images: RemoteImages,
    /** The grid's row height in the screen's own pixels. */
    private readonly rowPixels: () => number,
  ) {}

  /** Low rows get smaller pictures, which take a third less time to make and far less memory to show. */
  get tileSize(): 'small' | 'tile' {
    return this.rowPixels() <= LOW_ROW ? 'small' : 'tile';
  }

  get(id: number, size: ImageSize): Promise<Picture | null> {
    const picture = this.make(id, size === 'tile' ? this.tileSize : size);
    if (size !== 'quick') return picture;
    const done: Promise<unknown> = picture.catch(() => {}).finally(() => this.previews.delete(done));
    this.previews.add(done);
    return picture;
  }

  /** An import shares this process with the previews. It pauses for those on screen, and once for the first ones to be asked for. */
  async giveWay(added: number): Promise<void> {
    if (added === A_SCREENFUL) await sleep(systemClock, FIRST_SCREEN_PAUSE);
    if (this.previews.size === 0 || Date.now() < this.nextPauseAt) return;
    await Promise.race([Promise.all(this.previews), sleep(systemClock, LONGEST_PAUSE)]);
    // Steady scrolling must not stop the import altogether.
    this.nextPauseAt = Date.now() + (this.previews.size > 0 ? LONGEST_PAUSE : 0);
  }

  private async make(id: number, size: ImageSize): Promise<Picture | null> {
    const photo = this.library.get(id);
    if (!photo) return null;
    const controller = new AbortController();
    if (size !== 'screen' && size !== 'full') this.forTiles.set(controller, id);
    try {
      const { local, remote } = photo;
      const own =
        local && (await this.media.picture(local.file, size, fieldsOf(photo).rotation, controller.signal));
      if (own || !remote || size === 'quick' || controller.signal.aborted) return own;
      return await this.images.get(
        remote,
        SUFFIXES.slice(SUFFIXES.indexOf(FIRST_SUFFIX[size])),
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
