import { spawn } from 'node:child_process';
import { mkdir, mkdtemp, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import sharp from 'sharp';
import { runnerImport } from 'vite';
import { projectPath } from '../scripts/lib/project.js';
import { LAUNCHER, serveDemo } from './support/processes.js';
import { note, report } from './support/report.js';

const POINTS = 500_000;
const PHOTOS = 10_000;
const PEER_PHOTOS = 300;
const PLACED = 100_000;
const START = Date.parse('2024-06-01T00:00:00Z');
const STEP = 2000;

const source = async (path) => (await runnerImport(projectPath(...path.split('/')))).module;
const scratch = await mkdtemp(join(tmpdir(), 'proofsheet-bench-'));

try {
  await trackMatching();
  await mapFluidity();
} finally {
  await rm(scratch, { recursive: true, force: true });
}

async function trackMatching() {
  const track = join(scratch, 'long.gpx');
  const points = Array.from({ length: POINTS }, (_, index) => {
    const [lat, lon] = [47 + Math.sin(index / 9000), 3 + Math.cos(index / 7000)].map((each) =>
      each.toFixed(6),
    );
    const time = new Date(START + index * STEP).toISOString();
    return `<trkpt lat="${lat}" lon="${lon}"><ele>120</ele><time>${time}</time></trkpt>\n`;
  });
  await writeFile(
    track,
    `<?xml version="1.0"?>\n<gpx><trk><trkseg>\n${points.join('')}</trkseg></trk></gpx>\n`,
  );
  const [shoot, sample] = [await makeShoot('shoot', PHOTOS), await makeShoot('sample', PEER_PHOTOS)];

  const started = performance.now();
  const command = spawn(process.execPath, [LAUNCHER, 'inspect', shoot, '--track', track, '--json'], {
    env: { ...process.env, PROOFSHEET_HOME: join(scratch, 'unused') },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const rows = JSON.parse(await text(command.stdout));
  const ours = (performance.now() - started) / 1000;
  const matched = rows.filter((row) => row.track === 'matched').length;
  if (matched !== PHOTOS) throw new Error(`Only ${matched} of ${PHOTOS} photos matched.`);

  const { loading, aPhoto } = await geotagWithExifTool(track, sample);
  const peer = loading + aPhoto * PHOTOS;
  note(
    '500,000 points against 10,000 small JPEGs: all of `proofsheet inspect --track`, reading the photos included',
  );
  note(
    `ExifTool read the whole track (${loading.toFixed(1)} s) and tagged ${PEER_PHOTOS} photos ` +
      `(${(aPhoto * 1000).toFixed(1)} ms each, rewriting the file); that is scaled to 10,000`,
  );
  report({
    name: 'track matching, against exiftool -geotag',
    ours,
    peer,
    unit: 's',
    ratio: peer / ours,
    atLeast: 10,
  });
}

/** Photos spread over the whole track, each between two points, on a French clock with no offset. */
async function makeShoot(name, count) {
  const folder = join(scratch, name);
  await mkdir(folder);
  const template = await smallJpeg()
    .withExif({ IFD2: { DateTimeOriginal: '2000:01:01 00:00:00' } })
    .toBuffer();
  const at = template.indexOf('2000:01:01');
  for (let index = 0; index < count; index++) {
    const clock = new Date(START + (index * POINTS * STEP) / count + STEP / 2 + 2 * 3600_000).toISOString();
    template.write(clock.slice(0, 19).replaceAll('-', ':').replace('T', ' '), at);
    await writeFile(join(folder, `${index}.jpg`), template);
  }
  return folder;
}

function smallJpeg(width = 60) {
  return sharp({ create: { width, height: width / 1.5, channels: 3, background: 'teal' } }).jpeg();
}

/** With -v0 it names each file as it begins it, which tells loading the track from tagging. In seconds. */
async function geotagWithExifTool(track, folder) {
  const started = performance.now();
  const args = ['-v0', '-geotag', track, '-geotime<${DateTimeOriginal}+02:00', '-overwrite_original', folder];
  const child = spawn('exiftool', args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const begun = [];
  let updated = 0;
  for await (const line of createInterface({ input: child.stdout })) {
    if (line.startsWith('========')) begun.push((performance.now() - started) / 1000);
    updated ||= Number(/(\d+) image files updated/.exec(line)?.[1] ?? 0);
  }
  if (updated !== PEER_PHOTOS) throw new Error(`ExifTool tagged ${updated} of ${PEER_PHOTOS} photos.`);
  // It sorts the track while on the first photo, so that one counts as loading.
  return { loading: begun[1], aPhoto: (begun.at(-1) - begun[1]) / (begun.length - 2) };
}

async function mapFluidity() {
  const home = join(scratch, 'home');
  await fillLibrary(home);
  const { launchApp } = await source('tests/e2e/support/launch.ts');
  const demo = await serveDemo();
  // Signed out, so that no sync replaces the made-up library.
  const { page, kill } = await launchApp({
    home,
    env: { PROOFSHEET_FLICKR_URL: demo.env.PROOFSHEET_FLICKR_URL },
  });
  try {
    await page.getByRole('link', { name: /^Map/ }).click();
    await page.locator('.leaflet-marker-pane img').first().waitFor({ timeout: 60_000 });
    // The town names are read in the background.
    await page.locator('.town').first().waitFor({ timeout: 60_000 });
    const frames = await framesDuring(page, () => roam(page));
    const share = (part) => frames[Math.floor((frames.length - 1) * part)];
    note(
      `${PLACED.toLocaleString('en')} placed photos on the outline map, dragged and zoomed for ${frames.length} frames`,
    );
    report({ name: 'map frame, median', ours: share(0.5), unit: 'ms', atMost: 20 });
    report({ name: 'map frame, 95th percentile', ours: share(0.95), unit: 'ms', atMost: 51 });
    report({ name: 'map frame, longest', ours: share(1), unit: 'ms' });
  } finally {
    await kill();
    await demo.stop();
  }
}

/** Published photos in heaps across Europe, and one draft to keep the first-run screen away. */
async function fillLibrary(home) {
  const [
    { Library },
    { newDraft, fieldsOf, photoSchema },
    { Owners },
    { systemDisk },
    { systemClock },
    { saveSettings },
  ] = await Promise.all([
    ...['library/library', 'library/photo', 'app/owners', 'system/disk', 'system/clock'].map((name) =>
      source(`src/main/${name}.ts`),
    ),
    source('tests/unit/places/fixtures.ts'),
  ]);
  await saveSettings(home, { tiles: null });
  const storage = { disk: systemDisk, clock: systemClock, report: console.error };
  const library = await Library.open(storage, (await Owners.open(storage, home)).current.folder);
  const file = await describePicture(join(scratch, 'pin.jpg'));
  library.put(newDraft(library.newId(), 0, file, 'private', 0));
  for (let index = 1; index <= PLACED; index++) {
    const heap = index % 2000;
    const location = {
      lat: 48 + 11 * Math.sin(heap * 12.9898) + Math.sin(index) / 5,
      lon: 10 + 19 * Math.sin(heap * 78.233) + Math.cos(index * 1.7) / 5,
    };
    const draft = newDraft(library.newId(), index, file, 'private', 0);
    const known = {
      id: String(index),
      secret: 'a',
      server: '1',
      posted: index,
      updated: index,
      video: false,
      aspect: 1.5,
    };
    const fields = { ...fieldsOf(draft), location };
    const remote = { ...known, fields, hash: null, confirmed: true, turning: null };
    library.put(photoSchema.parse({ ...draft, remote }));
  }
  await library.saver.close();
}

async function describePicture(path) {
  await smallJpeg(720).toFile(path);
  const { size, mtimeMs: modified } = await stat(path);
  const blank = {
    taken: null,
    offset: null,
    location: null,
    title: null,
    description: null,
    rating: null,
    sidecar: null,
  };
  const shape = { kind: 'photo', format: 'JPEG', converts: false, width: 720, height: 480 };
  return { path, size, modified, ...shape, ...blank, keywords: [], camera: {} };
}

/** Drags the map there and back at each of several zooms. */
async function roam(page) {
  const box = await page.getByRole('application').boundingBox();
  for (const zoom of ['in', 'in', 'in', 'out', 'out', 'out']) {
    for (const direction of [1, -1]) {
      const start = await freeSpot(page, box);
      await page.mouse.move(start.x, start.y);
      await page.mouse.down();
      await page.mouse.move(start.x + 200 * direction, start.y + 60 * direction, { steps: 30 });
      await page.mouse.up();
    }
    await page.getByRole('button', { name: `Zoom the map ${zoom}` }).click();
    await page.waitForTimeout(400);
  }
}

/** A point near the middle with no pin on it, as dragging a pin can move its photos. */
function freeSpot(page, box) {
  return page.evaluate(({ x, y, width, height }) => {
    for (let step = 0; ; step++) {
      const spot = { x: x + width / 2 + (step % 40) * 3, y: y + height / 2 + Math.floor(step / 40) * 3 };
      if (!document.elementFromPoint(spot.x, spot.y)?.closest('button')) return spot;
    }
  }, box);
}

/** The milliseconds between frames, shortest first. */
async function framesDuring(page, action) {
  await page.evaluate(() => {
    window.frameTimes = [];
    const tick = (time) => window.frameTimes.push(time) && requestAnimationFrame(tick);
    requestAnimationFrame(tick);
  });
  await action();
  const times = await page.evaluate(() => window.frameTimes);
  return times
    .slice(1)
    .map((time, index) => time - times[index])
    .sort((a, b) => a - b);
}
