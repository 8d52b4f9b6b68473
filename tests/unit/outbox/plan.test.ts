import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrangeAlbum } from '../../../src/main/outbox/plan/album-order';
import { inStreamOrder, planDates } from '../../../src/main/outbox/plan/dates';

/** Tries every choice of distinct seconds. */
function fewestChanges(posted: number[], floor: number, ceiling: number): number {
  if (posted.length === 0) return 0;
  const choices = Array.from({ length: Math.max(0, ceiling - floor) }, (_, step) => ceiling - step);
  return Math.min(
    ...choices.map((date) => Number(date !== posted[0]) + fewestChanges(posted.slice(1), floor, date - 1)),
  );
}

test('re-dating orders the stream within its bounds, with as few changes as possible', () => {
  const second = fc.integer({ min: 1, max: 10 });
  const property = fc.property(
    fc.array(second, { minLength: 1, maxLength: 6 }),
    fc.integer({ min: 0, max: 6 }),
    second,
    (posted, floor, ceiling) => {
      const changes = planDates(posted, floor, ceiling);
      expect(changes?.length ?? Infinity).toBe(fewestChanges(posted, floor, ceiling));
      if (!changes) return;
      const after = posted.map(
        (date, index) => changes.find((change) => change.index === index)?.posted ?? date,
      );
      expect(inStreamOrder(after, floor)).toBe(true);
      expect(after[0]).toBeLessThanOrEqual(ceiling);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a batch takes its places in an album by rank, and other members stay', () => {
  expect(arrangeAlbum(['x', 'c', 'y'], ['a', 'b', 'c'], ['a', 'b', 'c'])).toEqual(['x', 'a', 'y', 'b', 'c']);
});
