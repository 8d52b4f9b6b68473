import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';
import { albumTitles } from '../support/demo';
import { makePhoto } from '../support/photos';
import { gpx, saveSettings, WALK } from '../unit/places/fixtures';
import { expectAccessible } from './support/axe';
import { dropFiles } from './support/launch';
import {
  button,
  chooseFromMenuBar,
  dialog,
  enter,
  expectOrder,
  expectSelected,
  field,
  grid,
  inspector,
  largeView,
  link,
  press,
  pressKeys,
  receipt,
  select,
  test,
  tile,
  tiles,
  uploadButton,
} from './support/window';

const palette = (page: Page) => page.getByRole('dialog', { name: 'Command palette' });
const announced = (page: Page, text: string) => page.getByRole('status').filter({ hasText: text });

async function runFromPalette(page: Page, typed: string): Promise<void> {
  await page.keyboard.press('ControlOrMeta+k');
  await expect(palette(page).getByRole('combobox')).toBeFocused();
  await page.keyboard.type(`${typed}\n`);
  await expect(palette(page)).toBeHidden();
}

/** Presses Tab until the target has the focus, and checks that each stop on the way shows it. */
async function tabTo(page: Page, target: Locator): Promise<void> {
  for (let stops = 0; stops < 40; stops++) {
    await page.keyboard.press('Tab');
    await expect(page.locator(':focus')).toHaveCSS('outline-style', 'solid');
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`Tab never reached ${String(target)}`);
}

async function checkThenClose(page: Page, name: string | RegExp): Promise<void> {
  const shown = page.getByRole('dialog', { name });
  await expect(shown).toBeVisible();
  await expectAccessible(page, String(name));
  await page.keyboard.press('Escape');
  await expect(shown).toBeHidden();
}

test('the main job is done by keyboard alone, and is announced', async ({ studio }) => {
  const { flickr } = studio.demo;
  const paths = await Promise.all([...'abc'].map((name) => makePhoto(join(studio.shoot, `${name}.jpg`))));
  const launched = await studio.launch();
  const { app, page } = launched;
  await app.evaluate(({ dialog }, filePaths) => {
    dialog.showOpenDialog = (async () => ({ canceled: false, filePaths })) as typeof dialog.showOpenDialog;
  }, paths);

  await page.keyboard.press('ControlOrMeta+o');
  await expectOrder(page, [...'abc']);
  await expect(grid(page)).toBeFocused();
  await pressKeys(page, 'End', 'Alt+Home');
  await expect(announced(page, 'Moved 1 photo to position 1 of 3.')).toBeAttached();
  await expect(tile(page, 'c')).not.toHaveCSS('outline-color', 'rgba(0, 0, 0, 0)');
  await page.keyboard.press('ArrowRight');
  await runFromPalette(page, 'mv end');
  await expectOrder(page, [...'cba']);
  await expect(field(page, 'Title')).toHaveValue('a');
  await page.keyboard.press('Enter');
  await page.keyboard.type('Last?\n');
  await expectOrder(page, ['c', 'b', 'Last?']);

  await page.keyboard.press('ControlOrMeta+a');
  await expect(inspector(page)).toContainText('3 photos selected');
  await tabTo(page, field(page, 'Privacy'));
  await page.keyboard.type('Fa');
  for (const [name, text] of [
    ['Add tags', 'keys'],
    ['Add to album', 'No mouse'],
    ['Location', '51.5, -0.12'],
  ] as const) {
    await tabTo(page, field(page, name));
    await page.keyboard.type(`${text}\n`);
  }
  await expect(field(page, 'Title')).toHaveJSProperty('spellcheck', true);
  await expect(field(page, 'Description')).toHaveJSProperty('spellcheck', true);
  await expect(field(page, 'Location')).toHaveJSProperty('spellcheck', false);
  await expect(page.getByRole('searchbox')).toHaveJSProperty('spellcheck', false);

  flickr.faults.add({
    target: 'upload',
    effect: { kind: 'status', status: 429, retryAfter: 3600 },
    times: 'always',
  });
  await page.keyboard.press('ControlOrMeta+u');
  await expect(announced(page, 'Uploading')).toBeAttached();
  await page.keyboard.press('ControlOrMeta+4');
  await expect(page.getByRole('region', { name: 'Explore' })).toBeVisible();
  await expect(page.getByText('Flickr asks for a pause').first()).toBeVisible();
  await expect(page.getByRole('progressbar', { name: 'Overall progress' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+1');
  await expect(grid(page)).toBeFocused();
  await expectAccessible(page, 'a waiting upload');
  await expect(page.getByRole('progressbar').locator('div')).toHaveCSS('transition-duration', '0s');
  flickr.faults.clear();
  await runFromPalette(page, 'pause');
  await expect(announced(page, 'Upload paused.')).toBeAttached();
  await runFromPalette(page, 'resume');
  await expect(receipt(page)).toContainText('3 of 3 verified', { timeout: 60_000 });
  await expect(announced(page, 'Upload finished')).toBeAttached();
  await expectAccessible(page, 'the receipt');

  const asked = {
    tags: expect.arrayContaining(['keys']),
    location: { lat: 51.5 },
    privacy: { isPublic: false, isFamily: true },
  };
  expect(flickr.photostream()).toMatchObject(['c', 'b', 'Last?'].map((title) => ({ title, ...asked })));
  expect(albumTitles(flickr)).toEqual(['c', 'b', 'Last?']);

  await test.step('the palette offers what applies, and jumps to albums', async () => {
    await page.keyboard.press('ControlOrMeta+k');
    await expect(palette(page).getByRole('option', { name: /^Settings/ })).toContainText(/(Ctrl\+|⌘),/);
    await expect(palette(page).getByRole('option', { name: /^Upload/ })).toHaveCount(0);
    await checkThenClose(page, 'Command palette');
    await expect(grid(page)).toBeFocused();
    await runFromPalette(page, 'nomou');
    await expect(page.getByRole('region', { name: 'Album' })).toContainText('No mouse');
  });

  await test.step('the sheet has every key of the menu bar, whose items reach the page', async () => {
    await page.keyboard.press('?');
    const accelerators = await app.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()!
        .items.flatMap(({ submenu }) => submenu?.items ?? [])
        .filter(({ role, label }) => !role && !label.startsWith('Quit'))
        .flatMap(({ accelerator }) => accelerator ?? []),
    );
    expect(accelerators).toContain('CmdOrCtrl+K');
    const spelt = (keys: string) =>
      process.platform === 'darwin'
        ? keys.replace('CmdOrCtrl+', '⌘').replace('Alt+', '⌥').replace('Shift+', '⇧')
        : keys.replace('CmdOrCtrl', 'Ctrl');
    await expect
      .poll(() => dialog(page).locator('kbd').allTextContents())
      .toEqual(expect.arrayContaining(accelerators.map(spelt)));
    await checkThenClose(page, 'Keyboard shortcuts');

    await chooseFromMenuBar(launched, 'Photostream');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Photostream');
    await chooseFromMenuBar(launched, 'Find');
    await expect(page.getByRole('searchbox')).toBeFocused();
    flickr.addPhoto({ title: 'From elsewhere' });
    await expect(button(page, 'Sync now')).toBeEnabled();
    await chooseFromMenuBar(launched, 'Sync with Flickr');
    await expect(tile(page, 'From elsewhere')).toBeVisible();
    await chooseFromMenuBar(launched, 'Copy Diagnostics');
    await expect(page.getByTestId('toast')).toHaveText('Diagnostics copied.');
    expect(await app.evaluate(({ clipboard }) => clipboard.readText())).toContain('Electron');
  });
});

test('axe finds nothing serious in any view or dialog, in light or dark', async ({ studio }) => {
  const { flickr } = studio.demo;
  const published = flickr.addPhoto({ title: 'Old', tags: ['sea'] });
  flickr.call('flickr.photosets.create', { title: 'Walk', primary_photo_id: published });
  flickr.addPhoto({ owner: '10000002@N00', title: 'Heron', tags: ['bird'] });
  flickr.addGroup({ name: 'Quays' });
  await saveSettings(studio.home, {
    tiles: null,
    zones: [{ name: 'Home', lat: 48.8, lon: 2.3, radius: 200 }],
  });
  await makePhoto(join(studio.shoot, 'c.jpg'), {
    gps: { lat: 48.8, lon: 2.3 },
    keywords: ['cat'],
    taken: '2024-06-30 12:00:00',
  });
  const launched = await studio.launch({
    args: [await makePhoto(join(studio.shoot, 'd.jpg')), join(studio.shoot, 'c.jpg')],
  });
  const { page } = launched;
  await expect(uploadButton(page)).toHaveText(/2 photos/);
  await select(page, 'c', 'd');
  await expect(button(page, 'cat, 1 of 2: give it to all')).toBeVisible();
  await tile(page, 'c').click({ button: 'right' });
  await expect(page.getByRole('menu')).toBeVisible();
  await expectAccessible(page, 'the grid, the inspector and a menu');
  await page.getByRole('menuitem', { name: 'View large' }).click();
  await checkThenClose(page, 'Large view');

  for (const [opener, name] of [
    ['Shift…', /^Shift the dates/],
    ['Save as a preset…', 'Save a preset'],
    ['New album', 'New album'],
    ['Manage tags', 'Tags'],
    ['Sign out', 'Sign out of Flickr?'],
  ] as const) {
    await press(page, opener);
    await checkThenClose(page, name);
  }
  await grid(page).press('m');
  await checkThenClose(page, /^Move/);
  await page.keyboard.press('ControlOrMeta+Shift+f');
  await checkThenClose(page, /replace/i);
  await page.keyboard.press('ControlOrMeta+,');
  for (const name of ['Uploading', 'Locations', 'Account', 'About']) {
    await expect(page.getByRole('tabpanel', { name })).toBeVisible();
    await expectAccessible(page, name);
    await page.keyboard.press('ArrowDown');
  }
  await page.keyboard.press('Escape');

  await link(page, 'cat 1').click();
  await expectOrder(page, ['c']);
  await expectSelected(page, ['c']);
  for (const [item, name] of [
    ['Save this place…', /place/i],
    ['Make a private zone here…', /zone/i],
  ] as const) {
    await press(page, 'Copy, paste and saved places');
    await page.getByRole('menuitem', { name: item }).click();
    await checkThenClose(page, name);
  }
  await press(page, 'Filter');
  await expectAccessible(page, 'filters');
  await page.keyboard.press('Escape');
  await link(page, 'Walk').click();
  await select(page, 'Old');
  await expect(field(page, 'Title')).toHaveValue('Old');
  flickr.call('flickr.photos.setMeta', { photo_id: published, title: 'Theirs' });
  await enter(page, 'Title', 'Mine');
  await expect(page.getByRole('group', { name: 'Conflicts' })).toBeVisible();
  await expectAccessible(page, 'an album with a conflict');
  await page.keyboard.press('ControlOrMeta+3');
  await expect(button(page, /^Pin/)).toBeVisible();
  await expectAccessible(page, 'the map');
  await writeFile(join(studio.shoot, 'walk.gpx'), gpx(WALK));
  await dropFiles(page, [join(studio.shoot, 'walk.gpx')]);
  await expect(page.getByRole('region', { name: 'GPS track' })).toBeVisible();
  await expectAccessible(page, 'a track');

  await page.keyboard.press('ControlOrMeta+4');
  await press(page, 'Recent');
  await expect(tiles(page).first()).toBeVisible();
  await expectAccessible(page, 'Explore');
  await tile(page, 'Heron').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'View large' }).click();
  await expect(largeView(page)).toContainText('bird');
  await checkThenClose(page, 'Large view');
  await page.keyboard.press('ControlOrMeta+Alt+k');
  await page.getByLabel('Method name').fill('photos.setMeta');
  await page.getByRole('listbox', { name: 'Methods' }).getByRole('option').first().click();
  await page.getByLabel('photo_id').fill(published);
  await page.getByLabel('title').fill('Called');
  await press(page, 'Call');
  await expect(dialog(page)).toBeVisible();
  await expectAccessible(page, 'the question before a call');
  await press(page, 'Make the call');
  await expect(page.getByRole('region', { name: 'Body' })).toBeVisible();
  await expectAccessible(page, 'the console');
  await press(page, 'Legacy sign-in');
  await expectAccessible(page, 'the legacy sign-in');

  await press(page, 'Sign out');
  await press(dialog(page), 'Sign out');
  await press(page, 'Sign in');
  await expect(button(page, 'Try the demo')).toBeVisible();
  await expectAccessible(page, 'the first screen');
  await press(page, 'Use another key');
  await expectAccessible(page, 'the key');
  await press(page, 'Keep the present key');
  await press(page, 'Sign in with a code');
  await expect(page.getByLabel('Code', { exact: true })).toHaveJSProperty('spellcheck', false);
  await expectAccessible(page, 'the code');
});
