import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatCoordinates, parseCoordinates } from '../../../src/shared/coordinates';
import { parseWallClock } from '../../../src/shared/wall-clock';

test.each([
  ['48.8584, 2.2945', 48.8584, 2.2945],
  ['48,8584 2,2945', 48.8584, 2.2945],
  ['48,8584; 2,2945', 48.8584, 2.2945],
  ['(−33.86, 151.21)', -33.86, 151.21],
  ['-0.3713\t36.056417', -0.3713, 36.056417],
  ['48°51′30″N 2°17′40″E', 48.858333, 2.294444],
  ["S 22° 57.0' W 043° 12.6'", -22.95, -43.21],
  ['0.12w 51.5n', 51.5, -0.12],
])('reads the coordinates %s', (text, lat, lon) => expect(parseCoordinates(text)).toEqual({ lat, lon }));

test.each([
  ['95, 3', /Latitude 95 is out of range/],
  ['5, 181', /Longitude 181/],
  ['48,8584', /one number/],
  ['10N 20S', /north or south/],
  ['-10S 20E', /not both/],
  ["10°61'N 20°E", /below 60/],
  ['0, 0', /no location/],
])('explains what is wrong with %s', (text, message) =>
  expect(() => parseCoordinates(text)).toThrow(message),
);

test('coordinates survive being shown and typed again', () => {
  const micro = (limit: number) =>
    fc
      .integer({ min: -limit * 1e6, max: limit * 1e6 })
      .filter(Boolean)
      .map((value) => value / 1e6);
  fc.assert(
    fc.property(micro(90), micro(180), (lat, lon) => {
      expect(parseCoordinates(formatCoordinates({ lat, lon }))).toEqual({ lat, lon });
    }),
    { seed: 1 },
  );
});

test('dates are read year first, and impossible ones are refused', () => {
  expect(parseWallClock('2024:2:29 7:05')).toBe('2024-02-29 07:05:00');
  expect(() => parseWallClock('2023-02-29')).toThrow(/no such date/);
  expect(() => parseWallClock('01/02/2024')).toThrow(/year first/);
});
