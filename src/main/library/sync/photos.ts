import type { Api } from '../../flickr/api';
import { allPages, FIRST_PAGE, PAGE_SIZE } from '../../flickr/paging';
import type { FlickrPhoto } from '../../flickr/photo-schemas';
import { inParallel, smallest } from '../../system/collections';
import type { Library } from '../library';
import { isRemote, type RemotePhoto } from '../photo';
import { absorb, forget, GONE } from './absorb';

/** Up to this many missing photos are each confirmed gone. For more, a second whole listing must agree. */
const FEW = 25;
const LAST_SECOND = 2 ** 32;

export interface Walk {
  api: Api;
  library: Library;
  onPage(total: number): void;
}

/** Both bounds are dates posted, and inclusive. */
interface Window {
  from: number;
  to: number;
}

/**
 * Reads the photostream from the saved cursor to its end. Each call asks for the first page up to a date and
 * not for a page number, so uploads and deletions meanwhile shift nothing, and no cap on results is reached.
 */
export async function walkPhotostream({ api, library, onPage }: Walk): Promise<void> {
  for (;;) {
    const to = library.sync.value.walk?.to ?? undefined;
    const before = library.publishedCount;
    const { items, total } = await api.photos.own(FIRST_PAGE, { to });
    for (const photo of items) absorb(library, photo);
    onPage(to === undefined ? total : before + total);
    if (items.length === 0 || items.length >= total) return;
    let next = smallest(items.map(({ posted }) => posted));
    if (items.every(({ posted }) => posted === next)) {
      for (const photo of (await listWindow(api, { from: next, to: next })).items) absorb(library, photo);
      next--;
    }
    // A server that ignored the date would keep the walk in place for ever.
    if (next < 0 || (to !== undefined && next >= to)) return;
    // The photos go first, so that the cursor is never ahead of what is saved.
    await library.flush();
    library.sync.patch({ walk: { to: next } });
  }
}

/**
 * Nothing lists deletions, and short pages hide photos. Both show as a count that differs from Flickr's, so
 * the dates are halved until the difference is within one page. Returns how many photos Flickr counts.
 */
export async function reconcile(walk: Walk): Promise<number> {
  const total = await walk.api.photos.count({});
  await reconcileWindow(
    walk,
    { from: 0, to: LAST_SECOND },
    [...walk.library.all()].filter(isRemote).filter(isPresent),
    total,
  );
  return total;
}

export const isPresent = (photo: RemotePhoto): boolean => photo.refused.read !== GONE;

async function reconcileWindow(
  walk: Walk,
  window: Window,
  known: RemotePhoto[],
  total: number,
): Promise<void> {
  if (known.length === total) return;
  const postedOf = ({ remote }: RemotePhoto): number => remote.posted ?? LAST_SECOND;
  const middle = known.map(postedOf).sort((a, b) => a - b)[(known.length - 1) >> 1];
  const splits =
    total > PAGE_SIZE && known.length > PAGE_SIZE / 2 && middle !== undefined && window.from < window.to;
  if (!splits) return settleWindow(walk, window, known);
  const older = { from: window.from, to: Math.min(middle, window.to - 1) };
  const olderTotal = await walk.api.photos.count(bounds(older));
  await reconcileWindow(
    walk,
    older,
    known.filter((photo) => postedOf(photo) <= older.to),
    olderTotal,
  );
  await reconcileWindow(
    walk,
    { from: older.to + 1, to: window.to },
    known.filter((photo) => postedOf(photo) > older.to),
    total - olderTotal,
  );
}

async function settleWindow({ api, library }: Walk, window: Window, known: RemotePhoto[]): Promise<void> {
  const missingFrom = (items: FlickrPhoto[], photos: RemotePhoto[]): RemotePhoto[] => {
    for (const photo of items) absorb(library, photo);
    const listed = new Set(items.map(({ id }) => id));
    // Photos of the batch may be too new to be listed, and the outbox reads those itself.
    return photos.filter(({ remote, upload }) => !listed.has(remote.id) && (!upload || remote.confirmed));
  };
  const first = await listWindow(api, window);
  let missing = missingFrom(first.items, known);
  let certain = false;
  if (missing.length > FEW) {
    const second = await listWindow(api, window);
    missing = missingFrom(second.items, missing);
    certain = first.complete && second.complete;
  }
  await inParallel(missing, 4, async ({ remote, local }) => {
    const info = certain && !local ? null : await api.photos.info(remote.id);
    const photo = library.withFlickrId(remote.id);
    if (info) absorb(library, info);
    else if (photo) forget(library, photo);
  });
}

function listWindow(api: Api, window: Window): ReturnType<typeof allPages<FlickrPhoto>> {
  return allPages((paging) => api.photos.own(paging, bounds(window)));
}

function bounds({ from, to }: Window): Partial<Window> {
  return { from: from > 0 ? from : undefined, to: to < LAST_SECOND ? to : undefined };
}
