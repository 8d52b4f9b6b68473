// The window on libraries of up to 100,000 photos: start, scrolling, search, edits and memory.
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'vite';
import { projectPath } from '../scripts/lib/project.js';
import { mixedAspects, multiply, servePictures, SYNCED, syncSeed, TENTH_TAG } from './support/library.js';
import { note, percentile, report } from './support/report.js';
import { installProbe, launcher, SIZE } from './support/window.js';

const COUNTS = [0, 1000, 10_000, 100_000];
const STARTS = 3;
const FRAMES = 150;
const EDITS = 15;
const SEARCHES = ['harbour 123', 'cafe zur 45', 'old rain 78'];

const median = (values) => percentile(values, 0.5);
const gridOf = (page) => page.getByRole('listbox', { name: 'Photos' });

/** Milliseconds from the launch until pictures fill the screen, or until an empty library says that it is empty. */
async function start(home, env, count) {
  const began = Date.now();
  const launched = await launcher.launchApp({ home, env });
  const shown = await launched.page
    .waitForFunction((empty) => {
      if (empty) return document.querySelector('main h2') && Date.now();
      const onScreen = [...document.querySelectorAll('[data-photo]')].filter(
        (tile) => tile.getBoundingClientRect().top < innerHeight - 30,
      );
      return onScreen.length > 0 && onScreen.every((tile) => tile.querySelector('img.shown')) && Date.now();
    }, count === 0)
    .catch(async (error) => {
      await launched.kill();
      throw error;
    });
  return { ...launched, millis: (await shown.jsonValue()) - began };
}

/** On Linux, memory that processes share is counted once. Elsewhere it is counted for each. */
async function megabytes(app) {
  const processes = await app.evaluate(({ app }) => app.getAppMetrics());
  const kilobytes = async ({ pid, memory }) => {
    const rollup = await readFile(`/proc/${pid}/smaps_rollup`, 'utf8').catch(() => '');
    return Number(/^Pss: +(\d+)/m.exec(rollup)?.[1] ?? memory.workingSetSize);
  };
  return ((await Promise.all(processes.map(kilobytes))).reduce((sum, size) => sum + size, 0) * 1024) / 1e6;
}

/** The time between frames and the most elements in the page, while it scrolls by `step` pixels a frame. */
function watchFrames(page, step) {
  return page.evaluate(
    async ({ frames, step }) => {
      const { grid } = window.probe;
      const gaps = [];
      const from = grid.scrollTop;
      let elements = 0;
      for (let last = await new Promise(requestAnimationFrame); gaps.length < frames;) {
        if (step) grid.scrollTop += step;
        const now = await new Promise(requestAnimationFrame);
        gaps.push(now - last);
        last = now;
        if (gaps.length % 10 === 0) elements = Math.max(elements, document.querySelectorAll('*').length);
      }
      if (grid.scrollTop === from) throw new Error('The grid did not scroll.');
      return { gaps, elements };
    },
    { frames: FRAMES, step },
  );
}

async function scroll(page) {
  await page.evaluate(() => (window.probe.grid.scrollTop = window.probe.grid.scrollHeight / 4));
  await sleep(500);
  return watchFrames(page, 40);
}

/** Carries every photo of the library to the grid's lower edge, which scrolls it. */
async function drag(page) {
  await gridOf(page).press('Home');
  await gridOf(page).press('ControlOrMeta+a');
  await page.getByLabel('Title', { exact: true }).waitFor();
  await sleep(500);
  await gridOf(page).getByRole('option').first().hover();
  await page.mouse.down();
  const { x, y, width, height } = await gridOf(page).boundingBox();
  await page.mouse.move(x + width / 2, y + height - 2, { steps: 3 });
  const frames = await watchFrames(page, 0);
  await page.mouse.up();
  await gridOf(page).press('Escape');
  return frames;
}

/** Milliseconds from each key to the frame with its results. A key that leaves the results as they are is not timed. */
async function search(page) {
  const box = page.getByRole('searchbox');
  const times = [];
  for (const words of SEARCHES) {
    await box.focus();
    for (let length = 1; length <= words.length; length++) {
      await page.evaluate(
        async (query) => {
          const { probe, proofsheet } = window;
          const asked = performance.now();
          const { value } = await proofsheet.request('grid.list', {
            view: { kind: 'published' },
            filter: { query },
          });
          (probe.answers ??= []).push(performance.now() - asked);
          const wanted = value.ids.length;
          const arrived = () =>
            probe.total() === wanted && !probe.grid.querySelector('[data-photo][aria-hidden]');
          probe.answer =
            wanted === probe.total() ? null : probe.until(arrived).then((now) => now - probe.keyAt);
        },
        words.slice(0, length),
      );
      await page.keyboard.press(words[length - 1]);
      times.push(await page.evaluate(() => window.probe.answer));
      await sleep(100);
    }
    await box.press('Escape');
    await sleep(300);
  }
  return times.filter((time) => time !== null);
}

/** Counts the bytes that cross between the page and the main process, in both directions. */
function countTraffic({ BrowserWindow, ipcMain }) {
  const { serialize } = process.getBuiltinModule('node:v8');
  const count = (message) => (globalThis.traffic += serialize(message).length);
  const { webContents } = BrowserWindow.getAllWindows()[0];
  const send = webContents.send.bind(webContents);
  globalThis.traffic = 0;
  webContents.send = (...message) => (count(message), send(...message));
  // Electron has no public way to listen in on a handler.
  for (const [channel, handle] of ipcMain._invokeHandlers) {
    ipcMain._invokeHandlers.set(channel, async (event, ...message) => {
      const answer = await handle(event, ...message);
      count([message, answer]);
      return answer;
    });
  }
}

/**
 * Retitles one selected photo again and again, every other time with a description, as edits of one kind in a
 * row cause less traffic than a user's mix. The answer to an edit comes when it is on disk.
 */
async function edit({ app, page }) {
  await gridOf(page).press('Home');
  await sleep(500);
  await app.evaluate(countTraffic);
  const times = [];
  for (let round = 0; round < EDITS; round++) {
    const time = await page.evaluate(
      async (edit) => {
        const { probe, proofsheet } = window;
        const tile = probe.grid.querySelector('[aria-selected=true]');
        const began = performance.now();
        const outcome = await proofsheet.request('photos.edit', {
          ids: [Number(tile.dataset.photo)],
          edit,
        });
        const took = performance.now() - began;
        if (!outcome.ok) throw new Error(outcome.message);
        await probe.until(() => tile.ariaLabel === edit.title);
        return took;
      },
      { title: `Retitled ${round}`, ...(round % 2 && { description: `Described ${round}` }) },
    );
    times.push(time);
    await sleep(60);
  }
  return { millis: median(times), bytes: (await app.evaluate(() => globalThis.traffic)) / EDITS };
}

/** Milliseconds from Enter to the question about a big job, and from the yes to the tag's chip and the tiles' badges. */
async function tagTenThousand(page, count) {
  if (count > 10_000) await page.getByRole('searchbox').fill(`tag:${TENTH_TAG}`);
  await page.waitForFunction(() => window.probe.total() === 10_000);
  await gridOf(page).press('ControlOrMeta+a');
  await page.getByLabel('Add tags').fill('benchmark');
  await sleep(1000);
  const timeEnter = async (selector) => {
    const shown = page.evaluate(async (selector) => {
      while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
      return performance.now() - window.probe.keyAt;
    }, selector);
    await page.keyboard.press('Enter');
    return shown;
  };
  const asked = await timeEnter('dialog[open]');
  await page.getByRole('button', { name: 'Apply', exact: true }).focus();
  await sleep(300);
  const shown = await timeEnter('aside [title=benchmark]');
  const queued = await page.evaluate(async () => {
    const { until, grid, keyAt } = window.probe;
    return (await until(() => grid.querySelectorAll('.badge.state').length > 1)) - keyAt;
  });
  return { asked, shown, queued };
}

/** Both layouts by turns, in Electron's main process, as the page's policy allows no WebAssembly. */
async function layOut(app, scratch) {
  const entry = join(scratch, 'layouts.js');
  const from = (...path) => JSON.stringify(projectPath(...path));
  await writeFile(
    entry,
    `export { justify } from ${from('src', 'renderer', 'grid', 'layout.ts')};
     export { JustifiedLayout } from ${from('node_modules', '@immich', 'justified-layout-wasm', 'js', 'index.ts')};`,
  );
  const lib = { entry, formats: ['cjs'], fileName: () => 'layouts.cjs' };
  await build({ configFile: false, logLevel: 'error', build: { lib, outDir: scratch, emptyOutDir: false } });
  return app.evaluate(
    (_, { path, shapes }) => {
      const { justify, JustifiedLayout } = process.getBuiltinModule('node:module').createRequire(path)(path);
      const aspects = Float32Array.from(shapes);
      const time = (work) => {
        const began = performance.now();
        work();
        return performance.now() - began;
      };
      const [ours, peer] = [[], []];
      for (let width = 900; width < 1100; width++) {
        ours.push(time(() => justify(aspects, { width, rowHeight: 180, gap: 8, rowGap: 32 })));
        peer.push(
          time(
            () =>
              new JustifiedLayout(aspects, {
                rowWidth: width,
                rowHeight: 180,
                spacing: 8,
                heightTolerance: 0.25,
              }),
          ),
        );
      }
      return { ours, peer };
    },
    { path: join(scratch, 'layouts.cjs'), shapes: mixedAspects(100_000) },
  );
}

async function exercise(launched, count, scratch) {
  const { app, page } = launched;
  await app.evaluate(
    ({ BrowserWindow }, { width, height }) => BrowserWindow.getAllWindows()[0].setContentSize(width, height),
    SIZE,
  );
  await page.evaluate(installProbe);
  await page.waitForFunction((count) => window.probe.total() === count, count, { polling: 100 });
  await sleep(count > 10_000 ? 3000 : 1000);
  const opened = await megabytes(app);
  if (count === 0) return { opened, layout: await layOut(app, scratch) };
  const figures = {
    opened,
    scroll: await scroll(page),
    search: await search(page),
    answers: await page.evaluate(() => window.probe.answers),
    used: await sleep(1500).then(() => megabytes(app)),
  };
  return {
    ...figures,
    drag: await drag(page),
    edit: await edit(launched),
    tagging: count >= 10_000 ? await tagTenThousand(page, count) : null,
  };
}

function compare(name, ours, peer, unit, atMost) {
  report({ name, ours, peer, unit, ratio: ours / peer, atMost });
}

function reportAll(results) {
  const [empty, small, , large] = COUNTS.map((count) => results.get(count));
  compare(
    'Layout of 100,000 tiles, against @immich/justified-layout-wasm',
    median(empty.layout.ours),
    median(empty.layout.peer),
    'ms',
    1,
  );
  for (const count of COUNTS.slice(2)) {
    const own = results.get(count);
    const at = `at ${count.toLocaleString('en')}`;
    for (const [name, key] of [
      ['Scrolling', 'scroll'],
      ['Dragging every photo', 'drag'],
    ]) {
      const p95 = (result) => percentile(result[key].gaps, 0.95);
      compare(`${name} ${at}, 95th-percentile frame, against 1,000`, p95(own), p95(small), 'ms', 1.2);
    }
    const elements = ({ scroll, drag }) => Math.max(scroll.elements, drag.elements);
    compare(`Most elements in the page ${at}, against 1,000`, elements(own), elements(small), '', 2);
    compare(`Saving one edit ${at}, against 1,000`, own.edit.millis, small.edit.millis, 'ms', 2);
    compare(`IPC traffic of one edit ${at}, against 1,000`, own.edit.bytes, small.edit.bytes, 'bytes', 2);
    report({
      name: `Search ${at}, slowest answer to the page`,
      ours: Math.max(...own.answers),
      unit: 'ms',
      atMost: 50,
    });
    report({
      name: `Search ${at}, median from key to drawn tiles`,
      ours: median(own.search),
      unit: 'ms',
      atMost: 50,
    });
    report({
      name: `Search ${at}, slowest from key to drawn tiles`,
      ours: Math.max(...own.search),
      unit: 'ms',
      atMost: 50,
    });
    report({
      name: `Tagging 10,000 ${at}, until the estimate shows`,
      ours: own.tagging.asked,
      unit: 'ms',
      atMost: 200,
    });
    report({
      name: `Tagging 10,000 ${at}, from the yes until the tag shows`,
      ours: own.tagging.shown,
      unit: 'ms',
      atMost: 200,
    });
    note(
      `The page shows it ahead of the main process, whose answer marks the tiles after ${own.tagging.queued.toFixed(0)} ms.`,
    );
  }
  compare(
    'Start to a screen of pictures at 100,000, against an empty library',
    median(large.starts),
    median(empty.starts),
    'ms',
    2,
  );
  report({
    name: 'Memory at 100,000 above an empty library, once open',
    ours: large.opened - empty.opened,
    unit: 'MB',
    atMost: 400,
  });
  report({
    name: 'The same after scrolling and searching',
    ours: large.used - empty.opened,
    unit: 'MB',
    atMost: 400,
  });
  note(
    `At 1,000, a keystroke takes ${median(small.search).toFixed(0)} ms, and scrolling and searching leave ${(small.used - empty.opened).toFixed(0)} MB more.`,
  );
}

note(
  `Libraries: ${SYNCED} photos synced from the demo, their records multiplied, with albums and 15 years of dates.`,
);
note('Flickr is unreachable, so edits stay queued. A loopback server gives one JPEG for every picture.');
const scratch = await mkdtemp(join(tmpdir(), 'proofsheet-bench-'));
const pictures = await servePictures();
try {
  const seed = join(scratch, 'seed');
  const env = { ...(await syncSeed(seed)), PROOFSHEET_FLICKR_URL: pictures.url };
  const results = new Map();
  for (const count of COUNTS) {
    const home = join(scratch, String(count));
    await multiply(seed, home, count);
    const starts = [];
    for (let left = count === 0 || count === 100_000 ? STARTS : 1; left > 0; left--) {
      const launched = await start(home, env, count);
      starts.push(launched.millis);
      try {
        if (left === 1) results.set(count, { starts, ...(await exercise(launched, count, scratch)) });
      } finally {
        await launched.kill();
      }
    }
  }
  reportAll(results);
} finally {
  pictures.stop();
  await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
}
