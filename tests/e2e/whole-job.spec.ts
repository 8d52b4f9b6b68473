import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { albumTitles } from '../support/demo';
import { CAN_ISOLATE_KEYRING, startKeyring } from '../support/keyring';
import { makePhoto } from '../support/photos';
import { dropFiles, type LaunchedApp } from './support/launch';
import {
  agreeInBrowser,
  dragBefore,
  enter,
  expectOrder,
  field,
  finishSignIn,
  grid,
  press,
  receipt,
  select,
  test,
  tile,
  tiles,
  uploadButton,
} from './support/window';

async function enterKey(page: Page, key: string, secret: string) {
  await page.getByLabel('API key', { exact: true }).fill(key);
  await page.getByLabel('API secret', { exact: true }).fill(secret);
  await press(page, 'Check the key');
}

async function signInWithCode(app: LaunchedApp) {
  await press(app.page, 'Sign in with a code');
  await finishSignIn(app);
}

test('sign in, drop, rank, tag, place, restart, upload: Flickr holds it that way', async ({ studio }) => {
  test.skip(!CAN_ISOLATE_KEYRING, 'It needs a keyring of its own.');
  const { demo, shoot, home } = studio;
  const keyring = await startKeyring();
  const env = { ...keyring.env, PROOFSHEET_FLICKR_URL: demo.url };
  try {
    for (const [index, name] of ['a', 'b', 'c', 'd', 'e'].entries()) {
      await makePhoto(join(shoot, `${name}.jpg`), {
        orientation: index + 4,
        keywords: name === 'b' ? ['Rhône-Alpes'] : [],
      });
    }
    await writeFile(join(shoot, 'broken.jpg'), 'not a photo');

    const first = await studio.launch({ env });
    let { page } = first;
    await enterKey(page, demo.key, 'wrong');
    await expect(page.getByText('secret belongs to this API key')).toBeVisible();
    await enterKey(page, demo.key, demo.secret);
    await signInWithCode(first);
    await expect(page.getByText('Demo account')).toBeVisible();

    await dropFiles(page, [shoot]);
    await expectOrder(page, ['a', 'b', 'c', 'd', 'e']);
    await expect(page.getByText('broken.jpg')).toBeVisible();
    await expect
      .poll(() =>
        tile(page, 'a')
          .locator('img')
          .last()
          .evaluate((image: HTMLImageElement) => image.naturalWidth / image.naturalHeight),
      )
      .toBeCloseTo(1.5, 1);
    await dragBefore(page, 'd', 'a');
    await expectOrder(page, ['d', 'a', 'b', 'c', 'e']);
    await select(page, 'b', 'e');
    await enter(page, 'Add tags', 'New York, 豆娘');
    await enter(page, 'Location', '-22.95, -43.21');
    await grid(page).press('ControlOrMeta+a');
    await enter(page, 'Add to album', 'The shoot');
    await field(page, 'Privacy').selectOption({ label: 'Family' });
    await select(page, 'c');
    await field(page, 'Title').fill('It’s <b>(50%)</b> off');
    await studio.saved('(50%)');
    await first.kill();

    ({ page } = await studio.launch({ env }));
    const ranked = ['d', 'a', 'b', 'It’s <b>(50%)</b> off', 'e'];
    await expectOrder(page, ranked);
    await expect(page.getByText('Demo account')).toBeVisible();
    demo.flickr.faults.add({
      target: 'upload',
      match: 'b',
      effect: { kind: 'status', status: 504 },
      perform: true,
    });
    await uploadButton(page).click();
    await expect(receipt(page)).toContainText('5 of 5 verified', { timeout: 60_000 });

    const stream = demo.flickr.photostream();
    expect(stream.map(({ title }) => title)).toEqual(ranked);
    expect(albumTitles(demo.flickr)).toEqual(ranked);
    expect(stream.map(({ tags }) => tags.filter((tag) => !tag.startsWith('proofsheet:')))).toEqual([
      [],
      [],
      ['Rhône-Alpes', 'New York', '豆娘'],
      [],
      ['New York', '豆娘'],
    ]);
    expect(stream.map(({ location }) => location?.lat)).toEqual([
      undefined,
      undefined,
      -22.95,
      undefined,
      -22.95,
    ]);
    for (const photo of stream)
      expect(photo.privacyHistory).toEqual([{ isPublic: false, isFriend: false, isFamily: true }]);
    expect(await readFile(stream[0]!.path!)).toEqual(await readFile(join(shoot, 'd.jpg')));

    const files = (await readdir(home, { recursive: true, withFileTypes: true })).filter((entry) =>
      entry.isFile(),
    );
    for (const { parentPath, name } of files) {
      const content = await readFile(join(parentPath, name), 'latin1').catch(() => '');
      expect(content.includes(demo.secret) || /\d{17}-[0-9a-f]{16}/.test(content), name).toBe(false);
    }
  } finally {
    await keyring.stop();
  }
});

test('drafts made signed out wait for a loopback sign-in, and outlive a revoked token', async ({
  studio,
}) => {
  const { demo, shoot } = studio;
  demo.flickr.setBehaviour({ keepHttpCallbacks: true });
  const app = await studio.launch({ env: { PROOFSHEET_FLICKR_URL: demo.url } });
  const { page } = app;
  await expect(page.getByLabel('API key', { exact: true })).toBeVisible();
  await dropFiles(page, [await makePhoto(join(shoot, 'a.jpg'))]);
  await select(page, 'a');
  await enter(page, 'Title', 'Typed signed out');
  await uploadButton(page).click();
  await enterKey(page, demo.key, demo.secret);
  await press(page, 'Let the browser hand it back');
  await fetch((await agreeInBrowser(app)).redirect!);
  await expect(page.getByText('Demo account')).toBeVisible();
  if (CAN_ISOLATE_KEYRING) await expect(page.getByText('lasts only until you quit').first()).toBeVisible();

  demo.flickr.revokeTokens();
  await uploadButton(page).click();
  await page
    .getByRole('button', { name: /^Sign in/ })
    .first()
    .click();
  await signInWithCode(app);
  await expect(receipt(page)).toContainText('1 of 1 verified', { timeout: 60_000 });
  // The account's default is public, but the draft showed "Only you".
  expect(demo.flickr.photostream()).toMatchObject([
    { title: 'Typed signed out', privacyHistory: [{ isPublic: false }] },
  ]);
});

test('the demo needs no key, is marked, and has a library of its own', async ({ studio }) => {
  const { page } = await studio.launch({ env: { PROOFSHEET_FLICKR_URL: studio.demo.url } });
  await press(page, 'Try the demo');
  await expect(page.getByRole('button', { name: 'Leave the demo' })).toBeVisible({ timeout: 30_000 });
  await dropFiles(page, [await makePhoto(join(studio.shoot, 'a.jpg'))]);
  await expectOrder(page, ['a']);
  await uploadButton(page).click();
  await expect(receipt(page)).toContainText('1 of 1 verified', { timeout: 60_000 });
  await press(page, 'Leave the demo');
  await expect(page.getByRole('button', { name: 'Leave the demo' })).toBeHidden();
  await expect(tiles(page)).toHaveCount(0);
  expect(studio.demo.flickr.log.all()).toEqual([]);
});

test('pause, a word on quitting, cancel, a refusal and its retry', async ({ studio }) => {
  const { flickr } = studio.demo;
  const { app, page } = await studio.open(['a', 'b', 'c']);
  flickr.faults.add({
    target: 'upload',
    effect: { kind: 'status', status: 429, retryAfter: 3600 },
    times: 'always',
  });
  await app.evaluate(({ dialog, powerSaveBlocker }) => {
    const seen = Object.assign(globalThis as any, { questions: [], blockers: 0 });
    dialog.showMessageBox = (async (_window: unknown, { message }: any) => ({
      response: seen.questions.push(message) && 0,
    })) as any;
    powerSaveBlocker.start = () => ++seen.blockers;
    powerSaveBlocker.stop = () => !--seen.blockers;
  });
  await uploadButton(page).click();
  await expect(page.getByText('Flickr asks for a pause')).toBeVisible();
  await expect.poll(() => app.evaluate(() => (globalThis as any).blockers)).toBe(1);
  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.close());
  await expect
    .poll(() => app.evaluate(() => (globalThis as any).questions))
    .toEqual(['3 photos are not finished on Flickr yet.']);
  await press(page, 'Pause');
  await expect(page.getByRole('button', { name: 'Resume' })).toBeVisible();
  await expect.poll(() => app.evaluate(() => (globalThis as any).blockers)).toBe(0);
  await press(page, /^Cancel/);
  await expect(uploadButton(page)).toHaveText(/Upload 3 photos/);

  flickr.faults.clear();
  flickr.faults.add({ target: 'upload', match: 'b', effect: { kind: 'error', code: 5 } });
  await uploadButton(page).click();
  await expect(receipt(page)).toContainText('2 of 3 verified', { timeout: 60_000 });
  await expect(receipt(page)).toContainText('does not recognise this type of file');
  await receipt(page)
    .getByRole('button', { name: /^Retry/ })
    .first()
    .click();
  await expect(receipt(page)).toContainText('3 of 3 verified', { timeout: 60_000 });
  expect(flickr.photostream().map(({ title }) => title)).toEqual(['a', 'b', 'c']);
});
