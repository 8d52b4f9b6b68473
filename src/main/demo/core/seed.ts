import { createAlbum } from './albums';
import { wallClock } from './dates';
import { addGroupFixture, addPhotoFixture } from './fixtures';
import { ARCHIVE, GALLERY } from './members';
import { namedPrivacy } from './privacy';
import type { Photo } from './state';
import type { World } from './world';

const DAY = 86_400;
const SHAPES = [
  [2400, 1600],
  [1600, 2400],
  [2400, 1600],
  [2560, 1440],
  [2000, 2000],
  [2400, 1800],
  [3200, 1200],
];
/** In the order of the painter's palettes, so that a title suits its picture. */
const LIGHTS = [
  'at dawn',
  'in morning mist',
  'at noon',
  'in golden light',
  'at sunset',
  'at blue hour',
  'by moonlight',
];

/** In the order of the painter's landscapes. */
const TRIPS = [
  {
    album: 'Mountains',
    tags: ['mountains', 'Dolomites', 'Italy'],
    lat: 46.61,
    lon: 12.3,
    subjects: ['Peaks', 'The pass'],
  },
  {
    album: 'Lakes',
    tags: ['lake', 'New Zealand', 'reflection'],
    lat: -44.0,
    lon: 170.48,
    subjects: ['Still water', 'The far shore'],
  },
  {
    album: 'Dunes',
    tags: ['desert', 'dunes', 'Namibia'],
    lat: -24.73,
    lon: 15.34,
    subjects: ['Dunes', 'Sand sea'],
  },
];
const PHOTOS_A_TRIP = 8;
const GALLERY_PHOTOS = 12;
const ARCHIVE_PHOTOS = 300;
const ARCHIVE_LICENCES = [0, 11, 12, 14, 9];

/** Fills an empty account with generated landscapes. Only records are made; pictures are painted on demand. */
export function seedLibrary(world: World): void {
  const own = TRIPS.flatMap((trip, tripIndex) => {
    const photos = Array.from({ length: PHOTOS_A_TRIP }, (_, shot) => {
      const daysAgo = 40 * (TRIPS.length - tripIndex) - shot;
      return addLandscape(world, tripIndex + shot * TRIPS.length, daysAgo, {
        privacy: namedPrivacy(shot === 5 ? 'friends-family' : 'public'),
        license: shot % 4 === 1 ? 11 : 0,
        ...(shot === 6 && { location: undefined }),
        ...(shot === 7 && { tags: [] }),
      });
    });
    const photoIds = photos.slice(0, -1).map((photo) => photo.id);
    const description = 'Generated pictures.';
    createAlbum(world, { title: trip.album, description, primaryId: photoIds[0] ?? '', photoIds });
    return photos;
  });
  const gallery = Array.from({ length: GALLERY_PHOTOS }, (_, index) =>
    addLandscape(world, 100 + index, index + 1, { owner: GALLERY.nsid, license: 11 }),
  );

  const pool = [...gallery, ...own.slice(0, 3)].map((photo) => ({ photoId: photo.id, added: photo.posted }));
  addGroupFixture(world, { name: 'Demo landscapes', pool });
  addGroupFixture(world, { name: 'Demo light & shade (moderated)', moderated: true, pool: pool.slice(0, 4) });
  addGroupFixture(world, {
    name: 'Demo two a day',
    throttleMode: 'day',
    throttleCount: 2,
    pool: pool.slice(4, 8),
  });

  for (let index = 0; index < ARCHIVE_PHOTOS; index++) {
    addLandscape(world, 200 + index, GALLERY_PHOTOS + 1 + index, {
      owner: ARCHIVE.nsid,
      license: cycle(ARCHIVE_LICENCES, index),
      description: `Number <b>${index + 1}</b> in the demo's archive.\nIts land & sky are generated.`,
    });
  }
}

function addLandscape(world: World, artwork: number, daysAgo: number, overrides: object): Photo {
  const trip = cycle(TRIPS, artwork);
  const [width, height] = cycle(SHAPES, artwork + Math.floor(artwork / 5));
  const posted = world.seconds() - daysAgo * DAY;
  return addPhotoFixture(world, {
    title: `${cycle(trip.subjects, artwork)} ${cycle(LIGHTS, artwork)}`,
    description: 'A picture generated for the demo.',
    tags: [...trip.tags, 'landscape'],
    location: { lat: nudge(trip.lat, artwork * 7), lon: nudge(trip.lon, artwork * 13) },
    taken: wallClock(posted - 2 * DAY - artwork * 1234),
    views: 12 + ((artwork * 97) % 400),
    posted,
    artwork,
    width,
    height,
    ...overrides,
  });
}

function cycle<T>(items: T[], index: number): T {
  return items[index % items.length] as T;
}

function nudge(degrees: number, by: number): number {
  return Number((degrees + ((by % 17) - 8) / 150).toFixed(5));
}
