import { expect, test } from 'vitest';
import { commandLine } from '../../support/command';
import { exiftool } from '../../support/photos';
import { gpx, saveSettings, WALK } from './fixtures';
import { fileWith } from './scratch-file';

const HOME = { name: 'Home', lat: 48.8, lon: 2.3 };
const REFUSE_ONCE = {
  target: 'upload',
  match: 'late',
  times: 1,
  effect: { kind: 'error', code: 5 },
} as const;

test('upload --track places photos by the track’s zone, and those in a private zone never get one', async () => {
  const { flickr, home, photo, run } = await commandLine();
  await saveSettings(home, { zones: [{ ...HOME, radius: 300 }] });
  const args = [
    'upload',
    await photo('walking.jpg', { taken: '2024-06-30 12:10:00' }),
    await photo('placed.jpg', { taken: '2024-06-30 12:10:00', gps: { lat: 10, lon: 20 } }),
    await photo('late.jpg', { taken: '2024-06-30 15:20:00' }),
    await photo('leaving.jpg', { taken: '2024-06-30 12:00:00' }),
    await photo('indoors.jpg', { gps: HOME }),
    ...['--track', await fileWith(gpx(WALK))],
  ];
  // A refused photo keeps the batch open, so the second run meets the others as published photos.
  flickr.faults.add(REFUSE_ONCE);
  const first = await run(args, { TZ: 'Asia/Tokyo' });
  expect(first.stderr).toMatch(/late.jpg: not placed. It was taken 3 h after[^]*Europe\/Paris/);
  expect(await run(args)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('taken inside “Home”'),
  });

  const [walking, placed, ...others] = flickr.photostream();
  expect(walking!.location).toMatchObject({ lat: 48.85, lon: 2.35 });
  expect(await exiftool('-n', '-s3', '-GPSLatitude', placed!.path!)).toBe('10\n');
  expect(others.map(({ location }) => location)).toEqual([null, null, null]);
  expect(await exiftool('-q', '-a', '-gps*', ...others.map(({ path }) => path!))).toBe('');
  expect(JSON.stringify(flickr.calls().map(({ args }) => args))).not.toMatch(/Home|"48\.80*"/);
});

test('edit gives a published photo a town, good to the city, and then a track’s exact place', async () => {
  const { flickr, run } = await commandLine();
  flickr.addPhoto({ title: 'walking', taken: '2024-06-30 12:10:00' });
  expect((await run(['edit', 'walking', '--location', 'paris, texas'])).status).toBe(0);
  expect(flickr.photostream()[0]!.location).toMatchObject({ lat: expect.closeTo(33.66), accuracy: 11 });
  await run(['edit', 'walking', '--track', await fileWith(gpx(WALK)), '--overwrite-location']);
  expect(flickr.photostream()[0]!.location).toMatchObject({ lat: 48.85, lon: 2.35, accuracy: 16 });
});

test('a resumed upload does not add a location that the settings held back', async () => {
  const { flickr, home, photo, run } = await commandLine();
  await saveSettings(home, { savedPlaces: [HOME], withholdLocation: true });
  flickr.faults.add(REFUSE_ONCE);
  const args = ['upload', await photo('a.jpg'), await photo('late.jpg'), '--location', 'home'];
  expect((await run(args)).status).toBe(1);
  const second = await run(args);
  expect(second.status, second.stderr).toBe(0);
  expect(flickr.photostream().map(({ location }) => location)).toEqual([null, null]);
});

test('inspect shows where a track would put each photo', async () => {
  const { photo, run } = await commandLine();
  const photos = [await photo('a.jpg', { taken: '2024-06-30 03:11:00' }), await photo('b.jpg')];
  const flags = ['--track', await fileWith(gpx(WALK)), '--tz', '-07:00', '--clock-shift', '-0:01:00'];
  expect((await run(['inspect', ...photos, ...flags, '--json'])).json()).toMatchObject([
    { lat: 48.85, lon: 2.35, track: 'matched' },
    { lat: null, track: 'It has no date taken.' },
  ]);
});

test.each([
  [['--location', 'Springfield'], /ambiguous/],
  [['--track', 'a.gpx', '--tz', 'CST'], /not a time zone/],
  [['--track', 'a.gpx', '--no-location'], /contradict/],
])('%j is wrong usage, and nothing is sent', async (flags, message) => {
  const { flickr, photo, run } = await commandLine();
  const result = await run(['upload', await photo('a.jpg'), ...flags]);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(flickr.calls()).toEqual([]);
});
