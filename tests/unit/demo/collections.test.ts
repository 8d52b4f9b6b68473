import { describe, expect, test } from 'vitest';
import type { Behaviour } from '../../../src/main/demo';
import { core } from './helpers';

function withAlbum(behaviour: Partial<Behaviour> = {}) {
  const demo = core(behaviour);
  const [a, b, c] = [demo.upload(), demo.upload(), demo.upload()] as [string, string, string];
  const photoset_id = demo.call('photosets.create', { title: 'Album', primary_photo_id: a }).photoset.id;
  const album = (method: string, args = {}) => demo.call(`photosets.${method}`, { photoset_id, ...args });
  for (const photo_id of [b, c]) album('addPhoto', { photo_id });
  return { ...demo, a, b, c, photoset_id, album, members: () => demo.flickr.albums()[0]?.photoIds };
}

describe('albums', () => {
  test('have ids too large for a number, and titles may repeat', () => {
    const { photoset_id, call, flickr, a } = withAlbum();
    expect(BigInt(Number(photoset_id))).not.toBe(BigInt(photoset_id));
    const twin = call('photosets.create', { title: 'Album', primary_photo_id: a }).photoset.id;
    expect(flickr.albums().map(({ id }) => id)).toEqual([twin, photoset_id]);
    call('photosets.orderSets', { photoset_ids: photoset_id });
    expect(flickr.albums().map(({ id }) => id)).toEqual([photoset_id, twin]);
  });

  test.each(['after', 'before'] as const)('reorderPhotos puts the photos left out %s', (reorderLeftOut) => {
    const { album, members, a, b, c } = withAlbum({ reorderLeftOut });
    album('reorderPhotos', { photo_ids: `${c},${a}` });
    expect(members()).toEqual(reorderLeftOut === 'after' ? [c, a, b] : [b, c, a]);
  });

  test('refuse a repeat, a space in a list and a primary photo outside the list', () => {
    const { album, members, a, b, c } = withAlbum();
    expect(album('addPhoto', { photo_id: a }).code).toBe(3);
    expect(album('reorderPhotos', { photo_ids: `${b}, ${a}` }).code).toBe(2);
    expect(album('editPhotos', { primary_photo_id: a, photo_ids: b }).code).toBe(4);
    expect(members()).toEqual([a, b, c]);
    album('editPhotos', { primary_photo_id: b, photo_ids: `${c},${b}` });
    expect(members()).toEqual([c, b]);
  });

  test('pick a new cover, and vanish with their last photo', () => {
    const { album, call, a, b, c } = withAlbum();
    album('removePhotos', { photo_ids: `${a},${b}` });
    expect(album('getInfo').photoset.primary).toBe(c);
    call('photos.delete', { photo_id: c });
    expect(album('getInfo').code).toBe(1);
  });
});

describe('groups', () => {
  test('a moderated pool answers 6, then 7', () => {
    const { flickr, call, upload } = core();
    const args = { group_id: flickr.addGroup({ name: 'A & B', moderated: true }), photo_id: upload() };
    expect([call('groups.pools.add', args).code, call('groups.pools.add', args).code]).toEqual([6, 7]);
    expect(call('groups.pools.getPhotos', args).photos.total).toBe(0);
    expect(call('groups.pools.getGroups').groups.group[0].name).toBe('A &amp; B');
  });

  test('a throttle refills with time', () => {
    const { flickr, call, upload, clock } = core();
    const group_id = flickr.addGroup({ name: 'Daily', throttleMode: 'day', throttleCount: 1 });
    const add = (photo_id: string) => call('groups.pools.add', { group_id, photo_id }).code;
    const [first, second] = [upload(), upload()];
    expect([add(first), add(first), add(second)]).toEqual([undefined, 3, 5]);
    expect(call('groups.getInfo', { group_id }).group.throttle.remaining).toBe(0);
    clock.now += 86_400_000;
    expect(add(second)).toBeUndefined();
    expect(call('photos.getAllContexts', { photo_id: second })).toEqual({
      stat: 'ok',
      pool: [{ id: group_id, title: 'Daily' }],
    });
    call('groups.pools.remove', { group_id, photo_id: second });
    expect(call('photos.getAllContexts', { photo_id: second })).toEqual({ stat: 'ok' });
  });
});

test("favourites take other members' photos only, once", () => {
  const { call, top } = core({}, true);
  const user_id = call('people.findByUsername', { username: 'Demo gallery' }).user.nsid;
  const photo_id = call('people.getPublicPhotos', { user_id }).photos.photo[0].id;
  const add = (id: string) => call('favorites.add', { photo_id: id }).code;
  expect([add(top().id), add(photo_id), add(photo_id)]).toEqual([2, undefined, 3]);
  expect(call('favorites.getList').photos.photo).toMatchObject([{ id: photo_id }]);
  expect(call('photos.setMeta', { photo_id, title: 'Mine' }).code).toBe(1);
  call('favorites.remove', { photo_id });
  expect(call('favorites.getList').photos).toMatchObject({ total: 0, pages: 0, photo: [] });
});
