import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Order, sameMembers } from '../../../src/renderer/grid/order';
import { extend, pick, prune, toggle } from '../../../src/renderer/grid/picking';

const SEEDED = { seed: 20240630, numRuns: 300 };
const orderOf = (ids: number[]) => new Order(Uint32Array.from(ids));
const scenes = fc.uniqueArray(fc.nat(500), { minLength: 1, maxLength: 30 }).chain((ids) => {
  const photo = fc.constantFrom(...ids);
  return fc.record({ ids: fc.constant(ids), some: fc.shuffledSubarray(ids), a: photo, b: photo, c: photo });
});
const between = (ids: number[], a: number, b: number) =>
  ids.filter((_, index) => (index - ids.indexOf(a)) * (index - ids.indexOf(b)) <= 0);

describe('selecting', () => {
  it('measures each Shift range from the same anchor', () => {
    fc.assert(
      fc.property(scenes, ({ ids, a, b, c }) => {
        const order = orderOf(ids);
        const picked = extend(extend(pick([a], a), order, b, false), order, c, false);
        expect(picked).toEqual({ ids: new Set(between(ids, a, c)), anchor: a, active: c });
      }),
      SEEDED,
    );
  });

  it('keeps the selection when a range is added to it', () => {
    fc.assert(
      fc.property(scenes, ({ ids, some, a, b }) => {
        expect(extend(pick(some, a), orderOf(ids), b, true).ids).toEqual(
          new Set([...some, ...between(ids, a, b)]),
        );
      }),
      SEEDED,
    );
  });

  it('toggles one photo and no other', () => {
    fc.assert(
      fc.property(scenes, ({ ids, some, a }) => {
        const picked = toggle(pick(some, null), a);
        expect(ids.filter((id) => picked.ids.has(id) !== some.includes(id))).toEqual([a]);
      }),
      SEEDED,
    );
  });

  it('forgets the photos that have gone', () => {
    fc.assert(
      fc.property(scenes, ({ ids, some, a }) => {
        const kept = some.includes(a) ? a : null;
        expect(prune(pick(ids, a), orderOf(some))).toEqual({
          ids: new Set(some),
          anchor: kept,
          active: kept,
        });
      }),
      SEEDED,
    );
  });

  it('starts a range at the photo itself when there is no anchor', () => {
    expect(extend(pick([], null), orderOf([0, 5, 9]), 5, false)).toEqual(pick([5], 5));
  });

  it('arranges any ids in the order shown, without those that are not', () => {
    fc.assert(
      fc.property(scenes, ({ ids, some }) => {
        const arranged = orderOf(ids).arrange([...some, 9999]);
        expect(arranged).toEqual(ids.filter((id) => some.includes(id)));
        expect(sameMembers(arranged, some)).toBe(true);
        expect(sameMembers([...arranged, 9998], [...some, 9999])).toBe(false);
      }),
      SEEDED,
    );
  });
});
