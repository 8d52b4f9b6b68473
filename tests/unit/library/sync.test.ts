import { expect, test } from 'vitest';
import { photosInAlbum } from '../../../src/main/library/album-changes';
import { fieldsOf } from '../../../src/main/library/photo';
import { Catalogue } from '../../../src/main/library/search';
import { parseQuery } from '../../../src/shared/query';
import { accountWith } from '../../support/mirrored-account';

test('10,000 photos take at most 40 calls, and a later sync fetches only what changed', async () => {
  const account = await accountWith(10_000);
  const { flickr, flickrIds } = account;
  await account.album('Trip', flickrIds.slice(10, 20).reverse());
  expect(await account.sync()).toEqual({ photos: 10_000, unlisted: 0 });
  expect(flickr.calls().length).toBeLessThanOrEqual(40);

  await account.clock.advance(600_000);
  await account.sync();
  expect(flickr.calls().length).toBeLessThanOrEqual(5);

  await account.elsewhere('photos.setMeta', { photo_id: flickrIds[7000]!, title: 'Renamed' });
  await account.elsewhere('photos.delete', { photo_id: flickrIds[4321]! });
  const added = flickr.addPhoto({ title: 'New' });
  expect((await account.sync()).photos).toBe(10_000);
  expect(flickr.calls().length).toBeLessThanOrEqual(15);
  const { library } = account.app;
  expect([
    account.shown(7000).title,
    library.withFlickrId(flickrIds[4321]!),
    !!library.withFlickrId(added),
  ]).toEqual(['Renamed', undefined, true]);
});

test.each([
  { shortPages: 7 },
  { pageOverlap: 9 },
  { shortPages: 3, totalsAsText: true, pagePastEnd: 'empty' as const },
])('every photo is found through %j, with 1,200 in one second', async (behaviour) => {
  const account = await accountWith(
    Array.from({ length: 2500 }, (_, n) =>
      n >= 700 && n < 1900 ? { posted: 1_700_000_000 - 60 * 700 } : {},
    ),
    behaviour,
  );
  expect(await account.sync()).toEqual({ photos: 2500, unlisted: 0 });
});

test('pages that shift under the sync hide nothing', async () => {
  const account = await accountWith(1600);
  const { world, flickr, flickrIds } = account;
  let deleted = 0;
  world.onRequest = (method) => {
    if (method === 'flickr.people.getPhotos' && deleted < 3)
      flickr.call('flickr.photos.delete', { photo_id: flickrIds[deleted++]! });
  };
  await account.sync();
  expect([...account.app.library.all()].map(({ remote }) => remote!.id).sort()).toEqual(
    flickrIds.slice(3).sort(),
  );
});

test('a sync that is killed goes on from where it was, and a pending edit outlives it', async () => {
  const account = await accountWith(5000);
  const { clock, flickr, world } = account;
  account.app.outbox.pause();
  account.app.syncer.run(world.nsid).catch(() => {});
  await clock.runUntil(() => account.app.library.publishedCount > 1000);
  account.app.editor.edit([account.id(3)], { title: 'Typed during the sync' });
  await clock.runUntil(() => account.app.library.publishedCount > 3400);
  // Some files of this save are written, and some not.
  await clock.advance(20);
  await account.restart();
  expect((await account.sync()).photos).toBe(5000);
  expect(flickr.calls().filter(({ method }) => method === 'flickr.people.getPhotos').length).toBeLessThan(8);
  expect(account.shown(3).title).toBe('Typed during the sync');
  expect(account.app.reports).toEqual([]);
});

test('a damaged shard is reported, and the next sync brings its photos back', async () => {
  const account = await accountWith(700);
  await account.sync();
  account.world.disk.set('/data/photos/4.json', '{"format":1,"da');
  await account.restart();
  expect(account.app.reports).toEqual([expect.stringContaining('unsent edits included')]);
  expect((await account.sync()).photos).toBe(700);
});

test('more than 500 albums come with their members in order, and changes to them are noticed', async () => {
  const account = await accountWith(5, { shortPages: 1 });
  const { flickr, flickrIds, elsewhere } = account;
  for (let n = 0; n < 510; n++)
    flickr.call('flickr.photosets.create', { title: `Album ${n}`, primary_photo_id: flickrIds[0]! });
  const trip = await account.album('Trip', [flickrIds[3]!, flickrIds[1]!, flickrIds[2]!]);
  await account.sync();
  const { library } = account.app;
  const titlesIn = (title: string) =>
    photosInAlbum(library, library.albums.named(title)).map((photo) => fieldsOf(photo).title);
  expect(library.albums.all.map(({ title }) => title)).toEqual(flickr.albums().map(({ title }) => title));
  expect(titlesIn('Trip')).toEqual(['p3', 'p1', 'p2']);

  await elsewhere('photosets.removePhoto', { photoset_id: trip, photo_id: flickrIds[1]! });
  await elsewhere('photosets.delete', { photoset_id: flickr.albums().at(-1)!.id });
  await account.sync();
  expect(titlesIn('Trip')).toEqual(['p3', 'p2']);
  expect(library.albums.all.filter(({ flickrId }) => flickrId)).toHaveLength(510);
  expect(flickr.calls().length).toBeLessThan(15);
});

test.each([
  ['RHONE', ['Le Rhône']],
  ['strasse "old town"', ['Street']],
  ['tag:"new york"', ['Street']],
  ['tag:york', []],
  ['geo:town=lyon', ['Le Rhône']],
  ['is:untagged', ['Film']],
  ['is:unplaced media:photo', ['Street']],
  ['from:2021 to:2021-06 privacy:private', ['Street']],
  ['license:4', ['Le Rhône']],
  ['album:trip', ['Film']],
  ['is:unfiled', ['Le Rhône', 'Street']],
  ['href', []],
])('the query %s finds %j', async (query, titles) => {
  const account = await accountWith([
    {
      title: 'Le Rhône',
      tags: ['geo:town=Lyon'],
      location: { lat: 45, lon: 4 },
      license: 4,
      taken: '2020-01-01 00:00:00',
    },
    {
      title: 'Street',
      description: 'Straße in the <a href="https://a.example/">old</a> town',
      tags: ['New York'],
      taken: '2021-06-30 23:00:00',
      privacy: { isPublic: false, isFriend: false, isFamily: false },
    },
    { title: 'Film', media: 'video' },
  ]);
  await account.album('Trip', [account.flickrIds[2]!]);
  await account.sync();
  const catalogue = new Catalogue(account.app.library);
  expect(
    catalogue.matching(catalogue.published(), parseQuery(query)).map((photo) => fieldsOf(photo).title),
  ).toEqual(titles);
});
