import { expect, test } from 'vitest';
import type { Behaviour } from '../../../src/main/demo';
import { fieldsOf } from '../../../src/main/library/photo';
import { HOUR, MINUTE } from '../../../src/main/system/clock';
import type { MediaFile } from '../../../src/shared/media';
import { albumTitles } from '../../support/demo';
import { mediaFile } from '../../support/memory';
import { startApp, World, type Fault } from '../../support/simulated-app';

function makeAlbum(flickr: World['flickr'], title: string, photoIds: string[]) {
  const cover = { primary_photo_id: photoIds[0]! };
  const { photoset } = flickr.call('flickr.photosets.create', { title, ...cover }) as any;
  flickr.call('flickr.photosets.editPhotos', {
    photoset_id: photoset.id,
    ...cover,
    photo_ids: photoIds.join(),
  });
}

async function setUp(photos: number | MediaFile[], behaviour: Partial<Behaviour> = {}) {
  const world = new World(1, behaviour);
  const { clock, flickr } = world;
  const app = await clock.run(startApp(world));
  const files =
    typeof photos === 'number'
      ? Array.from({ length: photos }, (_, n) => mediaFile(`p${n + 1}`, { size: 1000 + n }))
      : photos;
  const ids = files.map((file) => app.add(file));
  const settle = async () => {
    expect(await clock.runUntil(() => !app.outbox.busy)).toBe(true);
    return app.outbox.activity;
  };
  return {
    ...app,
    world,
    clock,
    flickr,
    ids,
    settle,
    send(chosen = ids) {
      app.outbox.upload(chosen);
      return settle();
    },
    fail(method: string, fault: Fault, { times = 1, title }: { times?: number; title?: string } = {}) {
      world.faultFor = (called, args) =>
        called.endsWith(method) && (!title || args.title === title) && times-- > 0 ? fault : null;
    },
    stream: () => flickr.photostream().map(({ title }) => title),
    album: () => albumTitles(flickr),
    writes: () =>
      flickr
        .calls()
        .filter(({ writes }) => writes)
        .map(({ method }) => method),
  };
}

test.each([0, 3])(
  '200 photos with tags, order and an album of %i take at most 2.2 calls each',
  async (members) => {
    const { world, flickr, editor, ids, send, stream, album } = await setUp(200, { processingMs: 2000 });
    const earlier = Array.from({ length: members }, (_, n) =>
      flickr.addPhoto({ title: `old${n}`, posted: 1_500_000_000 }),
    );
    if (members) makeAlbum(flickr, 'shoot', earlier);
    flickr.log.clear();
    world.millisAFile = () => 30;
    editor.edit(ids, { addTags: ['a', 'b c'] });
    editor.addToAlbum(ids, 'Shoot');
    expect((await send()).receipt).toMatchObject({ total: 200, verified: 200 });
    const titles = ids.map((id) => `p${id}`);
    expect(stream().slice(0, 200)).toEqual(titles);
    expect(album()).toEqual([...earlier.map((_, n) => `old${n}`), ...titles]);
    expect(flickr.calls().length).toBeLessThanOrEqual(440);
  },
);

test('the estimate covers the calls that are made', async () => {
  const { flickr, editor, outbox, ids, send } = await setUp(30);
  editor.edit(ids, { location: { lat: 1, lon: 2 }, license: 4 });
  editor.addToAlbum(ids, 'Shoot');
  const { calls } = outbox.summarise(outbox.sendable());
  await send();
  expect(flickr.calls().length).toBeLessThanOrEqual(calls);
  expect(flickr.calls().length).toBeGreaterThan(calls * 0.7);
});

test('other uploads go on while a lost one is looked for', async () => {
  const { clock, outbox, ids, fail, settle, stream, writes } = await setUp(5, { listLagMs: 60_000 });
  fail('upload', { kind: 'status', status: 504, performed: true }, { title: 'p5' });
  outbox.upload(ids);
  await clock.advance(20_000);
  expect(stream()).toHaveLength(5);
  expect(outbox.activity.wait?.message).toMatch(/nothing is sent twice/);
  await settle();
  expect(stream()).toEqual(['p1', 'p2', 'p3', 'p4', 'p5']);
  expect(writes().filter((method) => method === 'upload')).toHaveLength(5);
});

test('a late twin is reported, and removed on request', async () => {
  const { clock, outbox, fail, send, stream } = await setUp(2);
  fail('upload', { kind: 'lost', performed: true, afterMs: 10 * MINUTE }, { title: 'p1' });
  expect((await send()).receipt).toMatchObject({ verified: 2, twins: [] });
  await clock.advance(10 * MINUTE);
  await clock.run(outbox.lookForTwins());
  expect(outbox.activity.receipt?.twins).toMatchObject([{ title: 'p1' }]);
  await clock.run(outbox.removeTwins());
  expect(stream()).toEqual(['p1', 'p2']);
});

test('an album whose creation lost its answer is not made twice', async () => {
  const { flickr, editor, ids, fail, send, album } = await setUp(12);
  editor.addToAlbum(ids, 'Shoot');
  fail('photosets.create', { kind: 'lost', performed: true, afterMs: 50_000 });
  await send();
  expect(flickr.albums()).toHaveLength(1);
  expect(album()).toHaveLength(12);
});

test('an album’s members are never replaced from a list that falls short', async () => {
  const { flickr, editor, ids, send } = await setUp(12);
  const earlier = Array.from({ length: 600 }, () => flickr.addPhoto({ posted: 1_500_000_000 }));
  makeAlbum(flickr, 'Shoot', earlier);
  flickr.setBehaviour({ shortPages: 2 });
  editor.addToAlbum(ids, 'Shoot');
  expect((await send()).verified).toBe(12);
  expect(flickr.albums()[0]!.photoIds.slice(0, 600)).toEqual(earlier);
});

test.each([0, 2500])(
  'a file on Flickr is recognised under another name by another library, among %i others',
  async (others) => {
    const { world, clock, flickr, editor, ids, send, writes, stream, kill } = await setUp(1);
    editor.edit(ids, { title: 'Typed on the first computer', privacy: 'friends' });
    await send();
    for (let n = 0; n < others; n++) flickr.addPhoto({ posted: Math.floor(clock.now() / 1000) + 1 });
    await clock.advance(HOUR);
    kill();
    world.disk.clear();
    flickr.log.clear();
    const other = await clock.run(startApp(world));
    const id = other.add(mediaFile('renamed'), '/card/p1.jpg', 'public');
    other.editor.edit([id], { addTags: ['new'] });
    other.editor.addToAlbum([id], 'Shoot');
    other.outbox.upload([id]);
    await clock.runUntil(() => !other.outbox.busy);
    expect(other.outbox.activity.receipt).toMatchObject({
      verified: 1,
      notes: [expect.stringContaining('on Flickr already')],
    });
    expect(writes().sort()).toEqual(['flickr.photos.addTags', 'flickr.photosets.create']);
    expect(stream()).toHaveLength(others + 1);
    expect(flickr.photostream().at(-1)).toMatchObject({
      title: 'Typed on the first computer',
      privacy: { isPublic: false, isFriend: true },
    });
  },
);

test('two copies in one batch go up once, with the tags of both', async () => {
  const { flickr, editor, add, ids, send } = await setUp(2);
  const copy = add(mediaFile('copy', { size: 1000 }), '/card/p1.jpg');
  editor.edit([copy], { addTags: ['from the copy'] });
  expect((await send([...ids, copy])).receipt).toMatchObject({ total: 3, verified: 3 });
  expect(flickr.photostream()).toMatchObject([
    { title: 'p1', tags: expect.arrayContaining(['from the copy']) },
    { title: 'p2' },
  ]);
});

test('a photo deleted on Flickr goes up again when its file is added again', async () => {
  const { flickr, add, send, stream } = await setUp(1);
  await send();
  flickr.call('flickr.photos.delete', { photo_id: flickr.photostream()[0]!.id });
  await send([add(mediaFile('p1'))]);
  expect(stream()).toEqual(['p1']);
});

test('a refusal fails that photo alone, and a retry puts it in its place', async () => {
  const { editor, outbox, ids, fail, send, settle, stream, album } = await setUp(5);
  editor.addToAlbum(ids, 'Shoot');
  fail('upload', { kind: 'code', code: 5 }, { title: 'p3' });
  expect((await send()).receipt).toMatchObject({
    verified: 4,
    problems: [{ title: 'p3', message: expect.stringContaining('type of file') }],
  });
  outbox.retry(null);
  expect((await settle()).verified).toBe(5);
  expect(stream()).toEqual(['p1', 'p2', 'p3', 'p4', 'p5']);
  expect(album()).toEqual(stream());
});

test.each<Fault>([{ kind: 'offline' }, { kind: 'status', status: 503 }, { kind: 'status', status: 429 }])(
  'a night of %j spends no retries',
  async (fault) => {
    const { world, clock, outbox, ids, settle, stream } = await setUp(6);
    outbox.upload(ids);
    await clock.advance(1500);
    world.faultFor = () => fault;
    await clock.advance(3 * HOUR);
    expect(outbox.activity).toMatchObject({
      phase: 'running',
      failed: 0,
      wait: { message: expect.any(String) },
    });
    world.faultFor = () => null;
    expect((await settle()).verified).toBe(6);
    expect(stream()).toHaveLength(6);
  },
);

test('a photo that always fails is given up in the end', async () => {
  const { fail, send } = await setUp(2);
  fail('upload', { kind: 'status', status: 500 }, { title: 'p2', times: Infinity });
  expect((await send()).receipt).toMatchObject({ verified: 1, problems: [{ title: 'p2' }] });
});

test('Retry-After is honoured by every call', async () => {
  const { clock, flickr, fail, send } = await setUp(2);
  const start = clock.now();
  fail('people.getPhotos', { kind: 'status', status: 429, retryAfter: 5 * MINUTE });
  await send();
  expect(flickr.calls().filter(({ time }) => time > start + 2000 && time < start + 5 * MINUTE)).toEqual([]);
});

test('a full account is warned of, pauses the queue, and resumes', async () => {
  const { flickr, outbox, editor, add, ids, send, settle, stream } = await setUp(1, {
    pro: false,
    extraUploadCount: 997,
  });
  await send();
  const more = ['a', 'b', 'c', 'd', 'e'].map((name) => add(mediaFile(name)));
  editor.edit([...ids, ...more], { privacy: 'public' });
  await settle();
  expect(outbox.summarise(outbox.sendable()).warnings).toEqual([expect.stringContaining('room for 2 more')]);
  expect(await send(more)).toMatchObject({ phase: 'paused', failed: 0, wait: { reason: 'account-full' } });
  flickr.setBehaviour({ pro: true });
  outbox.resume();
  await settle();
  expect(stream()).toEqual(['a', 'b', 'c', 'd', 'e', 'p1']);
});

test('an oversize file and one with too many tags are refused before sending', async () => {
  const { editor, send, writes } = await setUp(
    [mediaFile('big', { size: 6000 }), mediaFile('tagged'), mediaFile('full')],
    { maxPhotoBytes: 5000 },
  );
  editor.edit([2], { addTags: Array.from({ length: 76 }, (_, n) => `t${n}`) });
  editor.edit([3], { addTags: Array.from({ length: 75 }, (_, n) => `t${n}`) });
  const { receipt } = await send();
  expect(receipt?.problems.map(({ message }) => message)).toEqual([
    expect.stringContaining('takes up to 5.0 KB'),
    expect.stringContaining('76 tags'),
  ]);
  expect(writes()).toEqual(['upload']);
});

test('location error 7 holds only the locations, which follow once the setting is made', async () => {
  const { clock, flickr, editor, outbox, ids, send, album } = await setUp(3, { geoPerms: 0 });
  editor.edit(ids, { location: { lat: -22.95, lon: -43.21 } });
  editor.addToAlbum(ids, 'Shoot');
  await send();
  await clock.advance(MINUTE);
  expect(outbox.activity).toMatchObject({ failed: 0, wait: { reason: 'geo-setting' } });
  expect(album()).toHaveLength(3);
  flickr.setBehaviour({ geoPerms: 1 });
  await clock.advance(5 * MINUTE);
  expect(outbox.activity.receipt?.verified).toBe(3);
  expect(flickr.photostream().map(({ location }) => location?.lon)).toEqual([-43.21, -43.21, -43.21]);
});

test.each([true, false])(
  'a location from the file follows the account’s import preference (%s)',
  async (importGeoExif) => {
    const { flickr, send, writes } = await setUp([mediaFile('a', { location: { lat: 51.5, lon: -0.12 } })], {
      importGeoExif,
    });
    expect((await send()).verified).toBe(1);
    expect(flickr.photostream()[0]!.location !== null).toBe(importGeoExif);
    expect(writes()).toEqual(['upload']);
  },
);

test('a file that changes mid-send is read again, and keeps its edits', async () => {
  const { world, clock, flickr, editor, outbox, ids, settle, writes } = await setUp(1);
  editor.edit(ids, { title: 'Typed' });
  outbox.upload(ids);
  await clock.runUntil(() => outbox.uploading);
  await clock.advance(400);
  world.card.set('/card/p1.jpg', {
    file: mediaFile('p1', { modified: 2, size: 77 }),
    content: 'exported again',
  });
  await settle();
  expect(flickr.photostream()).toMatchObject([{ title: 'Typed', size: 77 }]);
  expect(writes()).toEqual(['upload']);
});

test('cancelling keeps the edits and rank of the rest, and nothing is sent twice later', async () => {
  const { clock, library, editor, outbox, ids, send, settle, stream } = await setUp(20);
  editor.edit(ids, { addTags: ['kept'] });
  outbox.upload(ids);
  await clock.runUntil(() => outbox.activity.uploaded >= 5);
  outbox.cancel();
  await settle();
  const drafts = outbox.sendable();
  expect(drafts.length + stream().length).toBe(20);
  expect(drafts.length).toBeGreaterThan(10);
  expect(drafts.map((photo) => fieldsOf(photo).tags)).toEqual(drafts.map(() => ['kept']));
  expect(library.listed().map(({ id }) => id)).toEqual(ids);
  await send(drafts.map(({ id }) => id));
  expect(stream()).toEqual(ids.map((id) => `p${id}`));
  expect(library.publishedCount).toBe(20);
});

test('the bandwidth cap holds over all uploads together', async () => {
  const { world, clock, send } = await setUp(4);
  world.settings = { ...world.settings, bandwidthCap: 0.1 };
  const start = clock.now();
  await send();
  // A simulated file is three bytes long.
  expect(clock.now() - start).toBeGreaterThan(115_000);
});

test('the receipt mends a difference, and explains one that Flickr insists on', async () => {
  const { world, flickr, editor, ids, send } = await setUp(2, { setMetaIgnoresEmpty: true });
  editor.edit([ids[0]!], { title: '' });
  let meddled = false;
  world.onRequest = (method) => {
    const photo = flickr.photostream().find(({ title }) => title === 'p2');
    if (method !== 'flickr.people.getPhotos' || !photo || meddled) return;
    meddled = true;
    flickr.call('flickr.photos.setMeta', { photo_id: photo.id, title: 'Wrong' });
    flickr.call('flickr.photos.addTags', { photo_id: photo.id, tags: 'elsewhere' });
  };
  expect((await send()).receipt).toMatchObject({
    verified: 1,
    problems: [{ message: 'Flickr accepts the title “” but keeps “photo”.' }],
  });
  expect(flickr.photostream()[1]).toMatchObject({ title: 'p2', tags: expect.arrayContaining(['elsewhere']) });
});

test('a rotation whose answer is lost is made once', async () => {
  const { flickr, editor, ids, fail, send, settle } = await setUp(1);
  await send();
  fail('transform.rotate', { kind: 'lost', performed: true });
  editor.rotate(ids, 90);
  expect((await settle()).verified).toBe(1);
  expect(flickr.photostream()[0]!.rotation).toBe(90);
});
