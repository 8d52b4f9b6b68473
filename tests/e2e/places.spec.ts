import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { exiftool, makePhoto } from '../support/photos';
import { gpx, saveSettings, WALK } from '../unit/places/fixtures';
import { startTileServer } from '../unit/places/tile-server';
import { dropFiles } from './support/launch';
import {
  dragOnto,
  enter,
  expectSelected,
  field,
  inspector,
  press,
  receipt,
  select,
  test,
  tiles,
  uploadButton,
  type Studio,
} from './support/window';

const pane = (page: Page) => page.getByRole('region', { name: 'Map', exact: true });
const map = (page: Page) => pane(page).getByRole('application');
const pin = (page: Page, name: string) => map(page).getByRole('button', { name: `Pin: ${name}` });

const held = ({ demo }: Studio, title: string) =>
  demo.flickr.photostream().find((photo) => photo.title === title)!;

async function fromMenu(page: Page, item: string) {
  await press(page, 'Copy, paste and saved places');
  await page.getByRole('menuitem', { name: item }).click();
}

async function shownPlace(page: Page) {
  await expect(field(page, 'Location')).toHaveValue(/\d, -?\d/);
  const [lat, lon] = (await field(page, 'Location').inputValue()).split(',').map(Number);
  return { lat: expect.closeTo(lat!, 5), lon: expect.closeTo(lon!, 5) };
}

async function dragBy(
  page: Page,
  box: { x: number; y: number; width: number; height: number },
  pixels: number,
) {
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + pixels, y, { steps: 4 });
  await page.mouse.up();
}

async function upload(page: Page) {
  await uploadButton(page).click();
  await expect(receipt(page)).toBeVisible({ timeout: 60_000 });
}

test('names, drops, clicks, pins and pasting place photos, and Flickr gets those places', async ({
  studio,
}) => {
  const server = await startTileServer();
  try {
    await saveSettings(studio.home, { tiles: { url: server.template, attribution: '<b>Loopback</b> maps' } });
    const { page } = await studio.open(['a', 'b', 'c', 'd']);
    await select(page, 'a');
    await enter(page, 'Location', 'springfield');
    await expect(inspector(page).getByRole('alert')).toContainText('ambiguous');
    await field(page, 'Location').fill('annec');
    await page.getByRole('option', { name: /^Annecy, / }).click();
    await press(page, 'Tag “France”');
    await field(page, 'Place seen by').selectOption('Family');
    await fromMenu(page, 'Copy location');
    await expect(page.getByTestId('toast')).toContainText('copied');
    await select(page, 'd');
    await fromMenu(page, 'Paste location');
    await expect(inspector(page).getByText(/^Near Annecy/)).toBeVisible();

    await fromMenu(page, 'Show the map');
    await expect(pane(page).getByText('<b>Loopback</b> maps')).toBeVisible();
    await expect(map(page).locator('img.leaflet-tile-loaded').first()).toBeVisible();
    await expect(pin(page, '2 photos')).toHaveAttribute('aria-pressed', 'mixed');
    await expect(pin(page, '2 photos').locator('img')).not.toHaveJSProperty('naturalWidth', 0);
    await pin(page, '2 photos').click();
    await expectSelected(page, ['a', 'd']);

    await select(page, 'c');
    await map(page).click({ position: { x: 60, y: 150 } });
    await expect(pin(page, 'c')).toHaveAttribute('aria-pressed', 'true');
    const clicked = await shownPlace(page);
    const before = await field(page, 'Location').inputValue();
    await dragBy(page, (await pin(page, 'c').boundingBox())!, 80);
    await expect(field(page, 'Location')).not.toHaveValue(before);
    await page.getByTestId('toast').getByRole('button', { name: 'Undo' }).click();
    await expect(field(page, 'Location')).toHaveValue(before);

    await dragOnto(page, 'b', map(page), 0.85);
    await pin(page, 'b').click();
    await expectSelected(page, ['b']);
    await expect(field(page, 'Title')).toHaveValue('b');
    const dropped = await shownPlace(page);

    await upload(page);
    const annecy = { lat: expect.closeTo(45.9, 1), lon: expect.closeTo(6.13, 1) };
    expect(held(studio, 'a')).toMatchObject({
      location: { ...annecy, accuracy: 11 },
      geoPrivacy: { isPublic: false, isFamily: true },
      tags: expect.arrayContaining(['France']),
    });
    expect(['b', 'c', 'd'].map((title) => held(studio, title).location)).toMatchObject([
      dropped,
      clicked,
      annecy,
    ]);
    expect(held(studio, 'c').location!.lon).toBeLessThan(held(studio, 'a').location!.lon);
    expect(held(studio, 'b').location!.lon).toBeGreaterThan(held(studio, 'a').location!.lon);

    // A published photo's pin moves it on Flickr.
    const { lon } = held(studio, 'b').location!;
    await dragBy(page, (await pin(page, 'b').boundingBox())!, -50);
    await expect.poll(() => held(studio, 'b').location!.lon).toBeLessThan(lon);

    server.answer = (response) => response.destroy();
    await page.getByLabel('Go to a place').fill('Kyoto');
    await page.getByLabel('Go to a place').press('Enter');
    await expect(pane(page).getByText('cannot be reached')).toBeVisible();
    await expect(map(page).getByText('Kyoto', { exact: true })).toBeVisible();
  } finally {
    server.close();
  }
});

test('a track places photos, and a zone keeps locations off Flickr', async ({ studio }) => {
  const { shoot } = studio;
  await saveSettings(studio.home, { tiles: null });
  const times = { early: '09:00:00', home: '12:01:00', walking: '12:11:00' };
  for (const [name, time] of Object.entries(times)) {
    await makePhoto(join(shoot, `${name}.jpg`), { taken: `2024-06-30 ${time}`, width: 120, height: 120 });
  }
  await makePhoto(join(shoot, 'indoors.jpg'), { gps: { lat: 48.8, lon: 2.3 }, width: 120, height: 120 });
  await writeFile(join(shoot, 'walk.gpx'), gpx(WALK));
  const { page } = await studio.launch();
  await dropFiles(page, [shoot]);
  await expect(tiles(page)).toHaveCount(4);

  const panel = page.getByRole('region', { name: 'GPS track' });
  await expect(panel.getByLabel('Camera’s time zone')).toHaveAttribute(
    'placeholder',
    'Europe/Paris (UTC+02:00)',
  );
  await expect(panel.getByText('2 of 4 photos to place')).toBeVisible();
  await expect(map(page).locator('.track-line')).toBeVisible();
  await panel.getByText('Taken before the track starts: 1 photo').click();
  await expect(panel.getByText('3 h before the track starts')).toBeVisible();
  await panel.getByRole('slider').press('End');
  await expect(pin(page, 'walking')).toHaveCount(0);
  await panel.getByLabel('Time added to the camera’s clock').fill('-60');
  await page.keyboard.press('Enter');
  await press(page, 'Place 2 photos');
  await expect(panel.getByText('Already placed: 3 photos')).toBeVisible();
  await press(page, 'Close the track');

  const drawZoneAt = async (name: string) => {
    await press(page, 'Draw a private zone');
    const box = (await pin(page, name).boundingBox())!;
    const tip = { ...box, y: box.y + box.height + 7, height: 0 };
    await dragBy(page, tip, 15);
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
  };
  await drawZoneAt('2 photos');
  await select(page, 'home');
  await expect(inspector(page).getByText('Inside the private zone “Home”')).toBeVisible();
  await upload(page);
  expect(held(studio, 'walking').location).toMatchObject({ lat: 48.85, lon: 2.35 });
  const unplaced = ['early', 'home', 'indoors'].map((title) => held(studio, title));
  expect(unplaced.map(({ location }) => location)).toEqual([null, null, null]);
  expect(await exiftool('-q', '-a', '-gps*', ...unplaced.map(({ path }) => path!))).toBe('');

  await select(page, 'early');
  await enter(page, 'Location', '48.8, 2.3');
  await expect(inspector(page).getByText('1 photo on Flickr did not get it')).toBeVisible();
  const sent = studio.demo.flickr.calls().filter(({ args }) => 'lat' in args);
  expect(sent.filter(({ args }) => Number(args.lat) !== 48.85)).toEqual([]);

  await drawZoneAt('walking');
  await pane(page).getByText('1 photo on Flickr is inside a private zone').click();
  await expect(pane(page).getByRole('listitem')).toContainText('walking');
  await expect(pane(page).getByText('may still hold the coordinates')).toBeVisible();
  await press(page, 'Take it off Flickr’s map');
  await expect.poll(() => held(studio, 'walking').location).toBeNull();
});
