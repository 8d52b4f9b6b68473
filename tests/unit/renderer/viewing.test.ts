import { expect, test } from 'vitest';
import { Order } from '../../../src/renderer/grid/order';
import { narrow, positionInWhole } from '../../../src/renderer/grid/ranking';
import { joinShift, shifted, splitShift } from '../../../src/renderer/inspector/date-shift';
import { confine, FIT, fittedSize, zoomAbout } from '../../../src/renderer/viewer/zoom';

const order = (...ids: number[]) => new Order(Uint32Array.from(ids));

test('zooming keeps the detail under the pointer in its place', () => {
  const point = { x: 100, y: -40 };
  const zoom = zoomAbout(zoomAbout(FIT, 2, point), 5, point);
  expect([zoom.x + point.x * zoom.scale, zoom.y + point.y * zoom.scale]).toEqual([100, -40]);
});

test('a pan stops at the edge, and a side that fits stays centred', () => {
  const frame = { width: 900, height: 600 };
  const fitted = fittedSize(0.5, frame);
  expect(confine({ scale: 2, x: 80, y: -999 }, fitted, frame)).toEqual({ scale: 2, x: 0, y: -300 });
});

test('a move under a filter lands beside the neighbour that is shown', () => {
  const [shown, whole] = [order(2, 4, 6), order(1, 2, 3, 4, 5, 6, 7)];
  expect(positionInWhole(shown, whole, [6], 0)).toBe(1);
  expect(positionInWhole(shown, whole, [2], 1)).toBe(4);
  expect(positionInWhole(shown, whole, [2], 2)).toBe(5);
});

test('narrowing keeps each shape with its photo', () => {
  const whole = { ids: Uint32Array.of(3, 1, 2), aspects: Float32Array.of(3, 1, 2), unfiltered: 3 };
  expect(narrow(whole, order(2, 3))).toEqual({
    ids: Uint32Array.of(3, 2),
    aspects: Float32Array.of(3, 2),
    unfiltered: 3,
  });
});

test('a shift splits into units, and stays inside the calendar', () => {
  expect(splitShift(-93_784)).toEqual([1, 2, 3, 4]);
  expect(joinShift([1, 2, null, 4])).toBe(93_604);
  expect(shifted('2024-02-28 23:30:00', 3600)).toBe('2024-02-29 00:30:00');
  expect(shifted('9999-12-31 23:59:59', 1)).toBeNull();
});
