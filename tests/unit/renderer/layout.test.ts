import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  boxesOfRow,
  boxesOfRows,
  boxNear,
  boxOf,
  indexAcrossRows,
  indicesIn,
  slotAt,
} from '../../../src/renderer/grid/geometry';
import { autoScrollSpeed } from '../../../src/renderer/grid/gesture';
import { justify, MAX_STRETCH, type Layout } from '../../../src/renderer/grid/layout';

const SEEDED = { seed: 20240630, numRuns: 200 };
const OPTIONS = { width: 1000, rowHeight: 200, gap: 8, rowGap: 32 };

const layoutOf = (aspects: number[], options = {}) =>
  justify(Float32Array.from(aspects), { ...OPTIONS, ...options });
const rowsOf = (layout: Layout) => Array.from(layout.rowTops, (_, row) => boxesOfRow(layout, row));
const allBoxes = (layout: Layout) => boxesOfRows(layout, 0, layout.rowTops.length - 1);
const rightEdge = (row: { left: number; width: number }[]) => row.at(-1)!.left + row.at(-1)!.width;

const layoutsOf = (aspect: fc.Arbitrary<number>) =>
  fc
    .record({
      aspects: fc.array(aspect, { minLength: 1, maxLength: 80, size: 'max' }),
      width: fc.integer({ min: 380, max: 2400 }),
      rowHeight: fc.integer({ min: 80, max: 420 }),
    })
    .map(({ aspects, ...options }) => layoutOf(aspects, options));
const usualAspect = fc.integer({ min: 50, max: 200 }).map((percent) => percent / 100);
const anyLayout = layoutsOf(
  fc.oneof({ arbitrary: usualAspect, weight: 6 }, fc.constantFrom(0.2, 0.25, 4, 12, 30)),
);

describe('justified rows', () => {
  it('keep every photo, in order, in its own shape and inside the width', () => {
    fc.assert(
      fc.property(anyLayout, (layout) => {
        const boxes = allBoxes(layout);
        expect(boxes.map(({ index }) => index)).toEqual([...layout.aspects.keys()]);
        for (const box of boxes) {
          expect(box.width / box.height).toBeCloseTo(layout.aspects[box.index]!, 5);
          expect(box.left + box.width).toBeLessThan(layout.width + 1e-6);
          expect(box.height).toBeGreaterThan(0);
          expect(box.height).toBeLessThanOrEqual(layout.rowHeight * MAX_STRETCH);
        }
      }),
      SEEDED,
    );
  });

  it('fill the width exactly, except for the last row and one that a panorama cuts off', () => {
    fc.assert(
      fc.property(anyLayout, (layout) => {
        for (const row of rowsOf(layout).slice(0, -1)) {
          const cutOff = layout.aspects[row.at(-1)!.index + 1]! >= 4 && row[0]!.height === layout.rowHeight;
          if (!cutOff) expect(rightEdge(row)).toBeCloseTo(layout.width, 6);
        }
      }),
      SEEDED,
    );
  });

  it('follow one another with only the gap between', () => {
    fc.assert(
      fc.property(anyLayout, (layout) => {
        let top = 0;
        for (const [box] of rowsOf(layout)) {
          expect(box!.top).toBeCloseTo(top, 6);
          top += box!.height + layout.rowGap;
        }
        expect(layout.height).toBeCloseTo(top, 6);
      }),
      SEEDED,
    );
  });

  it('leave a short last row at the usual height', () => {
    expect(rowsOf(layoutOf([1.5, 1.5, 1.5, 1.5])).at(-1)).toMatchObject([
      { index: 3, height: 200, width: 300 },
    ]);
  });

  it('give a 30:1 panorama a row of its own, and the portrait before it a place in the row above', () => {
    const rows = rowsOf(layoutOf([1.5, 1.5, 1.5, 0.67, 30, 1.5]));
    expect(rows.map((row) => row.map(({ index }) => index))).toEqual([[0, 1, 2, 3], [4], [5]]);
    expect(rightEdge(rows[0]!)).toBeCloseTo(1000);
    expect(rows[1]![0]!.width).toBeCloseTo(1000);
  });

  it('give slivers and unknown shapes a box that can be clicked', () => {
    const boxes = allBoxes(layoutOf([1 / 50, NaN, 0, -1, Infinity]));
    expect(boxes).toHaveLength(5);
    for (const box of boxes) expect(Math.min(box.width, box.height)).toBeGreaterThan(24);
  });

  it('are empty with no photos, or no room', () => {
    for (const layout of [layoutOf([]), layoutOf([1, 1], { width: -32 })]) {
      expect(allBoxes(layout)).toEqual([]);
      expect(boxOf(layout, 0)).toBeUndefined();
      expect(slotAt(layout, { x: 5, y: 5 })).toBeUndefined();
    }
  });

  it('are still exact at the end of 100,000 photos', () => {
    const layout = justify(
      Float32Array.from({ length: 100_000 }, (_, index) => 0.6 + (index % 7) * 0.2),
      OPTIONS,
    );
    const last = boxOf(layout, 99_999)!;
    expect(last.top + last.height + layout.rowGap).toBeCloseTo(layout.height, 3);
    expect(rightEdge(boxesOfRow(layout, layout.rowTops.length - 2))).toBeCloseTo(1000, 6);
  });
});

describe('finding photos by position', () => {
  it('finds each photo at its centre, and the slots at its two sides', () => {
    fc.assert(
      fc.property(anyLayout, (layout) => {
        for (const box of allBoxes(layout)) {
          const at = (fraction: number) => ({
            x: box.left + box.width * fraction,
            y: box.top + box.height / 2,
          });
          expect(boxNear(layout, at(0.5))).toEqual(boxOf(layout, box.index));
          expect([slotAt(layout, at(0.25))!.index, slotAt(layout, at(0.75))!.index]).toEqual([
            box.index,
            box.index + 1,
          ]);
        }
        expect(slotAt(layout, { x: 0, y: layout.height + 1 })!.index).toBe(layout.aspects.length);
      }),
      { ...SEEDED, numRuns: 50 },
    );
  });

  it('catches in a rubber band just the photos that it touches', () => {
    const span = fc.integer({ min: 0, max: 1500 });
    const edge = span.map((value) => value - 50);
    fc.assert(
      fc.property(
        anyLayout,
        fc.record({ left: edge, top: edge, width: span, height: span }),
        (layout, band) => {
          const apart = (box: typeof band) =>
            box.left > band.left + band.width ||
            band.left > box.left + box.width ||
            box.top > band.top + band.height ||
            band.top > box.top + box.height;
          expect(indicesIn(layout, band)).toEqual(
            allBoxes(layout)
              .filter((box) => !apart(box))
              .map(({ index }) => index),
          );
        },
      ),
      SEEDED,
    );
  });

  it('goes up and down by geometry, and stays put at the ends', () => {
    const layout = layoutOf([4, 1, 1, 1, 1, 1, 1, 1]);
    expect([...layout.rowStarts]).toEqual([0, 2, 7, 8]);
    expect(indexAcrossRows(layout, 1, 900, 1)).toBe(6);
    expect(indexAcrossRows(layout, 5, 700, -1)).toBe(0);
    expect(indexAcrossRows(layout, 6, 900, 1)).toBe(7);
    expect(indexAcrossRows(layout, 0, 100, 5000)).toBe(7);
    expect(indexAcrossRows(layout, 1, 900, -1)).toBe(1);
    expect(indexAcrossRows(layout, 7, 100, 1)).toBe(7);
  });
});

describe('auto-scroll', () => {
  it('rests in the middle, and quickens towards and beyond each edge', () => {
    const speed = (y: number) => autoScrollSpeed(y, 100, 700);
    expect(speed(400)).toBe(0);
    expect(speed(680)).toBeGreaterThan(0);
    expect(speed(740)).toBeGreaterThan(speed(680));
    expect(speed(120)).toBe(-speed(680));
  });
});
