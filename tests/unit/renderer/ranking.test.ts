import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Order } from '../../../src/renderer/grid/order';
import { planMove, positionAtSlot } from '../../../src/renderer/grid/ranking';

const SEEDED = { seed: 20240630, numRuns: 300 };
const listingOf = (ids: number[]) => ({
  ids: Uint32Array.from(ids),
  aspects: Float32Array.from(ids),
  unfiltered: ids.length,
});
const moves = fc.uniqueArray(fc.nat(500), { minLength: 1, maxLength: 30 }).chain((ids) =>
  fc.record({
    ids: fc.constant(ids),
    moving: fc.subarray(ids, { minLength: 1 }),
    slot: fc.nat(ids.length),
  }),
);

describe('moving photos', () => {
  it('puts them, in their order, where the insertion mark was', () => {
    fc.assert(
      fc.property(moves, ({ ids, moving, slot }) => {
        const listing = listingOf(ids);
        const stays = (id: number) => !moving.includes(id);
        const move = planMove(
          listing,
          moving.toReversed(),
          positionAtSlot(new Order(listing.ids), moving, slot),
        );
        const result = move?.listing ?? listing;
        expect([...result.ids]).toEqual([
          ...ids.slice(0, slot).filter(stays),
          ...moving,
          ...ids.slice(slot).filter(stays),
        ]);
        expect([...result.aspects]).toEqual([...result.ids]);
      }),
      SEEDED,
    );
  });

  it('names the photo to go before so that the main process reaches the same order', () => {
    fc.assert(
      fc.property(moves, ({ ids, moving, slot }) => {
        const move = planMove(listingOf(ids), moving, slot);
        fc.pre(move !== null);
        const others = ids.filter((id) => !moving.includes(id));
        const place = move.before === null ? others.length : others.indexOf(move.before);
        expect(move.position).toBe(place);
        expect([...move.listing.ids]).toEqual(others.toSpliced(place, 0, ...moving));
      }),
      SEEDED,
    );
  });

  it('is no move when the order would stay, so that it makes no step to undo', () => {
    expect(planMove(listingOf([1, 2, 3, 4]), [2, 3], 1)).toBeNull();
    expect(planMove(listingOf([1, 2, 3, 4]), [1], -1)).toBeNull();
    expect(planMove(listingOf([1, 2, 3, 4]), [4], 99)).toBeNull();
  });
});
