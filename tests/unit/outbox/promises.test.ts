import { expect, test } from 'vitest';
import { photosInAlbum } from '../../../src/main/library/album-changes';
import { HOUR, MINUTE } from '../../../src/main/system/clock';
import { mediaFile } from '../../support/memory';
import { accountWith } from '../../support/mirrored-account';

const HOME = { lat: 51.5, lon: -0.12 };
const PRIVATE = { isPublic: false, isFriend: false, isFamily: false };
const upTo = (count: number) => Array.from({ length: count }, (_, n) => n);

async function synced(...args: Parameters<typeof accountWith>) {
  const account = await accountWith(...args);
  await account.sync();
  const send = (...ids: number[]) => {
    account.app.outbox.upload(ids);
    return account.settle();
  };
  return Object.assign(account, { send, newest: () => account.flickr.photostream()[0]! });
}

test.each([{ withholdLocation: true }, { zones: [{ ...HOME, name: 'Home', radius: 100 }] }])(
  'undo after an upload does not publish the location that %j held back',
  async (settings) => {
    const { app, world, send, settle, newest } = await synced(0);
    world.settings = { ...world.settings, ...settings };
    const id = app.add(mediaFile('a', { location: HOME }));
    app.editor.edit([id], { location: { ...HOME, lat: 51.5001 } });
    app.editor.edit([id], { location: null });
    await send(id);
    for (let step = 0; step < 2; step++) {
      app.editor.undo();
      await settle();
      expect(newest().location).toBeNull();
    }
  },
);

test('a location for few eyes is never on a photo that more can see', async () => {
  const { app, world, flickr, send, newest } = await synced(0);
  const id = app.add(mediaFile('a', { location: HOME }), 'a', 'public');
  app.editor.edit([id], { locationPrivacy: 'private' });
  let exposed = false;
  world.onRequest = () =>
    (exposed ||= flickr
      .photostream()
      .some((photo) => photo.privacy.isPublic && photo.location && photo.geoPrivacy.isPublic));
  expect((await send(id)).verified).toBe(1);
  expect(newest()).toMatchObject({ privacy: { isPublic: true }, location: HOME, geoPrivacy: PRIVATE });
  expect(exposed).toBe(false);
});

test('a photo stays closed while its location cannot be removed', async () => {
  const { app, world, id, held, settle } = await synced([{ privacy: PRIVATE, location: HOME }]);
  world.faultFor = (method) => (method.endsWith('removeLocation') ? { kind: 'code', code: 106 } : null);
  app.editor.edit([id(0)], { location: null, privacy: 'public' });
  expect((await settle()).failed).toBe(1);
  expect(held(0).privacy).toEqual(PRIVATE);
});

test('an undone opening that Flickr carries out late is closed again', async () => {
  const { app, world, clock, flickr, id, settle } = await synced(upTo(3).map(() => ({ privacy: PRIVATE })));
  let lost = 0;
  world.faultFor = (method, args) =>
    args.is_public === '1' && ++lost ? { kind: 'lost', performed: true, afterMs: 30_000 } : null;
  app.editor.edit(upTo(3).map(id), { privacy: 'public' });
  await clock.runUntil(() => lost >= 3);
  app.editor.undo();
  expect((await settle()).verified).toBe(3);
  await clock.advance(HOUR);
  expect(flickr.photostream().map(({ privacy }) => privacy)).toEqual([PRIVATE, PRIVATE, PRIVATE]);
});

test('hiding a photo leaves alone a safety level that was set elsewhere', async () => {
  const { app, flickrIds, elsewhere, id, held, settle } = await synced(1);
  await elsewhere('photos.setSafetyLevel', { photo_id: flickrIds[0]!, safety_level: '3' });
  app.editor.edit([id(0)], { hidden: true });
  await settle();
  expect(held(0)).toMatchObject({ hidden: true, safetyLevel: 3 });
});

test('a file that is there twice goes up no more public than either copy, and follows edits of both', async () => {
  const { app, send, settle, newest } = await synced(0);
  const [first, copy] = [
    app.add(mediaFile('a'), 'same', 'public'),
    app.add(mediaFile('b'), 'same', 'family'),
  ];
  await send(first, copy);
  app.editor.edit([copy], { addTags: ['later'] });
  await settle();
  expect(newest()).toMatchObject({
    privacyHistory: [{ ...PRIVATE, isFamily: true }],
    tags: expect.arrayContaining(['later']),
  });
});

test('a change of only a link’s address is sent', async () => {
  const { app, id, held, settle } = await synced([
    { description: '<a href="https://old.example/">site</a>' },
  ]);
  app.editor.edit([id(0)], { description: '<a href="https://new.example/">site</a>' });
  await settle();
  expect(held(0).description).toContain('new.example');
});

test('a stranger with the title of a resent photo is no twin', async () => {
  const { app, world, clock, flickr, send } = await synced(0);
  world.settings = { ...world.settings, hashTags: false };
  let faults = 1;
  world.faultFor = (method) => (method === 'upload' && faults-- > 0 ? { kind: 'lost' } : null);
  await send(app.add(mediaFile('Sunset')));
  await clock.advance(5 * HOUR);
  flickr.addPhoto({ title: 'Sunset' });
  await clock.run(app.outbox.lookForTwins());
  expect(app.library.twins.value).toEqual([]);
});

test('editing a photo that was just uploaded keeps what was typed on flickr.com since', async () => {
  const { app, elsewhere, send, settle, newest } = await synced(0);
  const id = app.add(mediaFile('a'));
  await send(id);
  await elsewhere('photos.setMeta', { photo_id: newest().id, title: 'a', description: 'Typed there' });
  app.editor.edit([id], { title: 'Typed here' });
  await settle();
  expect(newest()).toMatchObject({ title: 'Typed here', descriptionText: 'Typed there' });
});

test('an upload that is stored but answered with a temporary error is not doubled', async () => {
  const { app, world, flickr, send } = await synced(0);
  world.faultFor = (method) => (method === 'upload' ? { kind: 'code', code: 106 } : null);
  world.onRequest = (method, args, file) => void (method === 'upload' && flickr.upload(args, file));
  expect((await send(app.add(mediaFile('a')))).verified).toBe(1);
  expect(flickr.photostream()).toHaveLength(1);
});

test('a file that a proxy refuses, a growing file and a refused favourite each fail alone', async () => {
  const { app, world, flickr, send } = await synced(0);
  const ids = ['blocked', 'growing', 'fine'].map((name) => app.add(mediaFile(name)));
  world.faultFor = (method, args) => {
    if (method.endsWith('favorites.add')) return { kind: 'code', code: 99 };
    return args.title === 'blocked' ? { kind: 'status', status: 403 } : null;
  };
  world.onOperation = () =>
    world.card.set('/card/growing.jpg', {
      file: mediaFile('growing', { modified: world.clock.now() }),
      content: 'growing',
    });
  app.outbox.favourite('1', true);
  flickr.log.clear();
  expect((await send(...ids)).receipt).toMatchObject({
    verified: 1,
    problems: [{ title: 'blocked' }, { title: 'growing' }],
  });
  expect(flickr.calls().length).toBeLessThan(100);
});

test.each([3, 20])(
  'one photo of %i that was deleted elsewhere does not keep the others from their album',
  async (count) => {
    const { app, flickr, flickrIds, elsewhere, id, settle } = await synced(count);
    await elsewhere('photos.delete', { photo_id: flickrIds[1]! });
    app.editor.addToAlbum(upTo(count).map(id), 'Trip');
    expect(await settle()).toMatchObject({ verified: count - 1, failed: 1 });
    expect(flickr.albums()[0]!.photoIds).toHaveLength(count - 1);
  },
);

test('the wait for the location setting ends when the location is undone', async () => {
  const { app, clock, id } = await synced(1, { geoPerms: 0 });
  app.editor.edit([id(0)], { location: HOME });
  await clock.advance(MINUTE);
  app.editor.undo();
  await clock.advance(10 * MINUTE);
  expect(app.outbox.activity).toMatchObject({ phase: 'idle', wait: null });
});

test('a draft dragged to the top of an album, as its cover, lands there and stays', async () => {
  const account = await synced(3);
  const { app, flickr, flickrIds, id, send, settle, newest } = account;
  await account.album('Trip', flickrIds.slice(0, 2));
  await account.sync();
  const trip = app.library.albums.named('Trip').id;
  const drafts = ['x', 'y'].map((name) => app.add(mediaFile(name)));
  app.editor.addToAlbum(drafts, 'Trip');
  app.albumEditor.move(trip, [drafts[1]!], id(0));
  app.albumEditor.setCover(trip, drafts[1]!);
  await settle();
  await send(...drafts);
  app.editor.addToAlbum([id(2)], 'Trip');
  await settle();
  const y = flickr.photostream()[1]!.id;
  expect(flickr.albums()[0]).toMatchObject({
    primaryId: y,
    photoIds: [y, flickrIds[0], flickrIds[1], newest().id, flickrIds[2]],
  });
});

test('a kill at any save of a sync loses no album’s members', async () => {
  for (let operations = 10; operations < 70; operations += 3) {
    const account = await accountWith(3);
    await account.album('Trip', account.flickrIds);
    await account.clock.advance(MINUTE);
    let left = operations;
    account.world.onOperation = () => void (--left === 0 && account.app.kill());
    account.app.syncer.run(account.world.nsid).catch(() => {});
    await account.clock.advance(MINUTE);
    left = -1;
    await account.restart();
    await account.sync();
    const { library } = account.app;
    expect(
      photosInAlbum(library, library.albums.named('Trip')),
      `killed at operation ${operations}`,
    ).toHaveLength(3);
  }
});

test('words in angle brackets reach Flickr, and stay through a change of title', async () => {
  const { app, send, settle, newest } = await synced(0);
  const id = app.add(mediaFile('a'));
  app.editor.edit([id], { description: 'By <b>me</b>, <me@example.org>, if x<y and y>z' });
  expect((await send(id)).verified).toBe(1);
  app.editor.edit([id], { title: 'Changed' });
  expect((await settle()).verified).toBe(1);
  expect(newest().descriptionText).toBe('By me, <me@example.org>, if x<y and y>z');
});
