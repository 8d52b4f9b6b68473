import { expect, type Page } from '@playwright/test';
import { demoEnv } from '../support/demo';
import { button, chooseFromMenuBar, grid, largeView, test, tile, tiles } from './support/window';

const OWNER = '10000002@N00';

async function openExplore(page: Page): Promise<void> {
  await page.getByRole('link', { name: 'Explore' }).click();
  await expect(page.getByRole('region', { name: 'Explore' })).toBeVisible();
}

test('photos are explored, favoured and tagged, and are still there offline', async ({ studio }) => {
  const { flickr } = studio.demo;
  const small = { owner: OWNER, width: 90, height: 60 };
  for (let index = 0; index < 150; index++)
    flickr.addPhoto({ ...small, title: `Gull ${index}`, posted: 1.6e9 - index });
  const heron = flickr.addPhoto({
    ...small,
    title: 'Heron',
    description: '<b>Still</b> & grey',
    tags: ['Wading birds'],
    license: 11,
    views: 1234,
  });
  flickr.setBehaviour({ pageOverlap: 5 });
  const first = await studio.launch();
  let { page } = first;
  await openExplore(page);
  await expect(tiles(page).first()).toBeVisible();

  flickr.faults.add({
    target: 'flickr.photos.getRecent',
    effect: { kind: 'status', status: 429, retryAfter: 1 },
  });
  await button(page, 'Recent').click();
  await expect(tile(page, 'Heron')).toBeVisible();
  expect(flickr.calls().filter(({ method }) => method === 'flickr.photos.getRecent')).toHaveLength(2);
  await grid(page).press('End');
  await expect(tiles(page).first()).toHaveAttribute('aria-setsize', '151');

  await grid(page).press('Home');
  await grid(page).press('Enter');
  for (const text of ['Demo gallery', 'Still & grey', 'CC BY 4.0', '1,234 views', '1 time'])
    await expect(largeView(page)).toContainText(text);
  await page.keyboard.press('f');
  await expect.poll(() => flickr.world.state.favourites.map(({ photoId }) => photoId)).toEqual([heron]);
  await page.keyboard.press('t');
  await page.keyboard.type('To print\n');
  await expect(button(page, 'To print')).toBeVisible();
  await page.getByRole('link', { name: 'Open on Flickr' }).click();
  await expect.poll(first.openedUrls).toEqual([`${studio.demo.url}/photos/${OWNER}/${heron}/`]);

  await button(page, 'Wading birds').click();
  await expect(page.getByRole('heading', { name: 'Tagged “Wading birds”' })).toBeVisible();
  await expect(tiles(page)).toHaveCount(1);
  await expect(grid(page)).toBeFocused();
  await button(page, 'Favourites').click();
  await expect(tile(page, 'Heron').locator('img')).toHaveClass(/loaded/);
  await studio.saved('"last":{"kind":"favourites"}');
  await first.kill();

  const env = demoEnv(studio.demo);
  await studio.demo.close();
  ({ page } = await studio.launch({ env }));
  await openExplore(page);
  await expect(page.getByText('These photos are from an earlier visit.')).toBeVisible();
  await expect(tile(page, 'Heron').locator('img')).toHaveClass(/loaded/);
  await button(page, 'Private tags').click();
  await button(page, /^To print/).click();
  await tile(page, 'Heron').click();
  await expect(largeView(page)).toContainText('2 times');
});

test('the console filters, calls, asks before it writes, and walks the frob flow', async ({ studio }) => {
  const { demo } = studio;
  const photo = demo.flickr.addPhoto({ title: 'Before' });
  const launched = await studio.launch();
  const { page } = launched;
  const methods = page.getByRole('listbox', { name: 'Methods' }).getByRole('option');
  const body = page.getByRole('region', { name: 'Body' });
  await chooseFromMenuBar(launched, 'API Console');

  await page.getByLabel('Method name').fill('meta');
  await page.getByLabel('Permission').selectOption('write');
  await page.getByLabel('Argument name').fill('photo_id');
  await expect(methods).toHaveText([/photos.setMeta/]);
  await methods.click();
  await page.getByLabel('photo_id').fill(photo);
  await page.getByLabel('title').fill('After');
  await page.getByLabel('Answer format').selectOption('xml');
  await button(page, 'Call').click();
  await button(page, 'Cancel').click();
  expect(demo.flickr.photostream()[0]!.title).toBe('Before');
  await button(page, 'Call').click();
  await button(page, 'Make the call').click();
  await expect(body).toContainText('<title>After</title>');
  await expect(page.getByRole('region', { name: 'Signature base string' })).toContainText(
    'oauth_token%3DTOKEN',
  );

  await button(page, 'Legacy sign-in').click();
  await expect(page.getByText('refused new legacy logins since 2017')).toBeVisible();
  await button(page, '1. Get a frob').click();
  await button(page, '2. Log in').click();
  await expect.poll(launched.openedUrls).toHaveLength(1);
  await fetch((await launched.openedUrls())[0]!, {
    method: 'POST',
    body: new URLSearchParams({ decision: 'allow' }),
  });
  await button(page, '3. Get the token').click();
  await button(page, 'Exchange for OAuth').click();
  await button(page, 'Make the call').click();
  await expect(body).toContainText('oauth_token_secret="•••"');
  await expect(page.getByText('Flickr exchanged it for an OAuth token')).toBeVisible();
});
