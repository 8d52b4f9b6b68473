import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { dropFiles } from './support/launch';
import {
  carry,
  dragBefore,
  expectOrder,
  expectSelected,
  grid,
  inspector,
  resizeWindow,
  select,
  test,
  tile,
  tiles,
} from './support/window';

const SIX = [...'abcdef'];
const MANY = Array.from({ length: 160 }, (_, index) => `p${String(index + 1).padStart(3, '0')}`);

const boxesOf = (page: Page) =>
  tiles(page).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON() as DOMRect));

/** For each row but the last, how far its two margins differ, in whole pixels. */
async function rowSlack(page: Page): Promise<number[]> {
  const boxes = await boxesOf(page);
  const edges = await grid(page).evaluate((list) => 2 * list.getBoundingClientRect().left + list.clientWidth);
  const tops = [...new Set(boxes.map(({ top }) => top))].slice(0, -1);
  return tops.map((top) => {
    const row = boxes.filter((box) => box.top === top);
    return Math.round(Math.abs(edges - row[0]!.left - row.at(-1)!.right));
  });
}

test('rows fill the width and keep each shape, at any size', async ({ studio }) => {
  const aspects = [1.5, 0.675, 1.5, 1, 1.5, 0.675, 30, 1.5, 0.25, 1.5, 2, 1.5, 0.75, 1.5];
  const launched = await studio.open(MANY.slice(0, aspects.length), (index) => aspects[index]!);
  const { page } = launched;
  for (const width of [1200, 900]) {
    await resizeWindow(launched, width, 640);
    await expect.poll(async () => [...new Set(await rowSlack(page))]).toEqual([0]);
    const shapes = (await boxesOf(page)).map(({ width, height }, index) => width / height / aspects[index]!);
    expect(shapes).toEqual(aspects.map(() => expect.closeTo(1, 2)));
  }
  const picture = tile(page, 'p001').locator('img[src*="/tile/"]');
  await expect(picture).toBeVisible();
  expect(
    await picture.evaluate((image: HTMLImageElement) => image.naturalWidth / image.naturalHeight),
  ).toBeCloseTo(1.5, 1);
});

test('selects by click, keys and rubber band', async ({ studio }) => {
  const { page } = await studio.open(SIX);
  await tile(page, 'b').click();
  await tile(page, 'd').click({ modifiers: ['Shift'] });
  await expectSelected(page, [...'bcd']);
  await tile(page, 'c').click({ modifiers: ['ControlOrMeta'] });
  await expectSelected(page, [...'bd']);

  await page.keyboard.press('Home');
  await page.keyboard.press('Shift+ArrowRight');
  await expectSelected(page, [...'ab']);
  await page.keyboard.press('ControlOrMeta+a');
  await expectSelected(page, SIX);
  await page.keyboard.press('Escape');
  await expectSelected(page, []);

  const boxes = await boxesOf(page);
  const first = boxes[0]!;
  const below = SIX[boxes.findIndex(({ top }) => top > first.top)]!;
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowDown');
  await expectSelected(page, [below]);
  await expect(grid(page)).toHaveAttribute(
    'aria-activedescendant',
    (await tile(page, below).getAttribute('id'))!,
  );

  await page.mouse.move(first.left - 8, first.top - 8);
  await page.mouse.down();
  await page.mouse.move(first.left + 20, first.bottom + 80, { steps: 3 });
  await page.mouse.up();
  await expectSelected(page, ['a', below]);
});

test('ranks by drag, and Esc cancels a drag', async ({ studio }) => {
  const { page } = await studio.open(SIX);
  await dragBefore(page, 'c', 'a');
  await expectOrder(page, [...'cabdef']);

  await select(page, 'd', 'a');
  await dragBefore(page, 'd', 'c');
  await expectOrder(page, [...'adcbef']);

  await carry(page, 'a', tile(page, 'b'), 0.8);
  await expect(page.getByTestId('insertion-mark')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByTestId('insertion-mark')).toBeHidden();
  await page.mouse.up();
  await expectSelected(page, [...'ad']);

  await page.keyboard.press('ControlOrMeta+z');
  await expectOrder(page, [...'cabdef']);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expectOrder(page, [...'adcbef']);
});

test('ranks, sorts and removes without a drag', async ({ studio }) => {
  const { page } = await studio.open(SIX);
  await select(page, 'a');
  for (let step = 0; step < 3; step++) await page.keyboard.press('Alt+ArrowRight');
  await expectOrder(page, [...'bcdaef']);
  await expect(
    page.getByRole('status').filter({ hasText: 'Moved 1 photo to position 4 of 6.' }),
  ).toBeAttached();
  await page.keyboard.press('Alt+End');
  await expectOrder(page, [...'bcdefa']);

  await tile(page, 'e').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Move to position…' }).click();
  await page.getByLabel('Position').fill('2');
  await page.keyboard.press('Enter');
  await expectOrder(page, [...'becdfa']);
  await expect(grid(page)).toBeFocused();

  await page.keyboard.press('Delete');
  await expectOrder(page, [...'bcdfa']);
  await page.getByTestId('toast').getByRole('button', { name: 'Undo' }).click();
  await expectOrder(page, [...'becdfa']);

  await page.getByRole('button', { name: 'Sort' }).click();
  await page.getByRole('menuitem', { name: 'By file name' }).click();
  await expectOrder(page, SIX);
});

test('draws only part of a large shoot, and keeps the place through zoom and resize', async ({ studio }) => {
  const launched = await studio.open(MANY, (index) => (index % 3 ? 1.5 : 0.75));
  const { page } = launched;
  await select(page, 'p001');
  await page.keyboard.press('End');
  await expect(tile(page, 'p160')).toBeInViewport();
  await expect(tile(page, 'p160')).toHaveAttribute('aria-posinset', '160');
  expect(await tiles(page).count()).toBeLessThan(100);

  await page.keyboard.press('m');
  await page.getByLabel('Position').fill('80');
  await page.keyboard.press('Enter');
  await expect(tile(page, 'p160')).toHaveAttribute('aria-posinset', '80');
  const heightOf = async () => (await tile(page, 'p160').boundingBox())!.height;
  const before = await heightOf();
  await page.getByRole('slider', { name: 'Zoom' }).fill('80');
  await expect.poll(heightOf).toBeLessThan(before);
  await expect(tile(page, 'p160')).toBeInViewport();
  await resizeWindow(launched, 900, 720);
  await expect.poll(async () => [...new Set(await rowSlack(page))]).toEqual([0]);
  await expect(tile(page, 'p160')).toBeInViewport();
});

test('a rubber band and a drag scroll at the edge, past tiles that are not drawn', async ({ studio }) => {
  const { page } = await studio.open(MANY);
  await page.getByRole('slider', { name: 'Zoom' }).fill('80');
  const list = (await grid(page).boundingBox())!;
  const farCorner = [list.x + list.width - 20, list.y + list.height + 40] as const;
  const atEnd = () =>
    grid(page).evaluate((each) => each.scrollHeight - each.scrollTop - each.clientHeight < 1);

  await page.mouse.move(list.x + 6, list.y + 6);
  await page.mouse.down();
  await page.mouse.move(...farCorner, { steps: 3 });
  await expect(inspector(page).getByRole('heading')).toHaveText('160 photos selected');
  await page.mouse.up();

  await page.keyboard.press('Home');
  await tile(page, 'p001').hover();
  await page.mouse.down();
  await page.mouse.move(...farCorner, { steps: 3 });
  await expect.poll(atEnd).toBe(true);
  await page.mouse.up();
  await expect(tile(page, 'p001')).toHaveAttribute('aria-posinset', '160');
});

test('names a file that was skipped, with the reason', async ({ studio }) => {
  const { page } = await studio.open(['a']);
  await writeFile(join(studio.shoot, 'hollow.jpg'), '');
  await dropFiles(page, [studio.shoot]);
  const summary = page.getByRole('region', { name: 'Import' });
  await expect(summary).toContainText('1 file was here already. Skipped 1 file.');
  await expect(summary.getByRole('listitem')).toHaveText(/hollow\.jpg:.*empty/is);
  await summary.getByRole('button', { name: 'Dismiss' }).click();
  await expect(summary).toBeHidden();
});
