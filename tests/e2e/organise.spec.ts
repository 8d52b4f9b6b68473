import { expect, type Page } from '@playwright/test';
import type { RunningDemo } from '../../src/main/demo';
import { demoEnv } from '../support/demo';
import {
  dialog,
  dragBefore,
  dragOnto,
  enter,
  expectOrder,
  field,
  finishSignIn,
  grid,
  inspector,
  link,
  press,
  receipt,
  select,
  test,
  tile,
  tiles,
  uploadButton,
} from './support/window';

const DAY = 86_400;
const NEWEST = Date.UTC(2024, 5, 30) / 1000;
const PRIVATE = { isPublic: false, isFriend: false, isFamily: false };

const answer = (page: Page, name: string) => press(dialog(page), name);
const activity = (page: Page) => page.getByRole('region', { name: 'Activity' });
const held = ({ flickr }: RunningDemo, title: string) =>
  flickr.photostream().find((photo) => photo.title === title);
const titles = ({ flickr }: RunningDemo) => flickr.photostream().map(({ title }) => title);

async function openPhotostream(page: Page): Promise<void> {
  await expect(page.getByRole('region', { name: 'Sync' })).toContainText('Synced');
  await link(page, 'Photostream').click();
}

test('finds, edits, undoes, settles a conflict, and rewrites tags and text', async ({ studio }) => {
  const { demo } = studio;
  const { flickr } = demo;
  const [cafe = ''] = [
    { title: 'Café at dawn', tags: ['Paris', 'cats'], license: 11 },
    { title: 'Harbour', tags: ['cat'], privacy: PRIVATE },
    { title: 'Pier at dawn', privacy: PRIVATE },
  ].map((photo, index) => flickr.addPhoto({ ...photo, posted: NEWEST - index * DAY }));
  flickr.addGroup({ name: 'Quays', moderated: true });
  const { page } = await studio.launch();
  await openPhotostream(page);
  await expectOrder(page, titles(demo));
  await expect(uploadButton(page)).toBeHidden();

  await test.step('search and filters', async () => {
    await page.keyboard.press('ControlOrMeta+f');
    await page.keyboard.type('CAFE privacy:pu');
    await expect(page.getByText('privacy: takes public')).toBeVisible();
    await expectOrder(page, ['Café at dawn']);
    await page.keyboard.press('Escape');
    await press(page, 'Filter');
    await page.getByLabel('Licence').selectOption('All rights reserved');
    await expect(page.getByRole('region', { name: 'Filter' })).toContainText('2 of 3');
    await link(page, 'No location').click();
    await expect(tiles(page)).toHaveCount(3);
    await link(page, 'Untagged').click();
    await expectOrder(page, ['Pier at dawn']);
    await link(page, 'Photostream').click();
  });

  await test.step('a small edit asks nothing, and is undone after it has arrived', async () => {
    await select(page, 'Café at dawn', 'Harbour');
    await enter(page, 'Add tags', 'Trip');
    await expect(activity(page)).toContainText('2 of 2 verified');
    expect(held(demo, 'Harbour')?.tags).toEqual(['cat', 'Trip']);
    await expect(activity(page)).not.toContainText('verified');
    await press(page, 'Undo: Add tags');
    await expect
      .poll(() => flickr.photostream().map(({ tags }) => tags))
      .toEqual([['Paris', 'cats'], ['cat'], []]);
  });

  await test.step('showing photos to more people states the count first', async () => {
    await field(page, 'Privacy').selectOption('Public');
    await expect(dialog(page)).toContainText('Show 1 photo to more people?');
    await answer(page, 'Cancel');
    await expect(field(page, 'Privacy')).toHaveValue('Mixed');
    await field(page, 'Privacy').selectOption('Public');
    await answer(page, 'Make public');
    await expect.poll(() => held(demo, 'Harbour')?.privacy.isPublic).toBe(true);

    await select(page, 'Pier at dawn');
    await field(page, 'Add to group').selectOption('Quays');
    await expect(dialog(page)).toContainText('even one that is not public');
    await answer(page, 'Add to the group');
    await expect(inspector(page)).toContainText('Quays: awaiting a moderator');
  });

  await test.step('a conflict shows both values', async () => {
    await expect(activity(page)).not.toContainText('Saving');
    flickr.call('flickr.photos.setMeta', { photo_id: cafe, title: 'Theirs at dawn' });
    await select(page, 'Café at dawn');
    await enter(page, 'Title', 'Mine at dawn');
    await link(page, 'Needs attention').click();
    await expect(tile(page, 'Mine at dawn')).toContainText('Conflict');
    await select(page, 'Mine at dawn');
    await expect(page.getByRole('group', { name: 'Conflicts' })).toContainText(
      /Mine at dawn.*Theirs at dawn/s,
    );
    expect(titles(demo)[0]).toBe('Theirs at dawn');
    await press(page, 'Keep mine');
    await expect.poll(() => titles(demo)[0]).toBe('Mine at dawn');
  });

  await test.step('replacing text and merging tags', async () => {
    await press(page, 'Show the photostream');
    await expect(tiles(page)).toHaveCount(3);
    await page.keyboard.press('ControlOrMeta+Shift+f');
    await page.getByLabel('Replace with').fill('dusk');
    await page.getByLabel('Find', { exact: true }).fill('DAWN');
    await expect(dialog(page).locator('ins')).toHaveText(['dusk', 'dusk']);
    await answer(page, 'Replace in 2 photos');

    await press(page, 'Manage tags');
    for (const name of ['cat', 'cats']) await page.getByRole('checkbox', { name, exact: true }).check();
    await answer(page, 'Merge…');
    await page.getByLabel('Merge 2 tags into').fill('Felines');
    await expect(dialog(page)).toContainText('2 photos would change');
    await answer(page, 'Merge');
    await answer(page, 'Show 2 photos tagged “Felines”');
    await expectOrder(page, ['Mine at dusk', 'Harbour']);
    await expect
      .poll(() => flickr.photostream())
      .toMatchObject([
        { title: 'Mine at dusk', tags: ['Paris', 'Felines'] },
        { title: 'Harbour', tags: ['Felines'] },
        { title: 'Pier at dusk', tags: [] },
      ]);
  });
});

test('arranges albums, and deletes only when asked and allowed', async ({ studio }) => {
  const { demo } = studio;
  const { flickr } = demo;
  const [a = '', b = '', c = '', d = ''] = [...'abcd'].map((title, index) =>
    flickr.addPhoto({ title, posted: NEWEST - index * DAY }),
  );
  flickr.call('flickr.photosets.create', { title: 'Alone', primary_photo_id: d });
  flickr.call('flickr.photosets.create', { title: 'Walk', primary_photo_id: a });
  const album = (title: string) => flickr.albums().find((each) => each.title === title);
  const albumTitles = () => flickr.albums().map(({ title }) => title);
  for (const id of [b, c])
    flickr.call('flickr.photosets.addPhoto', { photoset_id: album('Walk')!.id, photo_id: id });
  const { token, secret } = flickr.credentials.issue('write');
  const app = await studio.launch({
    env: { ...demoEnv(demo), PROOFSHEET_TOKEN: token, PROOFSHEET_TOKEN_SECRET: secret },
  });
  const { page } = app;
  await openPhotostream(page);

  await link(page, 'Walk').click();
  await expectOrder(page, [...'abc']);
  await dragBefore(page, 'c', 'a');
  await press(page, 'Make cover');
  await select(page, 'b');
  await page.keyboard.press('Delete');
  await expectOrder(page, [...'ca']);
  await press(page, 'New album');
  await page.getByLabel('Album name').fill('Best');
  await page.getByLabel('About the album').fill('Sea & sky');
  await answer(page, 'Create');
  await dragOnto(page, 'a', link(page, 'Best'));
  await expect.poll(() => album('Walk')).toMatchObject({ photoIds: [c, a], primaryId: c });
  await expect.poll(() => album('Best')?.photoIds).toEqual([a]);

  await link(page, 'Alone').dragTo(link(page, 'Best'), { targetPosition: { x: 40, y: 4 } });
  await expect(page.getByRole('list', { name: 'Albums' }).first()).toHaveText(/Alone.*Best.*Walk/s);
  await link(page, 'Best').press('Alt+ArrowDown');
  await expect.poll(albumTitles).toEqual(['Alone', 'Walk', 'Best']);
  await expect(link(page, 'Best')).toBeFocused();
  await link(page, 'Best').click();
  await expect(page.getByRole('region', { name: 'Album' })).toContainText('Sea & sky');
  await press(page, 'Album actions');
  await page.getByRole('menuitem', { name: 'Delete the album…' }).click();
  await answer(page, 'Delete the album');
  await expect.poll(albumTitles).toEqual(['Alone', 'Walk']);
  await expectOrder(page, [...'abcd']);

  await link(page, 'Alone').click();
  await select(page, 'd');
  await page.keyboard.press('Delete');
  await expect(dialog(page)).toContainText('“Alone” would be deleted');
  await answer(page, 'Cancel');
  await press(page, 'Delete from Flickr…');
  await expect(dialog(page)).toContainText(/Delete 1 photo from Flickr\?.*cannot be undone.*“Alone”/s);
  await expect(dialog(page).getByRole('button', { name: 'Cancel' })).toBeFocused();
  await answer(page, 'Delete 1 photo');
  await expect(dialog(page)).toContainText('Allow Proofsheet to delete');
  expect(titles(demo)).toEqual([...'abcd']);
  await finishSignIn(app);
  await expect(page.getByTestId('toast')).toContainText('Deleted 1 photo');
  expect(titles(demo)).toEqual([...'abc']);
  expect(albumTitles()).toEqual(['Walk']);
});

test('scrubs by date, holds still through a sync, and asks once before a big job', async ({ studio }) => {
  const { demo } = studio;
  const { flickr } = demo;
  for (let index = 0; index < 220; index++)
    flickr.addPhoto({ title: `Photo ${index}`, posted: NEWEST - index * DAY, width: 90, height: 60 });
  const { page } = await studio.launch();
  await openPhotostream(page);

  const scrubber = page.getByRole('slider', { name: 'Date' });
  await expect(scrubber).toHaveAttribute('aria-valuetext', 'June 2024');
  await scrubber.press('ArrowDown');
  await scrubber.press('ArrowDown');
  await expect(scrubber).toHaveAttribute('aria-valuetext', 'April 2024');
  const firstOfApril = tile(page, 'Photo 61');
  await expect(firstOfApril).toBeInViewport();
  for (let index = 1; index <= 30; index++)
    flickr.addPhoto({ title: 'New', posted: NEWEST + index, width: 90, height: 60 });
  await press(page, 'Sync now');
  await expect(firstOfApril).toHaveAttribute('aria-posinset', '92');
  await expect(firstOfApril).toBeInViewport();

  await grid(page).press('ControlOrMeta+a');
  await enter(page, 'Add tags', 'archive');
  await expect(dialog(page)).toContainText(/Change 250 photos on Flickr\?.*calls/s);
  await answer(page, 'Cancel');
  await expect(field(page, 'Add tags')).toHaveValue('archive');
  await field(page, 'Title').pressSequentially('Old days');
  await field(page, 'Title').press('Enter');
  await answer(page, 'Cancel');
  await expect(field(page, 'Title')).toHaveValue('Old days');
  await expect(firstOfApril).toBeVisible();
  await field(page, 'Title').press('Enter');
  await answer(page, 'Apply');
  await expect(receipt(page)).toContainText('250 of 250 verified', {
    timeout: 60_000,
  });
  expect(new Set(titles(demo))).toEqual(new Set(['Old days']));
  expect(flickr.photostream().flatMap(({ tags }) => tags)).toEqual([]);
});
