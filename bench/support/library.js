import { once } from 'node:events';
import { cp, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sharp from 'sharp';
import { LAUNCHER, measure, serveDemo } from './processes.js';

export const SYNCED = 300;
/** One photo in ten has this tag. */
export const TENTH_TAG = 'keeper';
const SHARD_SIZE = 64;
const PHOTOS_AN_ALBUM = 167;
const NEWEST = Date.UTC(2025, 0, 1) / 1000;
const SPAN_SECONDS = 15 * 365 * 86_400;
const SHAPES = [
  [3000, 2000],
  [2000, 3000],
  [3000, 2000],
  [4000, 3000],
  [3840, 2160],
  [2000, 2000],
  [3000, 2000],
  [3000, 4000],
  [6000, 2000],
];
const SUBJECTS = [
  'Harbour',
  'Café terrace',
  'Old bridge',
  'Market',
  'Heron',
  'Summit',
  'Tram',
  'Orchard',
  'Lighthouse',
  'Dunes',
  'Hayfield',
];
const TOWNS = ['Zürich', 'São Paulo', 'Kraków', 'Hobart', 'Tromsø', 'Kyoto', 'Oaxaca'];
const LIGHTS = ['at dawn', 'in rain', 'at noon', 'after dark', 'in fog'];

/** Scatters the whole numbers, the same way in every run. */
function scatter(number) {
  const mixed = Math.imul(number ^ (number >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39) >>> 8;
}
const pick = (items, number) => items[scatter(number) % items.length];
const read = async (path) => JSON.parse(await readFile(path, 'utf8'));

/** Widths over heights, mixed as in the libraries. */
export const mixedAspects = (count) =>
  Array.from({ length: count }, (_, index) => pick(SHAPES, index)).map(([width, height]) => width / height);

function fixture(index) {
  const [subject, town] = [pick(SUBJECTS, index), pick(TOWNS, index + 1e6)];
  const [width, height] = pick(SHAPES, index + 2e6);
  return {
    title: `${subject} ${pick(LIGHTS, index + 3e6)}`,
    description:
      index % 3 ? `${subject} on the way out of ${town}, on the second day of a week of walking.` : '',
    tags: [subject, town, 'travel', 'film'].slice(0, 2 + (index % 3)),
    ...(index % 4 && {
      location: { lat: (scatter(index) % 12_000) / 100 - 60, lon: (scatter(index + 1) % 34_000) / 100 - 170 },
    }),
    posted: NEWEST - index,
    width,
    height,
  };
}

/** Mirrors a demo account with the real command. Gives the variables that were used. */
export async function syncSeed(home) {
  const demo = await serveDemo();
  try {
    await demo.control(
      'POST',
      'photos',
      Array.from({ length: SYNCED }, (_, index) => fixture(index)),
    );
    await measure([LAUNCHER, 'sync'], { ...demo.env, PROOFSHEET_HOME: home });
    return demo.env;
  } finally {
    await demo.stop();
  }
}

/** Copies a synced data folder, and multiplies its records into a library of that many photos. */
export async function multiply(seed, home, count) {
  await cp(seed, home, { recursive: true });
  const library = join(home, 'libraries', '1');
  const shards = join(library, 'photos');
  const stored = await Promise.all((await readdir(shards)).map((name) => read(join(shards, name))));
  const originals = stored.flatMap(({ data }) => data);
  const write = (path, data) => writeFile(path, JSON.stringify({ format: stored[0].format, data }));
  const albums = Array.from({ length: Math.ceil(count / PHOTOS_AN_ALBUM) }, (_, index) => ({
    id: index + 1,
    title: `${pick(TOWNS, index)}, walk ${index + 1}`,
    flickrId: String(72_157_000_000 + index),
    description: 'A week of walking.',
    kept: false,
    count: 0,
    cover: null,
    updated: NEWEST,
    members: [],
    membersReadAt: NEWEST,
    pending: {},
    refusal: null,
    creating: null,
    ranked: null,
  }));

  function copyOf(id) {
    const photo = pick(originals, id);
    const { fields } = photo.remote;
    const posted = NEWEST - Math.floor((SPAN_SECONDS * id) / count);
    const album = id % 5 ? albums[Math.floor((id - 1) / PHOTOS_AN_ALBUM)] : null;
    if (album) album.count = album.members.push(id);
    const own = {
      title: `${fields.title} ${scatter(id) % 100_000}`,
      description: fields.description && `${fields.description} Frame ${id}.`,
      tags: [...fields.tags, `roll ${id >> 5}`, ...(id % 10 ? [] : [TENTH_TAG])],
      taken: new Date((posted - (scatter(id) % 1e6)) * 1000).toISOString().slice(0, 19).replace('T', ' '),
      albums: album ? [album.id] : [],
    };
    return {
      ...photo,
      id,
      remote: { ...photo.remote, id: String(5e10 + id), posted, fields: { ...fields, ...own } },
    };
  }

  await rm(shards, { recursive: true });
  await mkdir(shards);
  for (let start = 0; count > 0 && start <= count; start += SHARD_SIZE) {
    const ids = Array.from({ length: SHARD_SIZE }, (_, offset) => start + offset).filter(
      (id) => id >= 1 && id <= count,
    );
    await write(join(shards, `${start / SHARD_SIZE}.json`), ids.map(copyOf));
  }
  await write(join(library, 'albums.json'), albums);
  await write(join(library, 'counters.json'), { photo: count, album: albums.length });
  await write(join(library, 'workspace.json'), {
    view: { kind: 'published' },
    rowHeight: 180,
    unfinished: null,
  });
}

/** Answers every request for a picture with one JPEG and drops all others, so that the app works as if offline. */
export async function servePictures() {
  const noise = { type: 'gaussian', mean: 128, sigma: 12 };
  const jpeg = (width) =>
    sharp({ create: { width, height: Math.round(width / 1.5), channels: 3, background: 'grey', noise } })
      .jpeg()
      .toBuffer();
  const [medium, larger] = await Promise.all([jpeg(500), jpeg(640)]);
  const server = createServer(({ url, socket }, response) => {
    if (url.endsWith('.jpg'))
      response.writeHead(200, { 'content-type': 'image/jpeg' }).end(/_\w\.jpg$/.test(url) ? larger : medium);
    else socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
  };
}
