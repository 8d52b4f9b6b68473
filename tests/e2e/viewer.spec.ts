import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import sharp from 'sharp';
import { demoControl } from '../support/demo';
import { makePhoto } from '../support/photos';
import { dropFiles } from './support/launch';
import {
  button,
  dragBefore,
  enter,
  expectOrder,
  expectSelected,
  field,
  grid,
  inspector,
  largeView,
  pressKeys,
  select,
  test,
  tile,
  tiles,
  uploadButton,
} from './support/window';

const ranks = (page: Page) =>
  tiles(page)
    .locator('.rank')
    .evaluateAll((all) => all.map((rank) => rank.dataset.mark));

async function filterBy(page: Page, name: string, choice: string): Promise<void> {
  await button(page, 'Filter').click();
  await page.getByRole('group', { name: 'Filters' }).getByLabel(name).selectOption(choice);
  await page.keyboard.press('Escape');
}

test('the large view zooms, pans and steps, and the grid follows', async ({ studio }) => {
  await makePhoto(join(studio.shoot, 'b.jpg'), { width: 3000, height: 2000 });
  for (const name of 'acd') await makePhoto(join(studio.shoot, `${name}.jpg`));
  const { page } = await studio.launch();
  await dropFiles(page, [studio.shoot]);
  await expectOrder(page, [...'abcd']);

  await select(page, 'b');
  await pressKeys(page, 'Space');
  const picture = largeView(page).getByRole('img', { name: 'b', exact: true });
  await expect(picture.locator('img[src*="/screen/"]')).toBeVisible();
  await expect(largeView(page)).toContainText('3000 × 2000');
  await expect(largeView(page).locator('[hidden] img.shown[src*="/screen/"]')).toHaveCount(2);
  await expect(largeView(page).locator('img[src*="/full/"]')).toHaveCount(0);

  const box = async () => (await picture.boundingBox())!;
  await pressKeys(page, 'z');
  await expect(picture.locator('img[src*="/full/"]')).toBeVisible();
  expect((await box()).width * (await page.evaluate(() => devicePixelRatio))).toBeCloseTo(3000, 0);
  const before = await box();
  await page.mouse.move(400, 400);
  await page.mouse.down();
  await page.mouse.move(500, 450, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => Math.round((await box()).x - before.x)).toBe(100);
  await page.mouse.click(400, 400);
  await expect(button(page, 'Fit')).toBeVisible();
  await page.mouse.wheel(0, -100);
  await expect(button(page, 'Zoom out')).toBeEnabled();

  await pressKeys(page, 'ArrowRight', '4');
  await expect(largeView(page).getByRole('button', { name: '4 stars', pressed: true })).toBeVisible();
  await expect(button(page, 'Fit')).toBeVisible();
  await button(page, 'Next').click();
  await expect(largeView(page)).toContainText('4 of 4');
  await pressKeys(page, 'Space');
  await expect(grid(page)).toBeFocused();
  await expectSelected(page, ['d']);
  await expect(tile(page, 'c')).toHaveAccessibleDescription(/4 stars/);

  await pressKeys(page, 'Control+Space');
  await expectSelected(page, []);
  await tile(page, 'a').dblclick();
  await expect(largeView(page).getByRole('heading')).toHaveText('a');
  await pressKeys(page, 'Escape');
  await expectSelected(page, ['a']);
});

test('ranks stay true under a filter, and culling goes on to the next photo', async ({ studio }) => {
  const { page } = await studio.open([...'abcdef']);
  await filterBy(page, 'Rating', '5 stars');
  await expect(page.getByText('No photos match the filter')).toBeVisible();
  await button(page, 'Show all 6').click();

  await select(page, 'b', 'd', 'f');
  await pressKeys(page, '3');
  await filterBy(page, 'Rating', '2 stars or more');
  await expect(page.getByRole('region', { name: 'Filter' })).toContainText('3 of 6');
  await expect.poll(() => ranks(page)).toEqual(['2', '4', '6']);
  await expect(uploadButton(page)).toHaveText(/Upload 6 photos/);
  await expect(page.getByText('The filter does not limit what is sent')).toBeVisible();

  await select(page, 'f');
  await dragBefore(page, 'f', 'd');
  await expectOrder(page, [...'bfd']);
  await expect.poll(() => ranks(page)).toEqual(['2', '4', '5']);
  await pressKeys(page, 'Alt+Home');
  await expect.poll(() => ranks(page)).toEqual(['1', '3', '5']);

  await pressKeys(page, 'Space', 'x');
  await expect(largeView(page).getByRole('heading')).toHaveText('b');
  await pressKeys(page, 'Escape');
  await filterBy(page, 'Rejected', 'Only rejected');
  await expectOrder(page, ['f']);
  await select(page, 'f');
  await pressKeys(page, 'x');
  await expect(page.getByText('Nothing here is rejected.')).toBeVisible();
  await button(page, 'Clear the filter').click();
  await expectOrder(page, [...'fabcde']);
});

test('Flickr gets the photos as they were culled, turned, dated, titled and sized', async ({ studio }) => {
  for (const [index, name] of [...'abc'].entries()) {
    const taken = `2024-06-30 23:0${index}:00`;
    await makePhoto(join(studio.shoot, `${name}.jpg`), { width: 1500, height: 1000, taken });
  }
  const { page } = await studio.launch();
  await dropFiles(page, [studio.shoot]);
  await expectOrder(page, [...'abc']);

  await select(page, 'c');
  await pressKeys(page, 'x');
  await select(page, 'b');
  await pressKeys(page, ']');
  await select(page, 'a');
  await enter(page, 'Add tags', 'harbour');
  await expect(inspector(page).getByRole('list', { name: 'Tags' })).toContainText('harbour');
  await field(page, 'Privacy').selectOption('Family');
  await button(page, 'Save as a preset…').click();
  await expect(page.getByRole('dialog')).toContainText('Privacy: Family');
  await page.getByRole('dialog').getByLabel('Name').fill('Coast');
  await pressKeys(page, 'Enter');
  await select(page, 'b');
  await button(page, 'Apply “Coast”').click();
  await expect(tile(page, 'b')).toHaveAccessibleDescription(/Family · 1 tag/);
  await pressKeys(page, 'ControlOrMeta+z');
  await expect(tile(page, 'b')).toHaveAccessibleDescription('Draft · Public');
  await button(page, 'Apply “Coast”').click();
  await button(page, 'Delete “Coast”').click();
  await expect(button(page, 'Apply “Coast”')).toBeHidden();

  await select(page, 'b', 'a');
  await button(page, 'Shift…').click();
  await page.getByLabel('Or set the first photo to').fill('2024-07-01 01:30');
  await expect(page.getByLabel('Hours')).toHaveValue('2');
  await expect(page.getByRole('row').last()).toHaveText(/2024-06-30 23:01:00\s*2024-07-01 01:31:00/);
  await button(page, 'Shift dates').click();
  await expect(page.getByRole('dialog')).toBeHidden();

  // These keys would reject, rate and rotate if the field did not keep them.
  await field(page, 'Title').pressSequentially('x5 [{rank}] ');
  await button(page, 'Insert…').click();
  await page.getByRole('menuitem', { name: 'Date taken' }).click();
  const titles = ['x5 [1] 2024-07-01', 'x5 [2] 2024-07-01'];
  await expect(page.getByRole('list', { name: 'Preview' }).getByRole('listitem')).toHaveText(titles);
  await expect(field(page, 'Title')).toHaveValue('x5 [{rank}] {date}');
  await pressKeys(page, 'Enter', 'ControlOrMeta+,');
  await page.getByLabel('Size to send').selectOption({ label: 'At most 1024 pixels on the long edge' });
  await button(page, 'Close').click();
  await expect(page.getByText('downsized to 1024 px')).toBeVisible();

  await uploadButton(page).click();
  await expect(tile(page, titles[0]!)).toHaveAccessibleDescription(/^On Flickr/, { timeout: 60_000 });
  await expect(tile(page, titles[1]!)).toHaveAccessibleDescription(/^On Flickr/);
  const { photostream } = await demoControl(studio.demo.url).state();
  const sent = photostream.filter(({ fileName }) => /^[abc]\.jpg$/.test(fileName));
  expect(sent.map(({ title, taken }) => [title, taken])).toEqual([
    [titles[0], '2024-07-01 01:30:00'],
    [titles[1], '2024-07-01 01:31:00'],
  ]);
  expect(sent[1]!.tags).toContain('harbour');
  expect((await sharp(sent[0]!.path!).metadata()).autoOrient).toEqual({ width: 1024, height: 683 });
  const { data, info } = await sharp(sent[1]!.path!)
    .autoOrient()
    .greyscale()
    .raw()
    .toBuffer({ resolveWithObject: true });
  expect(info).toMatchObject({ width: 683, height: 1024 });
  // A turn to the right takes the white mark to the top right corner.
  expect(data[10 * info.width + info.width - 10]).toBeGreaterThan(240);
});
