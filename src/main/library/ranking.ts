import { basename } from 'node:path';
import type { SortKey } from '../../shared/contract';
import type { Change } from './changes';
import { fieldsOf, type Photo } from './photo';

const SMALLEST_GAP = 1e-6;
const natural = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

const nameOf = (photo: Photo): string =>
  photo.local ? basename(photo.local.file.path) : fieldsOf(photo).title;
const byName = (a: Photo, b: Photo): number => natural.compare(nameOf(a), nameOf(b));

/** Photos without a date go last. */
function byTaken(a: Photo, b: Photo): number {
  const [first, second] = [fieldsOf(a).taken ?? 'none', fieldsOf(b).taken ?? 'none'];
  return first === second ? byName(a, b) : first < second ? -1 : 1;
}

export function sorted(photos: readonly Photo[], by: SortKey): Photo[] {
  if (by === 'reverse') return photos.toReversed();
  return photos.toSorted(
    { taken: byTaken, name: byName, rating: (a: Photo, b: Photo) => b.rating - a.rating }[by],
  );
}

/** The list with some of its photos in a new order, in the places that those held. */
export function withPlacesOf(photos: readonly Photo[], order: readonly Photo[]): Photo[] {
  const moving = new Set(order);
  let next = 0;
  return photos.map((photo) => (moving.has(photo) ? (order[next++] ?? photo) : photo));
}

/** The list with some of it moved, in the same order, to just before another item or to the end. */
export function moved<Item extends { id: number }>(
  items: readonly Item[],
  ids: ReadonlySet<number>,
  before: number | null,
): Item[] {
  const target = items.findIndex(({ id }) => id === before);
  const cut = target === -1 ? items.length : target;
  const staying = ({ id }: Item): boolean => !ids.has(id);
  return [
    ...items.slice(0, cut).filter(staying),
    ...items.filter((item) => !staying(item)),
    ...items.slice(cut).filter(staying),
  ];
}

export function reorder(ranked: readonly Photo[], order: readonly Photo[]): Change[] {
  const arranged = withPlacesOf(ranked, order);
  // A photo brought back by undo can tie with one added since.
  const tied = ranked.some((photo, index) => photo.rank === ranked[index - 1]?.rank);
  return tied ? renumber(arranged) : arranged.map(({ id }, index) => ({ id, rank: ranked[index]?.rank }));
}

/** Only the photos that move get new ranks, for as long as there is room between their neighbours. */
export function move(ranked: readonly Photo[], ids: ReadonlySet<number>, before: number | null): Change[] {
  const arranged = moved(ranked, ids, before);
  if (arranged.every((photo, index) => photo === ranked[index])) return [];
  const first = arranged.findIndex(({ id }) => ids.has(id));
  const moving = arranged.filter(({ id }) => ids.has(id));
  const [ahead, behind] = [arranged[first - 1], arranged[first + moving.length]];
  const room = moving.length + 1;
  const low = ahead?.rank ?? (behind?.rank ?? 0) - room;
  const gap = ((behind?.rank ?? low + room) - low) / room;
  return gap < SMALLEST_GAP
    ? renumber(arranged)
    : moving.map(({ id }, index) => ({ id, rank: low + gap * (index + 1) }));
}

function renumber(photos: readonly Photo[]): Change[] {
  return photos.map(({ id }, index) => ({ id, rank: index + 1 }));
}
