import type { Album } from '../../library/records';

/**
 * An album's members after a batch joins it. Newcomers go last, the batch takes its places in rank order,
 * and every other member stays where it is.
 */
export function arrangeAlbum(
  members: readonly string[],
  added: readonly string[],
  ranked: readonly string[],
): string[] {
  const places = [...new Set([...members, ...added])];
  const present = new Set(places);
  const queue = ranked.filter((id) => present.has(id));
  const inBatch = new Set(queue);
  let next = 0;
  return places.map((id) => (inBatch.has(id) ? (queue[next++] ?? id) : id));
}

/** Which of an album's own changes can be sent now. A cover or an order that names drafts stays until they arrive. */
export function nextAlbumDetail(
  { pending }: Album,
  isUnsent: (id: number) => boolean,
): 'delete' | 'describe' | 'cover' | 'order' | null {
  if (pending.deleted) return 'delete';
  if (pending.title || pending.description) return 'describe';
  if (pending.cover !== undefined && !isUnsent(pending.cover)) return 'cover';
  return pending.order && !pending.orderedWithout?.every(isUnsent) ? 'order' : null;
}
