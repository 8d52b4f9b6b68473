// Reading, thumbnailing and importing camera JPEGs. BENCH_PHOTOS sets the size of the shoot, from 200 up.
import { execFile } from 'node:child_process';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { LAUNCHER, serveDemo } from './support/processes.js';
import { note, percentile, report } from './support/report.js';
import { corpusPhotos, exiftool, generatePhotos, linkShoot, thumbnailNatively } from './support/shoot.js';
import { dropInWindow, fetchTiles, pageThrough, watchArrival, workThroughout } from './support/window.js';

/** @typedef {Parameters<typeof dropInWindow>[0]} Setting */

const COUNT = Math.max(200, Number(process.env.BENCH_PHOTOS) || 1000);
const DISTINCT = 24;
const SUSTAINED = Math.min(120, COUNT / 4);

/** @param {() => Promise<string>} run prints a JSON array with an entry for each photo */
async function timeReading(run) {
  const started = performance.now();
  const output = await run();
  const seconds = (performance.now() - started) / 1000;
  const read = JSON.parse(output).filter((entry) => !entry.error).length;
  if (read !== COUNT) throw new Error(`Only ${read} of ${COUNT} photos were read.`);
  return seconds;
}

/** @param {Setting} setting */
async function benchMetadata({ scratch, folder }) {
  const options = { maxBuffer: 2 ** 30, env: { ...process.env, PROOFSHEET_HOME: join(scratch, 'inspect') } };
  const inspect = () =>
    promisify(execFile)(process.execPath, [LAUNCHER, 'inspect', '--json', folder], options);
  const ours = await timeReading(async () => (await inspect()).stdout);
  const peer = await timeReading(() => exiftool(['-fast', '-json', folder]));
  report({
    name: `Metadata of ${COUNT} JPEGs, against exiftool -fast`,
    ours,
    peer,
    unit: 's',
    ratio: peer / ours,
    atLeast: 5,
  });
}

/** @param {Setting} setting */
async function benchPictures(setting) {
  const { arrival, paging, fetching, megabytes } = await dropInWindow(
    setting,
    async (page, peakMegabytes, app) => ({
      arrival: await watchArrival(page, COUNT),
      megabytes: peakMegabytes(),
      paging: await pageThrough(page, SUSTAINED),
      fetching: await fetchTiles(app, page, SUSTAINED),
    }),
  );
  /** @type {(name: string, ours: number, titles: string[], atMost: number) => Promise<void>} */
  const compare = async (name, ours, titles, atMost) => {
    const peer = await thumbnailNatively(titles.map((title) => join(setting.folder, `${title}.jpg`)));
    report({
      name: `${name} (${titles.length} photos), against native sharp`,
      ours,
      peer,
      unit: 's',
      ratio: ours / peer,
      atMost,
    });
  };
  await compare('First screen of pictures', arrival.pictured, arrival.titles, 0.5);
  const [first, sharp, all] = [arrival.firstTile, arrival.sharp, arrival.imported].map((seconds) =>
    seconds.toFixed(2),
  );
  note(
    `First tile after ${first} s, first screen sharp after ${sharp} s, all ${COUNT} listed after ${all} s.`,
  );
  await compare('Sustained thumbnailing, made and served', fetching.seconds, fetching.titles, 1.7);
  await compare('Sustained thumbnailing, while paging through the grid', paging.seconds, paging.titles, 1.7);
  return { seconds: arrival.imported, megabytes };
}

/**
 * @param {Setting} setting
 * @param {{ seconds: number, megabytes: number }} small
 */
async function benchScale(setting, small) {
  const count = 10 * COUNT;
  const large = await dropInWindow(setting, async (page, peakMegabytes) => ({
    seconds: (await watchArrival(page, count)).imported,
    megabytes: peakMegabytes(),
  }));
  for (const [name, key, unit, atMost] of [
    ['Importing', 'seconds', 's', 11],
    ['Peak memory of all processes for', 'megabytes', 'MB', 1.5],
  ]) {
    const [ours, peer] = [large[key], small[key]];
    report({
      name: `${name} ${count} files, against ${COUNT}`,
      ours,
      peer,
      unit,
      ratio: ours / peer,
      atMost,
    });
  }

  // In a run of its own, so that the work does not count towards the import's time.
  const { ranking, typing, roundsWhileImporting } = await dropInWindow(setting, (page) =>
    workThroughout(page, count),
  );
  for (const [name, millis] of Object.entries({ Ranking: ranking, Typing: typing })) {
    report({
      name: `${name}, from key to tile, 95th percentile`,
      ours: percentile(millis, 0.95),
      unit: 'ms',
      atMost: 200,
    });
    note(
      `Median ${Math.round(percentile(millis, 0.5))} ms over ${millis.length} keys, ${roundsWhileImporting} of them during the import.`,
    );
  }
}

const scratch = await mkdtemp(join(tmpdir(), 'proofsheet-bench-'));
const demo = await serveDemo();
try {
  /** @type {(name: string, sources: string[], count: number) => Promise<Setting>} */
  const shoot = async (name, sources, count) => ({
    scratch,
    env: demo.env,
    folder: await linkShoot(join(scratch, name), sources, count),
  });
  const generated = await generatePhotos(join(scratch, 'generated'), DISTINCT);
  // Real files have maker notes, which are much of the work of reading. Most of the corpus is too small to thumbnail.
  const real = await corpusPhotos(join(scratch, 'corpus'));
  const megabytes = ((await stat(generated[0])).size / 1e6).toFixed(1);
  note(
    `Pictures: ${DISTINCT} generated 12 MP JPEGs of about ${megabytes} MB, hard-linked, in the file cache.`,
  );
  note(
    `Metadata: ${real.length > 0 ? `${real.length} camera JPEGs of the corpus` : 'the same files, which have no maker notes'}.`,
  );

  await benchMetadata(await shoot('metadata', real.length > 0 ? real : generated, COUNT));
  const small = await benchPictures(await shoot('small', generated, COUNT));
  await benchScale(await shoot('large', generated, 10 * COUNT), small);
} finally {
  await demo.stop();
  await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
}
