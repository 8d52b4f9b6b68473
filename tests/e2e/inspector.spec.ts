import { expect, type Page } from '@playwright/test';
import { demoControl } from '../support/demo';
import {
  dragOnto,
  enter,
  expectOrder,
  expectSelected,
  field,
  inspector,
  receipt,
  select,
  test,
  tile,
  uploadButton,
} from './support/window';

const THREE = [...'abc'];
const chips = (page: Page, list = 'Tags') =>
  inspector(page).getByRole('list', { name: list }).getByRole('listitem');
const undoButton = (page: Page) => page.getByRole('banner').getByRole('button', { name: /^Undo/ });

/** Each chip as it is seen, such as "cat 1 of 3". */
async function expectChips(page: Page, expected: string[], list = 'Tags'): Promise<void> {
  const seen = async () =>
    (await chips(page, list).allTextContents()).map((text) =>
      text
        .replace(/\s+/g, ' ')
        .replace(/Remove “.*/, '')
        .trim(),
    );
  await expect.poll(async () => (await seen()).sort()).toEqual(expected.toSorted());
}

test('a title is saved as it is typed, keeps the caret, and undoes as one step', async ({ studio }) => {
  const { page } = await studio.open(THREE);
  await select(page, 'a');
  await expect(field(page, 'Title')).toHaveValue('a');
  await page.keyboard.press('Enter');
  await page.keyboard.type('Harbour dawn');
  await expectOrder(page, ['Harbour dawn', 'b', 'c']);
  for (let step = 0; step < 'dawn'.length; step++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('a');
  await expectOrder(page, ['Harbour adawn', 'b', 'c']);
  await page.keyboard.type('t ');
  await expect(undoButton(page)).toHaveAccessibleName(/^Undo: .*title/i);
  await expectOrder(page, ['Harbour at dawn', 'b', 'c']);

  await page.keyboard.press('ControlOrMeta+z');
  await expectOrder(page, THREE);
  await expect(field(page, 'Title')).toHaveValue('a');
  await page.keyboard.press('Control+y');
  await expect(field(page, 'Title')).toHaveValue('Harbour at dawn');
});

test('an echo does not break a composition', async ({ studio }) => {
  const { page } = await studio.open(THREE);
  await select(page, 'a');
  await expect(field(page, 'Title')).toHaveValue('a');
  await page.keyboard.press('Enter');
  const input = await page.context().newCDPSession(page);
  for (const text of ['と', 'とうきょう']) {
    await input.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await expectOrder(page, [text, 'b', 'c']);
  }
  await input.send('Input.insertText', { text: '東京' });
  await expectOrder(page, ['東京', 'b', 'c']);
});

test('mixed values stay untouched unless they are edited', async ({ studio }) => {
  const { page } = await studio.open(THREE);
  await select(page, 'a');
  await enter(page, 'Location', '48°51\'30"N 2°17\'40"E');
  await expect(field(page, 'Location')).toHaveValue('48.858333, 2.294444');
  await enter(page, 'Date taken', '2024-6-30 14:05');
  await expect(field(page, 'Date taken')).toHaveValue('2024-06-30 14:05:00');
  await field(page, 'Safety level').selectOption('Moderate');

  await select(page, ...THREE);
  await expect(field(page, 'Safety level')).toHaveValue('Mixed');
  await expect(field(page, 'Licence')).toHaveValue('Account default');
  for (const name of ['Title', 'Location', 'Date taken']) {
    await expect(field(page, name)).toHaveAttribute('placeholder', /^Mixed/);
    await field(page, name).press('Enter');
  }
  await enter(page, 'Description', 'From the pier');

  await select(page, 'a');
  await expect(field(page, 'Location')).toHaveValue('48.858333, 2.294444');
  await expect(field(page, 'Date taken')).toHaveValue('2024-06-30 14:05:00');
  await expect(field(page, 'Safety level')).toHaveValue('Moderate');
  await expect(field(page, 'Description')).toHaveValue(/From the pier/);
  await expectOrder(page, THREE);

  await inspector(page).getByRole('button', { name: 'Remove the location' }).click();
  await expect(field(page, 'Location')).toHaveValue('');
  await expect(page.getByText('None carries a location')).toBeVisible();
});

test('tags merge, show their share, and take drops', async ({ studio }) => {
  const { page } = await studio.open(THREE);
  await select(page, 'a');
  await enter(page, 'Add tags', 'cat, "Paris, Texas", !!');
  await expect(inspector(page)).toContainText('“!!” was left out');
  await select(page, 'a', 'b');
  await enter(page, 'Add tags', 'New York');
  await expectChips(page, ['New York', 'cat 1 of 2', 'Paris, Texas 1 of 2']);

  await inspector(page)
    .getByRole('button', { name: /^cat, .*give it to all/ })
    .click();
  await inspector(page).getByRole('button', { name: 'Remove “Paris, Texas”' }).click();
  await expectChips(page, ['New York', 'cat']);

  await dragOnto(page, 'c', chips(page).filter({ hasText: 'cat' }));
  await dragOnto(page, 'c', page.getByRole('navigation').getByText('New York'));
  await expectSelected(page, ['a', 'b']);
  await expectOrder(page, THREE);
  await select(page, 'c');
  await expectChips(page, ['New York', 'cat']);

  await enter(page, 'Add tags', Array.from({ length: 66 }, (_, index) => `t${index}`).join(','));
  await expect(inspector(page)).toContainText(/68 of 7\d tags/);
});

test('Enter applies what was typed, unless a suggestion was arrowed to', async ({ studio }) => {
  const { page } = await studio.open(THREE);
  const suggestion = page
    .getByRole('listbox', { name: 'Suggestions' })
    .getByRole('option', { name: 'harbour' });
  await select(page, 'a');
  await enter(page, 'Add tags', 'harbour');
  await select(page, 'b');
  await field(page, 'Add tags').fill('har');
  await expect(suggestion).toBeVisible();
  await page.keyboard.press('Enter');
  await expectChips(page, ['har']);

  await field(page, 'Add tags').fill('boat, harb');
  await expect(suggestion).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expectChips(page, ['har', 'boat', 'harbour']);
});

test('a pasted column becomes a tag a line, and unapplied text has its own undo', async ({ studio }) => {
  const { page, app } = await studio.open(THREE);
  await select(page, 'a');
  await enter(page, 'Add tags', 'first');
  await page.keyboard.type('x');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field(page, 'Add tags')).toHaveValue('');

  await app.evaluate(({ clipboard }) => clipboard.writeText('New York\r\n東京\n'));
  await page.keyboard.press('ControlOrMeta+v');
  await expect(field(page, 'Add tags')).toHaveValue('New York, 東京');
  await page.keyboard.press('Enter');
  await expectChips(page, ['first', 'New York', '東京']);
  await page.keyboard.press('ControlOrMeta+z');
  await expectChips(page, ['first']);
});

test('text left in a field goes to the photos it was typed for, if it is valid', async ({ studio }) => {
  const { page } = await studio.open(THREE);
  await select(page, 'a');
  await enter(page, 'Location', '95, 10');
  await expect(inspector(page).getByRole('alert')).toContainText('Latitude 95 is out of range');
  await field(page, 'Add to album').fill('Summer');
  await select(page, 'b');
  await expect(page.getByTestId('toast')).toContainText('Not applied.');
  await expect(field(page, 'Location')).toHaveValue('');

  await dragOnto(page, 'c', page.getByRole('link', { name: /^Summer/ }));
  await select(page, ...THREE);
  await expectChips(page, ['Summer 2 of 3'], 'Albums');
  await page.getByRole('link', { name: /^Summer/ }).click();
  await expectOrder(page, ['a', 'c']);
});

test('unapplied text survives a kill, and Upload applies it', async ({ studio }) => {
  const first = await studio.open(THREE);
  await select(first.page, 'b', 'c');
  await field(first.page, 'Add tags').fill('half typed');
  await studio.saved('half typed');
  await first.kill();

  const { page } = await studio.launch();
  await expectSelected(page, ['b', 'c']);
  await expect(field(page, 'Add tags')).toHaveValue('half typed');
  await uploadButton(page).click();
  await expect(receipt(page)).toContainText('3 of 3 verified', {
    timeout: 60_000,
  });
  await expect(tile(page, 'a')).toContainText('On Flickr');
  const { photostream } = await demoControl(studio.demo.url).state();
  expect(photostream.filter(({ tags }) => tags.includes('half typed')).map(({ title }) => title)).toEqual([
    'b',
    'c',
  ]);
});
