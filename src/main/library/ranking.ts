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

/** Gives the places that some of the ranked photos hold to the same photos in a new order. */
export function reorder(ranked: readonly Photo[], order: readonly Photo[]): Change[] {
  const moving = new Set(order);
  let next = 0;
  const arranged = ranked.map((photo) => (moving.has(photo) ? (order[next++] ?? photo) : photo));
  // A photo brought back by undo can tie with one added since.
  const tied = ranked.some((photo, index) => photo.rank === ranked[index - 1]?.rank);
  return tied ? renumber(arranged) : arranged.map(({ id }, index) => ({ id, rank: ranked[index]?.rank }));
}

/** Moves photos, keeping their order, to just before another one or to the end. */
export function move(ranked: readonly Photo[], ids: ReadonlySet<number>, before: number | null): Change[] {
  const target = ranked.findIndex(({ id }) => id === before);
  const cut = target === -1 ? ranked.length : target;
  const staying = (photo: Photo): boolean => !ids.has(photo.id);
  const [ahead, behind] = [ranked.slice(0, cut).filter(staying), ranked.slice(cut).filter(staying)];
  const moving = ranked.filter((photo) => !staying(photo));
  const arranged = [...ahead, ...moving, ...behind];
  if (arranged.every((photo, index) => photo === ranked[index])) return [];

  const room = moving.length + 1;
  const low = ahead.at(-1)?.rank ?? (behind[0]?.rank ?? 0) - room;
  const gap = ((behind[0]?.rank ?? low + room) - low) / room;
  return gap < SMALLEST_GAP
    ? renumber(arranged)
    : moving.map(({ id }, index) => ({ id, rank: low + gap * (index + 1) }));
}

function renumber(photos: readonly Photo[]): Change[] {
  return photos.map(({ id }, index) => ({ id, rank: index + 1 }));
}
