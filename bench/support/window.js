import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runnerImport } from 'vite';
import { projectPath } from '../../scripts/lib/project.js';

/** @typedef {import('@playwright/test').Page} Page */

export const SIZE = { width: 1440, height: 900 };
/** Nobody drops a folder in the instant that the window opens. */
const SETTLE_MILLIS = 1500;

// The tests' launcher is TypeScript, which Node 20 cannot load by itself.
export const { module: launcher } = await runnerImport(projectPath('tests', 'e2e', 'support', 'launch.ts'));

/**
 * Opens the built app on an empty library and drops a folder on it.
 * @template T
 * @param {{ scratch: string, env: Record<string, string>, folder: string }} setting
 * @param {(page: Page, peakMegabytes: () => number, app: import('@playwright/test').ElectronApplication) => Promise<T>} watch
 */
export async function dropInWindow({ scratch, env, folder }, watch) {
  const { app, page, kill } = await launcher.launchApp({ home: await mkdtemp(join(scratch, 'home-')), env });
  let peak = 0;
  const sampler = setInterval(async () => {
    const processes = await app.evaluate(({ app }) => app.getAppMetrics()).catch(() => []);
    peak = Math.max(
      peak,
      processes.reduce((sum, { memory }) => sum + memory.workingSetSize, 0),
    );
  }, 500);
  try {
    await page.getByRole('listbox', { name: 'Photos' }).waitFor();
    await app.evaluate(
      ({ BrowserWindow }, { width, height }) =>
        BrowserWindow.getAllWindows()[0].setContentSize(width, height),
      SIZE,
    );
    await page.evaluate(installProbe);
    await sleep(SETTLE_MILLIS);
    await launcher.dropFiles(page, [folder]);
    return await watch(page, () => (peak * 1024) / 1e6, app);
  } finally {
    clearInterval(sampler);
    await kill();
  }
}

/** Times are taken inside the page, on a frame, so that the driver's delays are not counted. */
export function installProbe() {
  const grid = document.querySelector('[role=listbox]');
  const probe = (window.probe = {
    grid,
    droppedAt: 0,
    keyAt: 0,
    /** The titles of tiles whose sharp picture has loaded. */
    sharpened: new Set(),
    total: () => Number(grid.querySelector('[role=option]')?.ariaSetSize ?? 0),
    /** The tiles on screen, or none while they do not fill it. */
    screen() {
      const { top, bottom } = grid.getBoundingClientRect();
      const tiles = [...grid.querySelectorAll('[role=option]')].map((tile) => ({
        tile,
        box: tile.getBoundingClientRect(),
      }));
      if (!tiles.some(({ box }) => box.top >= bottom)) return [];
      return tiles.filter(({ box }) => box.bottom > top && box.top < bottom).map(({ tile }) => tile);
    },
    screenShows(selector) {
      const tiles = probe.screen();
      return tiles.length > 0 && tiles.every((tile) => tile.querySelector(selector));
    },
    /** Looks only when the grid has changed, as asking for every frame would take time from the app. */
    until: (condition) =>
      new Promise((resolve, reject) => {
        let frame = 0;
        const look = () => {
          cancelAnimationFrame(frame);
          frame = requestAnimationFrame(() => {
            if (!condition()) return;
            observer.disconnect();
            resolve(performance.now());
          });
        };
        const observer = new MutationObserver(look);
        observer.observe(grid, { subtree: true, childList: true, attributes: true });
        setTimeout(() => reject(new Error(`The window never reached: ${condition}`)), 180_000);
        look();
      }),
    secondsFromDrop: async (condition) => ((await probe.until(condition)) - probe.droppedAt) / 1000,
  });
  window.addEventListener('drop', (event) => (probe.droppedAt = event.timeStamp), true);
  window.addEventListener('keydown', (event) => (probe.keyAt = event.timeStamp), true);
  const onLoad = ({ target }) => {
    if (target.src.includes('/tile/')) probe.sharpened.add(target.closest('[role=option]').ariaLabel);
  };
  grid.addEventListener('load', onLoad, true);
}

/**
 * Seconds from the drop to each stage, and the titles on the first screen.
 * @param {Page} page
 * @param {number} count
 */
export function watchArrival(page, count) {
  return page.evaluate(async (count) => {
    const { secondsFromDrop, total, screenShows, screen } = window.probe;
    const [firstTile, pictured, sharp, imported] = await Promise.all([
      secondsFromDrop(() => total() > 0),
      secondsFromDrop(() => screenShows('img.shown')),
      secondsFromDrop(() => screenShows('img.shown[src*="/tile/"]')),
      secondsFromDrop(() => total() === count),
    ]);
    return { firstTile, pictured, sharp, imported, titles: screen().map((tile) => tile.ariaLabel) };
  }, count);
}

/**
 * Turns to the next screen as soon as one is sharp, until `count` new pictures have been made.
 * @param {Page} page
 * @param {number} count
 */
export function pageThrough(page, count) {
  return page.evaluate(async (count) => {
    const { grid, sharpened, until, screenShows } = window.probe;
    // Pictures for the margin of the first screen must not be counted as made in this time.
    for (let before = -1; before !== sharpened.size;) {
      before = sharpened.size;
      await new Promise((resolve) => setTimeout(resolve, 1500));
    }
    const earlier = new Set(sharpened);
    const started = performance.now();
    const enough = () => sharpened.size - earlier.size >= count;
    while (!enough()) {
      grid.scrollTop += grid.clientHeight;
      await until(() => enough() || screenShows('img.shown[src*="/tile/"]'));
    }
    return {
      seconds: (performance.now() - started) / 1000,
      titles: [...sharpened].filter((title) => !earlier.has(title)),
    };
  }, count);
}

/**
 * Has the app make and serve the tiles of the last photos, all asked for at once, with nothing drawn.
 * @param {import('@playwright/test').ElectronApplication} app
 * @param {Page} page
 * @param {number} count
 */
export async function fetchTiles(app, page, count) {
  const tiles = await page.evaluate(async (count) => {
    const { value } = await window.proofsheet.request('grid.list', { view: { kind: 'drafts' }, filter: {} });
    return (await window.proofsheet.request('grid.tiles', { ids: value.ids.slice(-count) })).value;
  }, count);
  // The margin of the last screen is still being made.
  await sleep(3000);
  const seconds = await app.evaluate(async ({ net }, tiles) => {
    const started = performance.now();
    const answers = await Promise.all(tiles.map(({ id }) => net.fetch(`proofsheet://photo/${id}/tile/0`)));
    if (!answers.every(({ ok }) => ok)) throw new Error('A tile was not made.');
    await Promise.all(answers.map((answer) => answer.arrayBuffer()));
    return (performance.now() - started) / 1000;
  }, tiles);
  return { seconds, titles: tiles.map(({ title }) => title) };
}

/**
 * Ranks a photo and types in its title, by turns, until the import has ended and ten times more.
 * Gives the milliseconds from each key to the frame in which the photo's tile shows the result.
 * @param {Page} page
 * @param {number} count
 */
export async function workThroughout(page, count) {
  const grid = page.getByRole('listbox', { name: 'Photos' });
  const title = page.getByLabel('Title', { exact: true });
  await grid.getByRole('option').nth(1).click();

  /** @type {(key: string, attribute: string) => Promise<number>} */
  const timeKey = async (key, attribute) => {
    await page.evaluate((attribute) => {
      const { probe } = window;
      const read = () => probe.grid.querySelector('[aria-selected=true]').getAttribute(attribute);
      const before = read();
      probe.answer = probe.until(() => read() !== before).then((now) => now - probe.keyAt);
    }, attribute);
    await page.keyboard.press(key);
    return page.evaluate(() => window.probe.answer);
  };

  const [ranking, typing] = [[], []];
  for (let after = 0; after < 10;) {
    await grid.focus();
    ranking.push(await timeKey(ranking.length % 2 ? 'Alt+ArrowLeft' : 'Alt+ArrowRight', 'aria-posinset'));
    await title.focus();
    typing.push(await timeKey('a', 'aria-label'));
    if ((await page.evaluate(() => window.probe.total())) === count) after++;
  }
  return { ranking, typing, roundsWhileImporting: ranking.length - 10 };
}
