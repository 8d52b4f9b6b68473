import { truncate } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { linesOf } from '../../../src/main/places/tracks/lines';
import { MAX_TRACK_BYTES, readTrack } from '../../../src/main/places/tracks/read-track';
import { gpx, WALK } from './fixtures';
import { fileWith } from './scratch-file';

const PLAIN = gpx(WALK);
const POINTS = { times: WALK.map(([time]) => Date.parse(time)), lats: [48.8, 48.9], lons: [2.3, 2.4] };
const read = async (content: string | Buffer) => readTrack(await fileWith(content));
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const kml = (body: string) => `<kml><Document>${body}</Document></kml>`;
const whens = WALK.map(([time]) => `<when>${time}</when>`).join('');

test.each<[string, string | Buffer]>([
  ['a UTF-8 mark', `\ufeff${PLAIN}`],
  ['UTF-16 LE', utf16(`\ufeff${PLAIN}`)],
  ['UTF-16 BE', utf16(`\ufeff${PLAIN}`).swap16()],
  ['UTF-16 with no mark', utf16(PLAIN)],
  ['a legacy code page', Buffer.from(PLAIN.replace('Walk', 'Forêt'), 'latin1')],
  ['padding', `\r\n  ${PLAIN}\0\0\x1a`],
  ['careless ampersands', PLAIN.replace('Walk', 'Fish & chips&nbsp;&peas')],
  ['prefixes', PLAIN.replace(/<(\/?)(?=[a-z])/g, '<$1g:')],
  ['decimal commas', PLAIN.replace('48.8', '48,8')],
  ['an offset', PLAIN.replace('10:00:00Z', '12:00:00.000+02:00')],
  ['times with no zone', PLAIN.replaceAll('Z<', '<')],
  ['a time in an extension', PLAIN.replace('</time>', '</time><extensions><time>5</time></extensions>')],
  ['two documents joined', WALK.map((point) => gpx([point])).join('')],
  [
    'a KML track',
    kml(`<gx:Track>${whens}<gx:coord>2.3 48.8 0</gx:coord><gx:coord>2.4 48.9</gx:coord></gx:Track>`),
  ],
  [
    'KML placemarks',
    kml(
      WALK.map(
        ([time, lat, lon]) =>
          `<Placemark><TimeStamp><when>${time}</when></TimeStamp><Point><coordinates>${lon},${lat}</coordinates></Point></Placemark>`,
      ).join(''),
    ),
  ],
  [
    'a KML time span',
    kml(
      `<Placemark><LineString><coordinates>2.3,48.8,0 2.4,48.9,0</coordinates></LineString><TimeSpan><begin>${WALK[0]![0]}</begin><end>${WALK[1]![0]}</end></TimeSpan></Placemark>`,
    ),
  ],
])('reads a track with %s', async (_, content) =>
  expect(await read(content)).toMatchObject({ ...POINTS, warning: null }),
);

test('keeps what is usable of a faulty file, and says what it left out', async () => {
  expect(await read(PLAIN.slice(0, PLAIN.lastIndexOf('</time>')))).toMatchObject({
    lats: [48.8],
    warning: expect.stringContaining('cut short'),
  });
  const faulty = gpx([...WALK, ['2024-02-30T10:00:00Z', 1, 1], ['2024-06-30T11:00:00Z', 0, 0], ['', 1, 1]]);
  expect(await read(faulty)).toMatchObject({
    ...POINTS,
    warning: expect.stringMatching(/1 point with no time.*2 points: the time “2024-02-30/),
  });
});

test.each([
  ['', /walk.gpx: The file is empty/],
  ['lat,lon\n1,2', /not a GPX or KML/],
  ['<html></html>', /not a GPX or KML/],
  ['PK\x03\x04', /Unzip it/],
  [PLAIN.replace(/<time>.*<\/time>/g, ''), /no times/],
  [kml('<Placemark><LineString><coordinates>2,48 3,49</coordinates></LineString></Placemark>'), /no times/],
  [kml(`<Track>${whens}<coord>2 48</coord></Track>`), /2 times for 1 position/],
  ['<gpx><wpt lat="1" lon="2"/></gpx>', /no recorded track/],
  [gpx([['30/06/2024 10:00', 1, 2]]), /“30\/06\/2024 10:00” is not like/],
  [gpx([[WALK[0]![0], 95, 2]]), /“95, 2” is not a usable/],
  [PLAIN.replace('</time>', '</tim>'), /damaged at line 3/],
])('explains why file %# is no use', (content, message) => expect(read(content)).rejects.toThrow(message));

test('never expands an entity', async () => {
  const outside = pathToFileURL(await fileWith(WALK[0]![0], 'time.txt'));
  for (const value of [`SYSTEM "${outside}"`, `"${WALK[0]![0]}"`]) {
    const declaring = gpx([['&when;', 1, 2]]).replace('<gpx', `<!DOCTYPE gpx [<!ENTITY when ${value}>]><gpx`);
    await expect(read(declaring)).rejects.toThrow(/declares XML entities/);
  }
});

test('refuses a file past the limit by its size alone', async () => {
  const path = await fileWith(PLAIN);
  await truncate(path, MAX_TRACK_BYTES + 50e6);
  await expect(readTrack(path)).rejects.toThrow('It is 300 MB, and the limit for a track is 250 MB');
});

test('draws each segment by itself, unbroken at the date line', async () => {
  const time = WALK[0]![0];
  const track = await read(
    gpx(
      [
        [time, -17, 179],
        [time, -17, -179],
      ],
      [[time, -18, -178]],
    ),
  );
  expect(linesOf([track]).map((line) => [...line])).toEqual([
    [-17, 179, -17, 181],
    [-18, 182],
  ]);
});
