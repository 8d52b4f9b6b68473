import { copyFile, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadMatcher } from '../../../src/main/places/tracks/load-matcher';
import { readTrack } from '../../../src/main/places/tracks/read-track';
import { Timeline } from '../../../src/main/places/tracks/timeline';
import type { MatchOptions } from '../../../src/shared/place-contract';
import { millisToWallClock } from '../../../src/shared/wall-clock';
import { exiftool, makePhoto } from '../../support/photos';
import { describeWithShared, sharedPath } from '../../support/shared-data';
import { gpx, USUAL, WALK, type Point } from './fixtures';
import { fileWith } from './scratch-file';

async function matcherFor(files: Point[][], options: Partial<MatchOptions> = {}) {
  const paths = await Promise.all(files.map((points) => fileWith(gpx(points))));
  const matcher = await loadMatcher(paths, { ...USUAL, ...options }, () => {});
  const at = (taken: string | null, offset: string | null = null) =>
    matcher.match({ taken, offset, location: null });
  return { matcher, at };
}

const HALFWAY = { place: { lat: 48.85, lon: 2.35 } };

test('takes the photo’s offset, then the chosen zone, then the zone at the track', async () => {
  const byTrack = await matcherFor([WALK]);
  expect(byTrack.at('2024-06-30 12:10:00')).toEqual(HALFWAY);
  expect(byTrack.at('2024-06-30 15:55:00', '+05:45')).toEqual(HALFWAY);
  expect(byTrack.matcher.zones).toEqual(['Europe/Paris (UTC+02:00)']);
  for (const zone of ['America/New_York', '-04:00', 'UTC−4']) {
    const { at } = await matcherFor([WALK], { zone });
    expect([at('2024-06-30 06:10:00'), at('2024-06-30 10:10:00', '+00:00')]).toEqual([HALFWAY, HALFWAY]);
  }
});

test.each(['BST', 'Europe/Atlantis', '+25:00', ''])('refuses the zone %j', (zone) =>
  expect(matcherFor([WALK], { zone })).rejects.toThrow(/not a time zone/),
);

test('each file of a journey has its own zone and season', async () => {
  const { at, matcher } = await matcherFor(
    [[['2024-12-30T01:00:00Z', -33.86, 151.2]], WALK, [['2024-01-10T11:00:00Z', 48, 2]]],
    { maxGapSeconds: 1200 },
  );
  expect(at('2024-12-30 12:00:00')).toEqual({ place: { lat: -33.86, lon: 151.2 } });
  expect(at('2024-06-30 12:10:00')).toEqual(HALFWAY);
  expect(at('2024-01-10 12:00:00')).toEqual({ place: { lat: 48, lon: 2 } });
  expect(matcher.zones).toEqual(['Australia/Sydney (UTC+11:00)', 'Europe/Paris (UTC+02:00 and UTC+01:00)']);
});

test('a repeated hour is settled by the track if it can be, and a skipped one is not guessed', async () => {
  const [summer, winter]: Point[] = [
    ['2024-10-27T00:30:00Z', 48, 2],
    ['2024-10-27T01:30:00Z', 49, 3],
  ];
  expect((await matcherFor([[winter!]])).at('2024-10-27 02:30:00')).toEqual({ place: { lat: 49, lon: 3 } });
  const both = await matcherFor([[summer!, winter!]]);
  expect(both.at('2024-10-27 02:30:00')).toEqual({ cause: 'zone', reason: expect.stringContaining('twice') });
  expect(both.at('2024-03-31 02:30:00')).toEqual({
    cause: 'zone',
    reason: expect.stringContaining('skipped'),
  });
});

test('says why a photo did not match', async () => {
  const { at, matcher } = await matcherFor([WALK, [['2024-06-30T14:00:00Z', 49, 2]]]);
  expect(at(null)).toMatchObject({ cause: 'undated' });
  expect(at('2024-06-30 11:15:00')).toMatchObject({ reason: 'It was taken 45 min before the track starts.' });
  expect(at('2024-06-30 14:00:00')).toMatchObject({ cause: 'gap' });
  expect(at('2024-07-10 16:00:00')).toMatchObject({ reason: 'It was taken 10 days after the track ends.' });
  const placed = { taken: '2024-06-30 12:10:00', offset: null, location: { lat: 1, lon: 1 } };
  expect(matcher.match(placed)).toMatchObject({ cause: 'placed' });
  expect((await matcherFor([WALK], { overwrite: true })).matcher.match(placed)).toEqual(HALFWAY);
});

test('the clock can be corrected, and the gap widened', async () => {
  expect((await matcherFor([WALK], { shiftSeconds: -90 })).at('2024-06-30 12:11:30')).toEqual(HALFWAY);
  const { at } = await matcherFor([[WALK[0]!, ['2024-06-30T14:00:00Z', 48.9, 2.4]]], {
    maxGapSeconds: 4 * 3600,
  });
  expect(at('2024-06-30 14:00:00')).toEqual(HALFWAY);
});

// Not in the comparison below, as ExifTool misplaces a westward crossing.
test('crosses the date line westwards by the short way', async () => {
  const { at } = await matcherFor([
    [
      [WALK[0]![0], -17, -179.9],
      [WALK[1]![0], -17, 179.7],
    ],
  ]);
  expect(at('2024-06-30 10:10:00', '+00:00')).toEqual({ place: { lat: -17, lon: 179.9 } });
});

test('agrees with exiftool -geotag across gaps, ends, files and the date line', async () => {
  const start = Date.parse('2024-06-30T00:00:00Z');
  let time = start;
  const points = fc
    .sample(fc.tuple(fc.constantFrom(7, 600, 1800, 1801, 3000, 9000), fc.nat(200)), { seed: 3, numRuns: 30 })
    .map(([gap, step], index): Point => {
      time += (index === 12 ? 1800 : gap) * 1000;
      return [new Date(time).toISOString(), -17 + step / 1000, (index < 12 ? 1 : -1) * (179.7 + step / 1000)];
    });
  const tracks = await Promise.all(
    [points.slice(15), points.slice(0, 15)].map((part) => fileWith(gpx(part))),
  );
  const folder = dirname(tracks[0]!);
  const blank = await makePhoto(join(folder, 'blank.jpeg'), { width: 16, height: 16 });
  const moments = Array.from(
    { length: 80 },
    (_, index) => start - 3e6 + Math.round(((time - start + 6e6) * index) / 79e3) * 1e3,
  );
  // ExifTool takes each copy's time from its name.
  const nameOf = (moment: number) => `${millisToWallClock(moment).replace(/\D/g, '')}.jpg`;
  await Promise.all(moments.map((moment) => copyFile(blank, join(folder, nameOf(moment)))));
  const geotime = String.raw`-geotime<${'$'}{filename;s/(....)(..)(..)(..)(..)(..).*/$1:$2:$3 $4:$5:$6Z/}`;
  await exiftool(
    '-q',
    '-q',
    ...tracks.flatMap((track) => ['-geotag', track]),
    geotime,
    '-overwrite_original',
    '-ext',
    'jpg',
    folder,
  );
  const theirs = JSON.parse(
    await exiftool('-j', '-n', '-FileName', '-Composite:GPSL*', '-ext', 'jpg', folder),
  );

  const matcher = await loadMatcher(tracks, { ...USUAL, zone: 'UTC' }, () => {});
  const matched = moments.filter((moment) => {
    const { GPSLatitude, GPSLongitude } = theirs.find(({ FileName }: any) => FileName === nameOf(moment));
    const match = matcher.match({ taken: millisToWallClock(moment), offset: null, location: null });
    const expected = GPSLatitude && {
      lat: expect.closeTo(GPSLatitude, 5),
      lon: expect.closeTo(GPSLongitude, 5),
    };
    expect('place' in match ? match.place : undefined, nameOf(moment)).toEqual(expected);
    return 'place' in match;
  });
  expect(matched.length).toBeGreaterThan(20);
  expect(matched.length).toBeLessThan(70);
});

describeWithShared('corpus/tracks', 'real tracks', () => {
  test('each gives the recorded counts and positions, or is explained', async () => {
    for (const known of JSON.parse(await readFile(sharedPath('corpus/tracks.json'), 'utf8'))) {
      const reading = readTrack(sharedPath(`corpus/${known.file}`));
      if (known.timed_points === 0) {
        await expect(reading).rejects.toThrow(/no times|no recorded track/);
        continue;
      }
      const track = await reading;
      const facts = [known.timed_points, Date.parse(known.first), Date.parse(known.last)];
      expect([track.times.length, track.first, track.last], known.file).toEqual(facts);
      for (const { time, lat, lon } of known.samples) {
        expect(new Timeline([track]).at(Date.parse(time), 1_800_000), known.file).toMatchObject({
          place: { lat: expect.closeTo(lat, 5), lon: expect.closeTo(lon, 5) },
        });
      }
    }
  });
});
