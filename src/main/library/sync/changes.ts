import type { Api } from '../../flickr/api';
import { PAGE_SIZE, type Collected } from '../../flickr/paging';
import type { FlickrPhoto } from '../../flickr/photo-schemas';

/** Lists lag, so each look at what changed reaches this far back into the last one. */
const OVERLAP_SECONDS = 180;

/** The photos that changed since a time on Flickr's clock, latest first. */
export async function listChanges(api: Api, since: number): Promise<Collected<FlickrPhoto>> {
  const byId = new Map<string, FlickrPhoto>();
  let complete = true;
  for (let page = 1; ; page++) {
    const { items, pages, total } = await api.photos.changedSince(since - OVERLAP_SECONDS, {
      page,
      size: PAGE_SIZE,
    });
    const before = byId.size;
    for (const item of items) if (!byId.has(item.id)) byId.set(item.id, item);
    // The overlap is worth one page, and not a second reading of everything that the last look had.
    if (items.some(({ updated }) => updated < since - 1)) break;
    complete &&= page >= pages ? byId.size >= total : items.length >= PAGE_SIZE && byId.size > before;
    if (page >= pages || byId.size === before) break;
  }
  return { items: [...byId.values()], complete };
}
