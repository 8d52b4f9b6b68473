import { expect, test } from 'vitest';
import type { Behaviour } from '../../../src/main/demo';
import { core, START } from './helpers';

const titles = (answer: any) => answer.photos.photo.map((photo: any) => photo.title).join(' ');

function numbered(count: number, behaviour: Partial<Behaviour> = {}) {
  const demo = core(behaviour);
  for (let index = 1; index <= count; index++)
    demo.flickr.addPhoto({ title: String(index), posted: START / 1000 - index });
  return demo;
}

test.each<[Partial<Behaviour>, string[]]>([
  [{}, ['1 2', '3 4', '5', '5']],
  [{ pagePastEnd: 'empty' }, ['1 2', '3 4', '5', '']],
  [{ shortPages: 1 }, ['1', '3', '5', '5']],
  [{ pageOverlap: 1 }, ['1 2', '2 3 4', '4 5', '4 5']],
])('pages with %o', (behaviour, expected) => {
  const { call } = numbered(5, behaviour);
  const pages = ['1', '2', '3', '4'].map((page) =>
    call('people.getPhotos', { user_id: 'me', per_page: '2', page }),
  );
  expect(pages.map(titles)).toEqual(expected);
});

test('search stops at 4,000 results while counting them all; people.getPhotos goes on', () => {
  const { call } = numbered(4001);
  const page = (method: string, page: string) => call(method, { user_id: 'me', per_page: '999', page });
  expect(page('photos.search', '9').photos).toMatchObject({ total: 4001, pages: 9, perpage: 500 });
  expect(titles(page('photos.search', '9'))).toBe(titles(page('photos.search', '8')));
  expect(titles(page('people.getPhotos', '9'))).toBe('4001');
});

test('date bounds are inclusive', () => {
  const window = { min_upload_date: String(START / 1000 - 4), max_upload_date: String(START / 1000 - 2) };
  expect(titles(numbered(5).call('photos.search', { ...window, sort: 'date-posted-asc' }))).toBe('4 3 2');
});

test.each([
  [{ tags: 'New York,dog' }, 'b a'],
  [{ tags: 'cat,new york', tag_mode: 'all' }, 'a'],
  [{ tags: 'cat,-dog' }, 'a'],
  [{ machine_tags: 'hash:sha256=AB12' }, 'a'],
  [{ machine_tags: 'hash:' }, 'b a'],
  [{ machine_tags: '*:md5=' }, 'b'],
  [{ text: 'HARBOUR' }, 'b'],
  [{ bbox: '-75,40,-73,41' }, 'a'],
  [{ user_id: 'me', privacy_filter: '5' }, 'c'],
  [{ user_id: 'me', media: 'videos' }, 'b'],
])('search %o finds %s', (args, expected) => {
  const { flickr, call } = core();
  flickr.addPhoto({
    title: 'a',
    tags: ['cat', 'New York', 'hash:sha256=ab12'],
    location: { lat: 40.7, lon: -74 },
  });
  flickr.addPhoto({
    title: 'b',
    tags: ['cat', 'dog', 'hash:md5=cd'],
    description: 'The harbour',
    media: 'video',
  });
  flickr.addPhoto({
    title: 'c',
    tags: ['cat'],
    privacy: { isPublic: false, isFriend: false, isFamily: false },
  });
  expect(titles(call('photos.search', args))).toBe(expected);
});

test('recentlyUpdated lists the latest change first', () => {
  const { call, clock, flickr } = numbered(3);
  clock.now += 5000;
  call('photos.addTags', { photo_id: flickr.photostream()[2]!.id, tags: 'x' });
  expect(titles(call('photos.recentlyUpdated', { min_date: String(START / 1000 - 1) }))).toBe('3 1');
  expect(titles(call('photos.getUntagged'))).toBe('1 2');
});

test('every method answers, with or without arguments, as its reflection entry says', () => {
  const { flickr, call, top } = core({}, true);
  const known = {
    photo_id: top().id,
    photoset_id: flickr.albums()[0]!.id,
    group_id: flickr.groups()[0]!.id,
    user_id: 'me',
  };
  for (const { _content: method_name } of call('reflection.getMethods').methods.method) {
    const listed = call('reflection.getMethodInfo', { method_name }).errors.error.map(({ code }: any) =>
      Number(code),
    );
    for (const args of [{}, known]) {
      const answer = flickr.call(method_name, args, { perms: 'write' });
      expect([undefined, 98, ...listed], method_name).toContain(answer.code);
    }
  }
});
