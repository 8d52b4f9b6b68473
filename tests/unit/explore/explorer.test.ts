import { expect, test } from 'vitest';
import { pictureOf } from '../../../src/main/explore';
import { MOST_LISTS } from '../../../src/main/explore/kept-lists';
import { plainText } from '../../../src/main/flickr/plain-text';
import type { Results, Source } from '../../../src/shared/explore-contract';
import { GALLERY, valueOf, world } from './harness';

const RECENT: Source = { kind: 'recent' };
const FAVOURITES: Source = { kind: 'favourites' };
const GALLERY_PHOTOS: Source = { kind: 'member', who: GALLERY };
const idsOf = (results: Results | null) => results?.photos.map(({ id }) => id);

test('every public list needs only the key, and holds no secret or address', async () => {
  const { demo, start, keyOnly } = await world();
  const { list } = await start(keyOnly);
  const [first, second] = [await list(RECENT), await list(RECENT, 2)];
  expect([first.photos.length, first.nextPage, second.nextPage]).toEqual([100, 2, 3]);
  const { secret } = demo.flickr.world.photos.get(first.photos[0]!.id)!;
  expect(JSON.stringify(first)).not.toMatch(new RegExp(`${secret}|http`));

  const onDay = async (date: string) => idsOf(await list({ kind: 'interesting', date }));
  expect(await onDay('2024-05-01')).not.toEqual(await onDay('2024-05-02'));
  const tagged = await list({ kind: 'search', by: 'tags', words: 'lake, New Zealand' });
  expect(tagged.photos.filter(({ tags }) => tags.includes('newzealand'))).toHaveLength(100);
  const worded = await list({ kind: 'search', by: 'text', words: 'dunes moonlight' });
  expect(new Set(worded.photos.map(({ title }) => title.split(' ').at(-1)))).toEqual(new Set(['moonlight']));

  const { groups } = (await list(GALLERY_PHOTOS)).profile!;
  expect(groups[1]!.name).toBe('Demo light & shade (moderated)');
  expect((await list({ kind: 'group', ...groups[1]! })).photos).toHaveLength(4);
});

test('a member is found by screen name, id, path name or address', async () => {
  const { start, keyOnly } = await world();
  const { explorer, list } = await start(keyOnly);
  for (const who of [
    'demo GALLERY',
    GALLERY,
    'demo-gallery',
    'https://www.flickr.com/photos/demo-gallery/123/in/pool-x/',
    'flickr.com/people/10000002%40N00?x=1',
  ]) {
    expect(await list({ kind: 'member', who }), who).toMatchObject({
      total: 12,
      profile: { name: 'Demo gallery' },
    });
  }
  const refusal = async (who: string) => (await explorer.page({ kind: 'member', who }, 1)).trouble;
  expect(await refusal('nobody')).toMatchObject({
    kind: 'refused',
    message: expect.stringMatching(/no member called “nobody”/),
  });
  expect((await refusal('https://www.flickr.com/groups/x'))?.message).toMatch(/names no member/);
});

test('a search ends where Flickr would start to repeat it', async () => {
  const { demo, start } = await world({ seedLibrary: false });
  for (let count = 0; count < 4001; count++) demo.flickr.addPhoto({ owner: GALLERY, title: 'gull' });
  const { list } = await start();
  expect(await list({ kind: 'search', by: 'text', words: 'gull' }, 40)).toMatchObject({
    total: 4001,
    nextPage: null,
  });
});

test('lists, counts, tags and pictures are there after a restart with no connection', async () => {
  const { demo, start } = await world();
  const before = await start();
  before.explorer.visit(RECENT);
  const shown = [await before.list(RECENT), await before.list(RECENT, 2)].flatMap(({ photos }) => photos);
  const { id } = shown[0]!;
  await before.explorer.opened(id);
  expect(await before.explorer.opened(id)).toBe(2);
  await before.explorer.tag(id, ['Print it'], []);
  const small = await pictureOf(before.connection.images, before.explorer.known(id), 320);
  await demo.close();

  const { explorer, connection } = await start();
  expect(explorer.start()).toEqual({ source: RECENT, tags: [{ tag: 'Print it', photos: 1 }] });
  const kept = explorer.visit(RECENT)!;
  expect(idsOf(kept)).toEqual(shown.map(({ id }) => id));
  expect(kept.photos[0]).toMatchObject({ opened: 2, privateTags: ['Print it'] });
  expect((await explorer.page(RECENT, 1)).trouble?.kind).toBe('offline');
  expect(small).not.toBeNull();
  expect(await pictureOf(connection.images, explorer.known(id), 1600)).toEqual(small);
});

test('old lists are dropped, but never a tagged photo', async () => {
  const { start, machine } = await world();
  const before = await start();
  const [one, two, untagged] = idsOf(await before.list(GALLERY_PHOTOS))!;
  await before.explorer.tag(one!, ['To print', 'sky'], []);
  await before.explorer.tag(two!, ['to-print', 'sky'], []);
  expect((await before.explorer.tag(two!, [], ['SKY'])).own).toEqual(['to-print']);
  for (let count = 0; count < MOST_LISTS; count++)
    await before.list({ kind: 'search', by: 'text', words: `none${count}` });

  const { explorer, list } = await start();
  expect(explorer.visit(GALLERY_PHOTOS)).toBeNull();
  expect(() => explorer.known(untagged!)).toThrow(/no longer in a list/);
  expect(idsOf(await list({ kind: 'tagged', tag: 'TO PRINT' }))).toEqual([two, one]);
  expect(idsOf(await list({ kind: 'tagged', tag: 'sky' }))).toEqual([one]);
  machine.diskFull = true;
  await expect(explorer.tag(one!, ['more'], [])).rejects.toThrow(/could not be saved/);
});

test('an answer that was overtaken is neither given nor kept', async () => {
  const { start } = await world();
  const { explorer, list } = await start();
  const overtaken = explorer.page(RECENT, 1);
  await list(GALLERY_PHOTOS);
  expect((await overtaken).value).toBeNull();
  expect(explorer.visit(RECENT)).toBeNull();
});

test('a rate limit is a wait, during which nothing is sent', async () => {
  const { demo, start, machine, called } = await world();
  const { explorer, list, connection } = await start();
  demo.flickr.faults.add({ target: 'rest', effect: { kind: 'status', status: 429, retryAfter: 120 } });
  const { trouble } = await explorer.page(RECENT, 1);
  expect(trouble?.kind).toBe('wait');
  expect((await explorer.page(RECENT, 1)).trouble).toEqual(trouble);
  expect(called('photos.getRecent')).toHaveLength(1);
  machine.ahead = 121_000;
  expect((await list(RECENT)).photos).toHaveLength(100);

  while (connection.budget.left > 0) await connection.budget.take('user');
  expect((await explorer.page(RECENT, 1)).trouble).toMatchObject({
    kind: 'wait',
    message: expect.stringMatching(/calls for the hour/),
  });
});

test('a missing key, a wrong key, a missing sign-in and a fault are told apart', async () => {
  const { demo, start, keyOnly } = await world({ seedLibrary: false });
  const kind = async (env: Record<string, string>, source = RECENT) =>
    (await (await start(env)).explorer.page(source, 1)).trouble?.kind;
  expect(await kind({ PROOFSHEET_FLICKR_URL: demo.url })).toBe('no-key');
  expect(await kind({ ...keyOnly, PROOFSHEET_API_KEY: 'wrong' })).toBe('no-key');
  expect(await kind(keyOnly, FAVOURITES)).toBe('sign-in');
  demo.flickr.faults.add({ target: 'rest', effect: { kind: 'status', status: 502 } });
  expect(await kind(keyOnly)).toBe('failed');
});

test('favourites show what was asked for until Flickr agrees or refuses', async () => {
  const { demo, start, setWishes } = await world();
  const { explorer, list } = await start();
  const [old, fresh, refused] = idsOf(await list(GALLERY_PHOTOS)) as [string, string, string];
  demo.flickr.call('flickr.favorites.add', { photo_id: old });
  expect(valueOf(await explorer.details(old)).favourite).toBe(true);

  const told = explorer.wishesAfter((await explorer.wishesAfter(null)).revision);
  explorer.favourite(fresh, true);
  expect((await told).wishes).toEqual({ [fresh]: { on: true, refusal: null } });
  expect(idsOf(await list(FAVOURITES))).toEqual([fresh, old]);
  expect(valueOf(await explorer.details(fresh)).favourite).toBe(true);
  explorer.favourite(old, false);
  explorer.favourite(refused, true);
  expect(idsOf(await list(FAVOURITES))).toEqual([refused, fresh]);

  setWishes({ [refused]: { on: true, refusal: 'Not visible.' } });
  expect(idsOf((await start()).explorer.visit(FAVOURITES))).toEqual([fresh]);
});

test('a favourite needs a sign-in, and someone else’s photo', async () => {
  const { demo, start, keyOnly } = await world({ seedLibrary: false });
  const own = demo.flickr.addPhoto();
  const [stranger, member] = [await start(keyOnly), await start()];
  await Promise.all([stranger.list(RECENT), member.list(RECENT), member.connection.account.identify()]);
  expect(() => stranger.explorer.favourite(own, true)).toThrow(/Sign in/);
  expect(() => member.explorer.favourite(own, true)).toThrow(/your own photo/);
});

test('a picture is the smallest size that is large enough', async () => {
  const { demo, start } = await world({ seedLibrary: false });
  demo.flickr.addPhoto({ owner: GALLERY, width: 1700, height: 60 });
  const { explorer, list, connection } = await start();
  const photo = explorer.known(idsOf(await list(RECENT))![0]!);
  for (const edge of [300, 700, 1100, 9000])
    expect(await pictureOf(connection.images, photo, edge)).not.toBeNull();
  const fetched = demo.flickr.log.all().filter(({ kind }) => kind === 'image');
  expect(fetched.map(({ method }) => method.slice(-6))).toEqual(['_n.jpg', '_c.jpg', '_h.jpg']);
});

test.each([
  ['<b>Sea</b> &amp; sky<br>\nline two', 'Sea & sky\nline two'],
  ['<a href="javascript:x()">here</a><img src="x" onerror="y()"><script>z()</script>', 'here'],
  ['1 < 2 and &lt;b&gt; stays', '1 < 2 and <b> stays'],
])('the description %j reads as plain text', (html, text) => {
  expect(plainText(html)).toBe(text);
});
