import { expect, test } from 'vitest';
import { renameTags, replaceText } from '../../../src/main/library/rewrites';
import { HOUR } from '../../../src/main/system/clock';
import { mediaFile } from '../../support/memory';
import { accountWith } from '../../support/mirrored-account';

async function synced(...args: Parameters<typeof accountWith>) {
  const account = await accountWith(...args);
  await account.sync();
  account.flickr.log.clear();
  return account;
}
const upTo = (count: number) => Array.from({ length: count }, (_, n) => n);

test('a batch edit sends only what differs, and is read back in bulk', async () => {
  const { app, flickr, id, settle, writes } = await synced(
    upTo(60).map((n) => ({ tags: n < 20 ? ['Cat'] : [], license: 4 })),
  );
  app.editor.edit(upTo(60).map(id), { addTags: ['cat'], license: 4 });
  expect(await settle()).toMatchObject({ kind: 'edit', receipt: { total: 60, verified: 60 } });
  expect(writes()).toEqual(Array(40).fill('photos.addTags'));
  expect(flickr.calls()).toHaveLength(42);
});

test('tag edits keep raw spellings, machine tags and a tag added elsewhere', async () => {
  const { app, flickrIds, elsewhere, id, held, settle } = await synced([
    { tags: ['Ferté-Milon', 'film:name=Ilford HP5+', 'old'] },
  ]);
  await elsewhere('photos.addTags', { photo_id: flickrIds[0]!, tags: '"Added Elsewhere"' });
  app.editor.edit([id(0)], { addTags: ['New York'], removeTags: ['old'] });
  await settle();
  expect(held(0).tags).toEqual(['Ferté-Milon', 'film:name=Ilford HP5+', 'Added Elsewhere', 'New York']);
});

test('a description gains no escaping, however often the title is saved', async () => {
  const account = await synced([{ description: 'A & B < C "D" <a href="https://a.example/?a=1&b=2">e</a>' }]);
  const before = account.held(0).description;
  for (const title of ['one', 'two', 'three']) {
    account.app.editor.edit([account.id(0)], { title });
    await account.settle();
    await account.sync();
  }
  expect(account.held(0)).toMatchObject({ title: 'three', description: before });
});

test.each([
  [1, 'mine', 'Mine'],
  [5, 'theirs', 'Theirs'],
] as const)(
  'a value changed on Flickr under an edit of %i photos waits for the choice of %s',
  async (count, keep, title) => {
    const { app, world, flickrIds, elsewhere, id, held, settle, clock } = await synced(count);
    world.faultFor = () => ({ kind: 'offline' });
    app.editor.edit(upTo(count).map(id), { title: 'Mine', addTags: ['sent'] });
    await elsewhere('photos.setMeta', {
      photo_id: flickrIds[0]!,
      title: 'Theirs',
      description: 'Also theirs',
    });
    await clock.advance(HOUR);
    world.faultFor = () => null;
    expect(await settle()).toMatchObject({
      verified: count - 1,
      receipt: { problems: [{ conflicted: true }] },
    });
    expect(app.outbox.stateOf(app.library.get(id(0))!).state).toBe('conflict');
    expect(held(0)).toMatchObject({ title: 'Theirs', tags: ['sent'] });
    app.editor.resolve([id(0)], keep);
    await settle();
    expect(held(0)).toMatchObject({ title, descriptionText: 'Also theirs' });
    expect(app.outbox.stateOf(app.library.get(id(0))!).state).toBe('done');
  },
);

test('our own write, whose answer was lost, is no conflict with the next edit', async () => {
  const { app, world, id, held, settle, clock } = await synced(1);
  world.faultFor = (method) => (method.endsWith('setMeta') ? { kind: 'lost', performed: true } : null);
  app.editor.edit([id(0)], { title: 'First' });
  await clock.runUntil(() => held(0).title === 'First');
  world.faultFor = () => null;
  app.editor.edit([id(0)], { title: 'Second' });
  expect((await settle()).verified).toBe(1);
  expect(held(0).title).toBe('Second');
});

test('undo works after the change reached Flickr, and after a restart', async () => {
  const account = await synced([
    { tags: ['new-york'] },
    { tags: ['New York'], location: { lat: 1, lon: 2 }, license: 4 },
  ]);
  await account.elsewhere('photos.geo.setPerms', {
    photo_id: account.flickrIds[1]!,
    is_public: '0',
    is_contact: '0',
    is_friend: '0',
    is_family: '1',
  });
  await account.sync();
  const snapshot = () =>
    [0, 1].map(account.held).map(({ title, tags, location, geoPrivacy, privacy, license }) => ({
      title,
      tags,
      location,
      geoPrivacy,
      privacy,
      license,
    }));
  const before = snapshot();
  account.app.editor.edit([0, 1].map(account.id), {
    title: 'Changed',
    removeTags: ['newyork'],
    location: null,
    privacy: 'private',
    license: 0,
  });
  await account.settle();
  expect(account.held(1)).toMatchObject({ title: 'Changed', tags: [], location: null });
  await account.clock.run(account.app.library.flush());
  await account.restart();
  account.app.editor.undo();
  await account.settle();
  expect(snapshot()).toEqual(before);
});

test('one edit serves drafts and published photos together', async () => {
  const { app, flickr, id, settle } = await synced(1);
  const draft = app.add(mediaFile('draft'));
  app.editor.edit([id(0), draft], { addTags: ['both'] });
  await settle();
  expect(flickr.photostream().map(({ tags }) => tags)).toEqual([['both']]);
  app.outbox.upload([draft]);
  await settle();
  expect(flickr.photostream().map(({ tags }) => tags[0])).toEqual(['both', 'both']);
});

test('tags are merged, respelled and removed across the library', async () => {
  const { app, held, settle } = await synced([
    { tags: ['nyc', 'a'] },
    { tags: ['newyork'] },
    { tags: ['a'] },
  ]);
  const tags = () => [0, 1, 2].map((n) => held(n).tags);
  app.editor.rewrite('Rename', renameTags(app.library, ['nyc', 'newyork'], 'New York'));
  await settle();
  expect(tags()).toEqual([['a', 'New York'], ['New York'], ['a']]);
  app.editor.undo();
  app.editor.rewrite('Remove', renameTags(app.library, ['a'], null));
  await settle();
  expect(tags()).toEqual([['nyc'], ['newyork'], []]);
});

test('find and replace takes both sides literally', async () => {
  const { app, held, settle, writes } = await synced([
    { title: 'IMG (1).x', description: 'img (1).' },
    { title: 'IMG 1yx' },
  ]);
  app.editor.rewrite(
    'Replace',
    replaceText([...app.library.all()], {
      find: 'img (1).',
      replacement: '$& ',
      fields: ['title', 'description'],
      matchCase: false,
    }),
  );
  await settle();
  expect([held(0).title, held(0).descriptionText.trim(), held(1).title]).toEqual(['$& x', '$&', 'IMG 1yx']);
  expect(writes()).toEqual(['photos.setMeta']);
});

test('an album is reordered with one call, and keeps a member that was added elsewhere', async () => {
  const account = await accountWith(5, { reorderLeftOut: 'before' });
  const { flickr, flickrIds, id, settle, writes } = account;
  const [a, b, c, d] = flickrIds as [string, string, string, string];
  const trip = await account.album('Trip', [a, b, c]);
  await account.sync();
  await account.elsewhere('photosets.addPhoto', { photoset_id: trip, photo_id: d });
  flickr.log.clear();
  const { albumEditor, editor, library } = account.app;
  albumEditor.move(library.albums.named('Trip').id, [id(2)], id(0));
  await settle();
  expect(flickr.albums()[0]!.photoIds).toEqual([c, a, b, d]);
  expect(writes()).toEqual(['photosets.reorderPhotos']);
  editor.undo();
  await settle();
  expect(flickr.albums()[0]!.photoIds).toEqual([a, b, c, d]);
});

test('albums are made, renamed, described, covered, ordered, emptied and deleted', async () => {
  const account = await accountWith(3);
  const { flickr, flickrIds, id, settle } = account;
  const old = await account.album('Old', [flickrIds[0]!]);
  await account.sync();
  const { albumEditor, editor, library } = account.app;
  const [first, second] = [library.albums.named('Old').id, albumEditor.create('Neww')];
  const albums = () =>
    flickr
      .albums()
      .map(({ title, description, primaryId, photoIds }) => [
        title,
        description,
        flickrIds.indexOf(primaryId),
        photoIds.map((photo) => flickrIds.indexOf(photo)),
      ]);
  albumEditor.describe(second, { title: 'New', description: 'Words' });
  editor.edit([0, 1, 2].map(id), { addAlbums: [second] });
  albumEditor.setCover(second, id(2));
  albumEditor.moveAlbum(second, null);
  await account.elsewhere('photosets.editMeta', {
    photoset_id: old,
    title: 'Old',
    description: 'From elsewhere',
  });
  albumEditor.describe(first, { title: 'Renamed' });
  await settle();
  const arranged = [
    ['Renamed', 'From elsewhere', 0, [0]],
    ['New', 'Words', 2, [0, 1, 2]],
  ];
  expect(albums()).toEqual(arranged);

  editor.edit([id(0)], { removeAlbums: [first, second] });
  await settle();
  expect(albums()).toEqual([['New', 'Words', 2, [1, 2]]]);
  editor.undo();
  await settle();
  expect(albums()).toEqual(arranged);

  albumEditor.delete(second);
  await settle();
  expect(albums()).toEqual([arranged[0]]);
  expect(flickr.photostream()).toHaveLength(3);
});

test('a group’s moderator is a state, its throttle a wait, and its refusal a reason', async () => {
  const { app, clock, flickr, id, settle } = await synced(3);
  const [moderated, throttled, strict] = [
    { moderated: true },
    { throttleMode: 'day' as const, throttleCount: 2 },
    { needsLocation: true },
  ].map((rules, n) => flickr.addGroup({ name: `g${n}`, ...rules }));
  const draft = app.add(mediaFile('draft'));
  app.editor.setGroup([draft], moderated!, true);
  app.editor.setGroup([0, 1, 2].map(id), throttled!, true);
  app.editor.setGroup([id(0)], strict!, true);
  app.outbox.upload([draft]);
  const { receipt } = await settle();
  expect(receipt).toMatchObject({
    notes: [expect.stringContaining('moderator'), expect.stringContaining('group’s limit')],
    problems: [{ title: 'p0' }],
  });
  const pool = () => flickr.groups().find((group) => group.id === throttled)!.pool;
  expect(pool()).toHaveLength(2);
  await clock.advance(26 * HOUR);
  expect(pool()).toHaveLength(3);
  app.editor.undo();
  app.editor.undo();
  await settle();
  expect(pool()).toHaveLength(0);
});

test('deleting goes on after a restart, and takes nothing else', async () => {
  const account = await synced(30);
  await account.clock.run(account.app.outbox.deleteFromFlickr(upTo(29).map(account.id)));
  await account.clock.run(account.app.library.flush());
  await account.restart();
  await account.settle();
  expect(account.flickr.photostream().map(({ title }) => title)).toEqual(['p29']);
  expect(account.app.library.publishedCount).toBe(1);
});

test('an edit of a photo that was deleted elsewhere is kept, with the reason', async () => {
  const account = await synced(1);
  await account.elsewhere('photos.delete', { photo_id: account.flickrIds[0]! });
  account.app.editor.edit([account.id(0)], { title: 'Typed' });
  expect((await account.settle()).receipt?.problems).toMatchObject([
    { title: 'Typed', message: 'This photo is no longer on Flickr.' },
  ]);
  await account.sync();
  expect(account.shown(0).title).toBe('Typed');
});
