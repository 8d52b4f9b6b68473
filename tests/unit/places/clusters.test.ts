import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packPositions } from '../../../src/main/app/places/positions';
import { clusterPhotos } from '../../../src/renderer/map/clusters';
import { Points } from '../../../src/renderer/map/points';
import type { Place } from '../../../src/shared/fields';

const pointsAt = (places: (Place | null)[]) => new Points().with(packPositions(new Map(places.entries())));
const idsOf = (places: unknown[]) => Uint32Array.from(places.keys());

test('every placed photo is in exactly one pin, and no two pins overlap', () => {
  const degrees = (limit: number) =>
    fc.integer({ min: -limit * 10, max: limit * 10 }).map((tenths) => tenths / 10);
  const place = fc.option(fc.record({ lat: degrees(90), lon: degrees(180) }));
  fc.assert(
    fc.property(fc.array(place, { maxLength: 300, size: 'max' }), (places) => {
      const pins = clusterPhotos(pointsAt(places), idsOf(places), {
        left: 0,
        top: 0,
        right: 1,
        bottom: 1,
        zoom: 2,
      });
      const placed = [...places.keys()].filter((id) => places[id]);
      expect(pins.flatMap(({ ids }) => ids).sort((a, b) => a - b)).toEqual(placed);
      const gaps = pins.flatMap((a, index) =>
        pins.slice(0, index).map((b) => Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) * 1024),
      );
      expect(Math.min(...gaps)).toBeGreaterThanOrEqual(54);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('photos either side of the date line are seen together', () => {
  const places = [
    { lat: -17, lon: 179 },
    { lat: -17, lon: -179 },
    { lat: 48, lon: 2 },
  ];
  const points = pointsAt(places);
  const extent = points.extentOf([0, 1])!;
  expect(extent.right - extent.left).toBeCloseTo(2 / 360);
  expect(clusterPhotos(points, idsOf(places), { ...extent, zoom: 8 }).map(({ ids }) => ids)).toEqual([
    [0],
    [1],
  ]);
});

test('a change moves or removes only the photos that it names', () => {
  const before = pointsAt([
    { lat: 1, lon: 1 },
    { lat: 2, lon: 2 },
  ]);
  const after = before.with(
    packPositions(
      new Map([
        [0, null],
        [5, { lat: 0, lon: 90 }],
      ]),
    ),
  );
  expect([0, 1, 2, 5, 6].map((id) => after.has(id))).toEqual([false, true, false, true, false]);
  expect(after.xs[5]).toBe(0.75);
  expect(before.has(0)).toBe(true);
});
