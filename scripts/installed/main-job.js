import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { projectPath } from '../lib/project.js';
import { eventually, step } from './steps.js';
import { TestUser } from './user.js';
import { dropFiles, openWindow, tile } from './window.js';

/** @typedef {{ url: string, key: string, secret: string, token: string, tokenSecret: string }} Demo */

export const CORPUS = projectPath('..', 'shared', 'corpus', 'photos');

// The first three hold a position.
const SHOOT = {
  DSCN0010: 'DSCN0010.jpg',
  IMG_2682: 'IMG_2682.heic',
  iphone_15_pro: 'iphone_15_pro.heic',
  Landscape_6: 'Landscape_6.jpg',
};
const TITLES = Object.keys(SHOOT);
const STRIPPED = ['DSCN0010', 'IMG_2682'];

const press = (page, name) => page.getByRole('button', { name }).click();
const positionIn = (file) => String(execFileSync('exiftool', ['-s3', '-n', '-GPSLatitude', file])).trim();

/**
 * Runs the body with a demo server, and a logged-in user who has the corpus in ~/photos.
 * @param {(user: TestUser, demo: Demo) => Promise<void>} body
 */
export async function withUserAndDemo(body) {
  const user = new TestUser();
  const server = spawn(process.execPath, [projectPath('bin', 'proofsheet.js'), 'demo'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const [line] = await once(createInterface(server.stdout), 'line', {
      signal: AbortSignal.timeout(60_000),
    });
    const demo = JSON.parse(line);
    // This also keeps the map from asking any provider for tiles.
    user.env.PROOFSHEET_FLICKR_URL = demo.url;
    cpSync(CORPUS, join(user.home, 'photos'), { recursive: true });
    user.takeHome();
    await user.logIn();
    await body(user, demo);
  } finally {
    server.kill();
    await user.remove();
  }
}

/**
 * @param {TestUser} user
 * @param {Demo} demo
 * @param {string} command that opens the window
 * @param {string} screenshot where to save a picture of it
 */
export async function doMainJob(user, demo, command, screenshot) {
  const window = await step('the window opens', () => openWindow(user, command));
  const { page } = window;
  const inspector = page.getByRole('complementary', { name: 'Inspector' });
  try {
    await step('signing in', () => signIn(page, user, demo));
    await step('dropped JPEGs and HEICs get thumbnails', async () => {
      await dropFiles(
        page,
        Object.values(SHOOT).map((name) => join(user.home, 'photos', name)),
      );
      for (const title of TITLES) {
        // Not the quick preview, which is cut from the file with no decoder.
        const picture = tile(page, title).locator('img:not([src*="/quick/"])').last();
        await eventually(async () =>
          assert.ok(await picture.evaluate((image) => image.naturalWidth > 0), title),
        );
      }
    });
    await step('removing locations, and finding a town', async () => {
      for (const title of STRIPPED) {
        await tile(page, title).click();
        await eventually(async () =>
          assert.equal(await inspector.getByLabel('Title', { exact: true }).inputValue(), title),
        );
        const remove = inspector.getByRole('button', { name: /^Remove\s*the location/ });
        await remove.click();
        await remove.waitFor({ state: 'hidden' });
      }
      await tile(page, 'Landscape_6').click();
      await eventually(async () =>
        assert.equal(await inspector.getByLabel('Title', { exact: true }).inputValue(), 'Landscape_6'),
      );
      await inspector.getByLabel('Location', { exact: true }).fill('Lisbon');
      await inspector.getByLabel('Location', { exact: true }).press('Enter');
      await inspector.getByRole('button', { name: /^Remove\s*the location/ }).waitFor();
    });
    await page.screenshot({ path: screenshot });
    await step('uploading', async () => {
      await press(page, /^Upload \d/);
      await page.getByRole('region', { name: 'Receipt' }).getByText('4 of 4 verified').waitFor();
    });
    await step('the server holds the photos, without the removed positions', () => checkServer(user, demo));
  } catch (error) {
    await page.screenshot({ path: screenshot });
    throw new Error(`The main job failed; see ${screenshot}. The app printed:\n${window.output()}`, {
      cause: error,
    });
  }
  return window;
}

async function signIn(page, user, { key, secret }) {
  await page.getByLabel('API key', { exact: true }).fill(key);
  await page.getByLabel('API secret', { exact: true }).fill(secret);
  await press(page, 'Check the key');
  await press(page, 'Sign in with a code');
  const address = await eventually(() => new URL(user.openedUrl()));
  const answer = await fetch(address, { method: 'POST', body: new URLSearchParams({ decision: 'allow' }) });
  await page.getByLabel('Code', { exact: true }).fill(/id="code">([\d-]+)</.exec(await answer.text())[1]);
  await press(page, 'Finish signing in');
  await page.getByText('Demo account').waitFor();
}

async function checkServer(user, demo) {
  const { photostream } = await (await fetch(`${demo.url}/demo/state`)).json();
  assert.deepEqual(photostream.map(({ title }) => title).sort(), TITLES.toSorted());
  const held = Object.fromEntries(photostream.map((photo) => [photo.title, photo]));
  const original = (title) => join(user.home, 'photos', SHOOT[title]);
  for (const title of STRIPPED) {
    assert.notEqual(positionIn(original(title)), '', `the original of ${title} keeps its position`);
    assert.equal(positionIn(held[title].path), '', `the file sent for ${title} has no position`);
    assert.ok(!held[title].location, `${title} is not on the map`);
  }
  assert.equal(held.IMG_2682.format, 'jpeg');
  assert.equal(held.iphone_15_pro.location.lat.toFixed(2), '52.46');
  assert.equal(held.Landscape_6.location.lat.toFixed(1), '38.7');
  assert.ok(readFileSync(held.Landscape_6.path).equals(readFileSync(original('Landscape_6'))));
}
