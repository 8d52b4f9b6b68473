import { describe, expect, test } from 'vitest';
import type { Behaviour } from '../../../src/main/demo';
import { core, START } from './helpers';

function withPhoto(behaviour: Partial<Behaviour> = {}) {
  const demo = core(behaviour);
  const photo_id = demo.upload({ title: 'Title', description: 'Text' });
  const edit = (method: string, args = {}) => demo.call(`photos.${method}`, { photo_id, ...args });
  return { ...demo, photo_id, edit };
}

describe('tags', () => {
  test('keep the raw spelling beside the clean form', () => {
    const { edit, top, call } = withPhoto();
    edit('setTags', {
      tags: '"Rue St. Denis" Crème-Brûlée 豆娘 a_b,c App:Note="Two Words!" "Paris, Texas" C',
    });
    expect(top().tags).toEqual([
      'Rue St. Denis',
      'Crème-Brûlée',
      '豆娘',
      'a_b',
      'c',
      'App:Note=Two Words!',
      'Paris, Texas',
    ]);
    expect(
      call('people.getPhotos', { user_id: 'me', extras: 'tags, machine_tags' }).photos.photo[0],
    ).toMatchObject({
      tags: 'ruestdenis crèmebrûlée 豆娘 ab c app:note=twowords paristexas',
      machine_tags: 'app:note=twowords',
    });
  });

  test('are removed by the long id only', () => {
    const { edit, top, call } = withPhoto();
    const [added] = edit('addTags', { tags: 'cat dog' }).tags.tag;
    expect(call('photos.removeTag', { tag_id: added.id }).code).toBe(1);
    expect(call('photos.removeTag', { tag_id: added.full_tag_id }).stat).toBe('ok');
    expect(top().tags).toEqual(['dog']);
  });

  test.each([
    [true, 74],
    [false, 76],
  ])('past 75 change nothing (machine tags count: %s)', (machineTagsCount, held) => {
    const { edit, top } = withPhoto({ machineTagsCount });
    edit('setTags', { tags: Array.from({ length: 74 }, (_, index) => `t${index}`).join(' ') });
    expect(edit('addTags', { tags: 'one a:b=c' }).code).toBe(machineTagsCount ? 2 : undefined);
    expect(top().tags).toHaveLength(held);
  });
});

describe('text', () => {
  test('a description is stored as HTML, and saving it back changes nothing', () => {
    const { edit, top } = withPhoto();
    edit('setMeta', {
      description: `1 < 2 & "x" <B>b</B><script>s</script> <a onclick="x" href='https://example.org/?a&b'>l</a>`,
    });
    const stored =
      '1 &lt; 2 &amp; &quot;x&quot; <b>b</b>s <a href="https://example.org/?a&amp;b" rel="noreferrer nofollow">l</a>';
    expect(top()).toMatchObject({ description: stored, descriptionText: '1 < 2 & "x" bs l' });
    edit('setMeta', { description: stored });
    expect(top().description).toBe(stored);
  });

  test.each([
    [{}, { title: 'New' }, 'Text'],
    [{ setMetaClearsOmitted: true }, { title: 'New' }, ''],
    [{}, { description: '' }, ''],
    [{ setMetaIgnoresEmpty: true }, { description: '' }, 'Text'],
  ])('with %o, setMeta %o leaves the description as %j', (behaviour, args, description) => {
    const { edit, top } = withPhoto(behaviour);
    edit('setMeta', args);
    expect(top().description).toBe(description);
  });
});

const NOW = START / 1000;

test.each<[Partial<Behaviour>, string, number | undefined, number]>([
  [{}, String(NOW - 5), undefined, NOW - 5],
  [{ joinedAt: 5000 }, '4000', undefined, NOW],
  [{}, '2013-10-05', undefined, NOW],
  [{ joinedAt: 5000, datesBeforeJoining: 'clamp' }, '4000', undefined, 5000],
  [{ datesBeforeJoining: 'refuse' }, '4000', 4, NOW],
  [{}, String(NOW + 1), 4, NOW],
  [{ futureDates: 'clamp' }, String(NOW + 9), undefined, NOW],
  [{ futureDates: 'keep' }, String(NOW + 9), undefined, NOW + 9],
])('with %o, date posted %s gives error %s and reads %i', (behaviour, date_posted, code, posted) => {
  const { edit, top } = withPhoto(behaviour);
  expect(edit('setDates', { date_posted }).code).toBe(code);
  expect(top().posted).toBe(posted);
});

test.each([
  ['setMeta', {}, 2],
  ['setPerms', { is_public: 'false', is_friend: '0', is_family: '0' }, 2],
  ['setDates', { date_posted: String(NOW - 5), date_taken: '2023-02-30 10:00:00' }, 5],
  ['setDates', { date_taken: '1700-01-01 00:00:00' }, 6],
  ['setDates', { date_taken_granularity: '2' }, 3],
  ['setSafetyLevel', { safety_level: '2', hidden: '2' }, 2],
  ['setContentType', {}, 2],
  ['transform.rotate', { degrees: '45' }, 2],
  ['licenses.setLicense', { license_id: '7' }, 2],
  ['geo.setLocation', { lat: '91', lon: '0' }, 3],
  ['geo.setLocation', { lat: '0', lon: '1e-7' }, 4],
  ['geo.removeLocation', {}, 2],
  ['setMeta', { photo_id: '1', title: 'x' }, 1],
])('%s %o is refused with %i and changes nothing', (method, args, code) => {
  const { edit, top, clock } = withPhoto();
  const before = top();
  clock.now += 5000;
  expect(edit(method, args).code).toBe(code);
  expect(top()).toEqual(before);
});

test('settings are written on one scale and read on another', () => {
  const { edit, top, call } = withPhoto();
  edit('setSafetyLevel', { safety_level: '2', hidden: '1' });
  edit('setContentType', { content_type: '2' });
  expect(top()).toMatchObject({ safetyLevel: 2, hidden: true, contentType: 2 });
  expect(edit('getInfo').photo.safety_level).toBe('1');
  expect(call('people.getPhotos', { user_id: 'me' }).photos.total).toBe(0);
  expect(call('people.getPhotos', { user_id: 'me', safe_search: '3', content_types: '1' }).photos.total).toBe(
    1,
  );
});

test('privacy keeps its history, and hides the photo and its place from others', () => {
  const { edit, top, flickr, photo_id } = withPhoto({ geoPerms: 6 });
  const asStranger = (method: string): any =>
    flickr.call(`flickr.photos.${method}`, { photo_id }, { perms: 'none' });
  edit('geo.setLocation', { lat: '51.5', lon: '-0.12' });
  expect(asStranger('geo.getLocation').code).toBe(2);
  edit('geo.setPerms', { is_public: '1', is_contact: '0', is_friend: '0', is_family: '0' });
  expect(asStranger('geo.getLocation').photo.location.longitude).toBe('-0.120000');
  edit('setPerms', { is_public: '0', is_friend: '1', is_family: '0' });
  expect(top().privacyHistory.map(({ isPublic }) => isPublic)).toEqual([true, false]);
  expect(asStranger('getInfo').code).toBe(1);
});

test('rotations add up', () => {
  const { edit, top } = withPhoto();
  for (const degrees of ['270', '180']) edit('transform.rotate', { degrees });
  expect(top().rotation).toBe(90);
});
