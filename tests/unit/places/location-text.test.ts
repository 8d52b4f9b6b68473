import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLocation, suggestLocations } from '../../../src/main/places/location-text';
import { loadGazetteer } from '../../../src/main/places/names/gazetteer';
import { UserError } from '../../../src/shared/errors';

const read = (text: string) => readLocation(text, []);

test.each([
  '48.8584, 2.2945',
  '48,8584,2,2945',
  '48,8584, 2,2945',
  '"48.8584, 2.2945"\r\n',
  '48.8584° N, 2.2945° E',
  'N 48 51.504 E 2 17.67',
  '48 51 30.24 N, 2 17 40.2 E',
  `48 deg 51' 30.24" N, 2 deg 17' 40.20" E`,
  '48° 51′ 30,24″ north 2° 17′ 40,2″ east',
  'Lat: 48.8584, Lng: 2.2945',
  'geo:48.8584,2.2945,35;u=10',
  'GEO:48.8584,2.2945?z=11',
  'geo:0,0?q=48.8584,2.2945(Tower)',
  'https://www.openstreetmap.org/#map=17/48.8584/2.2945&layers=N',
  'https://www.openstreetmap.org/?mlat=48.8584&mlon=2.2945#map=12/40/3',
  'www.google.com/maps/@48.8584,2.2945,17z',
  'https://www.google.fr/maps/place/Tour/@48.1,2.1,17z/data=!3m1!4b1!8m2!3d48.8584!4d2.2945!16z',
  'https://www.google.com/maps/search/?api=1&query=48.8584%2C2.2945',
  'https://www.google.com/maps/search/48.8584,+2.2945?entry=tts',
  'https://maps.google.com/?q=loc:48.8584,2.2945',
  'https://maps.apple.com/?q=Eiffel%20Tower&ll=48.8584,2.2945',
  'https://maps.apple.com/place?coordinate=48.8584,2.2945&name=Tower',
])('reads %j', async (text) =>
  expect(await read(text)).toEqual({ place: { lat: 48.8584, lon: 2.2945 }, town: null }),
);

test.each([
  ['paris', 'Paris, Île-de-France, France'],
  ['Paris, Texas', 'Paris, Texas, United States'],
  ['paris tx usa', 'Paris, Texas, United States'],
  ['London, Canada', 'London, Ontario, Canada'],
  ['SAO PAULO', 'São Paulo, São Paulo, Brazil'],
  ['lodz', /^Łódź/],
  ['Zu\u0308rich', /Switzerland$/],
  ['München', 'Munich, Bavaria, Germany'],
  ['Cologne', /Germany$/],
  ['New York', 'New York City, New York, United States'],
  ['Washington, D.C.', /District of Columbia/],
  ['Saint Louis, Missouri', /^St\.? Louis/],
  ['Singapore', /^Singapore/],
])('finds the town %s', async (text, town) => expect((await read(text)).town).toMatch(town));

test.each([
  ['Springfield', /ambiguous.*Springfield, Missouri.*Springfield, Illinois/],
  ['China', /whole region or country/],
  ['Tuscany', /whole region or country.*Florence/],
  ['Paris, Japan', /No town called.*Did you mean Paris/],
  ['Xyzzyq', /No town called/],
  ['48,2', /ambiguous.*decimal mark/],
  ['48,85,2', /ambiguous.*decimal mark/],
  ['48.8584', /not a latitude and longitude/],
  ["48.5° 30' N 2° E", /Only the last/],
  ['geo:91,2', /Latitude 91 is out of range/],
  ['geo:48,2;crs=moon', /only WGS 84/],
  ['https://maps.app.goo.gl/abc', /shortened link/],
  ['https://www.google.com/maps/place/Paris', /holds no coordinates/],
  ['  ', /empty/],
])('explains %j', (text, message) => expect(read(text)).rejects.toThrow(message));

test('a saved place comes before a town', async () => {
  const saved = [{ name: 'Páris', lat: 1, lon: 2 }];
  expect((await readLocation('paris', saved)).place).toEqual({ lat: 1, lon: 2 });
  expect((await suggestLocations('par', saved))[0]).toBe('Páris');
});

test('suggestions put larger places first, and narrow as a region is typed', async () => {
  expect((await suggestLocations('lond', []))[0]).toBe('London, England, United Kingdom');
  expect(await suggestLocations('springfield, ill', [])).toEqual(['Springfield, Illinois, United States']);
  expect(await suggestLocations('48.8', [])).toEqual([]);
});

test('every suggestion can be applied, and gives a place of its own', async () => {
  const { towns } = await loadGazetteer();
  const names = fc
    .sample(fc.nat(towns.length - 1), { seed: 1, numRuns: 15 })
    .map((index) => towns[index]!.name);
  for (const name of [...names, 'San Isidro, Chiapas']) {
    const suggestions = await suggestLocations(name, []);
    const places = await Promise.all(
      suggestions.map(async (text) => JSON.stringify((await read(text)).place)),
    );
    expect(suggestions, name).not.toEqual([]);
    expect(new Set(places).size, name).toBe(suggestions.length);
  }
});

test('any text gives a place on Earth or a message', async () => {
  const piece = fc.constantFrom(
    ...'1 48 -200 , . ° \' " N w geo: https:// a.org/ ?q= % @ ( )'.split(' '),
    ' ',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 8 }), async (pieces) => {
      const result = await read(pieces.join('')).catch((error: unknown) => error);
      if (result instanceof UserError) return;
      const { lat, lon } = (result as Awaited<ReturnType<typeof read>>).place;
      expect(Math.abs(lat) <= 90 && Math.abs(lon) <= 180).toBe(true);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test.each([
  [48.8584, 2.2945, 'Paris'],
  [40.758, -73.9855, 'New York City'],
  [48.8049, 2.1204, 'Versailles'],
  [46.02, 7.75, 'Zermatt'],
  [-16.5, -179.99, 'Labasa'],
])('the nearest town to %d, %d is %s', async (lat, lon, name) =>
  expect((await loadGazetteer()).nearest({ lat, lon }).name).toBe(name),
);

test('finds the towns in a view that crosses the date line', async () => {
  const towns = (await loadGazetteer()).largestIn({ south: -22, west: 176, north: -13, east: 190 }, 20);
  expect(towns.map(({ name }) => name)).toEqual(expect.arrayContaining(['Suva', 'Apia']));
});
