import { expect, test } from 'vitest';
import { callArguments } from '../../../src/renderer/console/call-arguments';
import {
  matchesDetails,
  matchesName,
  NO_FILTER,
  type MethodFilter,
} from '../../../src/renderer/console/method-filter';
import { Feed } from '../../../src/renderer/explore/feed.svelte';
import { pictureUrl } from '../../../src/renderer/explore/picture-url';
import type {
  Attempt,
  ExplorePhoto,
  MethodInfo,
  Results,
  Source,
} from '../../../src/shared/explore-contract';

const search = (words: string): Source => ({ kind: 'search', by: 'text', words });
const results = (ids: string, nextPage: number | null = null): Results => ({
  photos: [...ids].map((id) => ({ id }) as ExplorePhoto),
  total: 99,
  nextPage,
  profile: null,
});
const settle = () => new Promise(setImmediate);

/** A feed whose questions the test answers, in any order. */
function scripted(kept: Results | null = null) {
  const asked: { page: number; resolve(attempt: Attempt<Results>): void }[] = [];
  const feed = new Feed({
    kept: async () => kept,
    page: (_source, page) => new Promise((resolve) => asked.push({ page, resolve })),
  });
  async function answer(value: Results | null, index = -1) {
    await settle();
    const trouble = { kind: 'offline', message: 'No connection.', until: null } as const;
    asked.at(index)!.resolve(value ? { value, trouble: null } : { value, trouble });
    await settle();
  }
  return { feed, asked, answer, shown: () => feed.photos.map(({ id }) => id).join('') };
}

test('a stale answer never replaces a newer search', async () => {
  const { feed, answer, shown } = scripted();
  void feed.open(search('old'));
  await settle();
  void feed.open(search('new'));
  await answer(results('new'), 1);
  await answer(results('old', 2), 0);
  expect([shown(), feed.ended]).toEqual(['new', true]);
});

test('overlapping pages show no photo twice, and a list that only repeats ends', async () => {
  const { feed, asked, answer, shown } = scripted();
  void feed.open(search('x'));
  await answer(results('abc', 2));
  for (const [index, ids] of ['cde', '', 'ef', 'ef', 'ef', 'ef'].entries()) {
    void feed.more();
    void feed.more();
    await answer(results(ids, index + 3));
  }
  expect([shown(), feed.ended]).toEqual(['abcdef', true]);
  expect(asked.map(({ page }) => page)).toEqual([1, 2, 3, 4, 5, 6, 7]);
});

test('kept photos stay through a failure, and are not replaced under an open photo', async () => {
  const { feed, asked, answer, shown } = scripted(results('abc', 4));
  void feed.open(search('x'));
  await answer(null);
  await feed.more();
  expect([shown(), feed.isKept, feed.trouble?.kind, asked.length]).toEqual(['abc', true, 'offline', 1]);

  const release = feed.hold();
  void feed.retry();
  await answer(results('zb'));
  feed.update('b', { opened: 1 });
  expect(shown()).toBe('abc');
  release();
  expect([feed.photos, feed.isKept]).toEqual([[{ id: 'z' }, { id: 'b', opened: 1 }], false]);
});

test('a picture’s address names the size that its box needs', () => {
  const edges = [200, 540, 900, 1400, 5000].map((pixels) => pictureUrl('7', pixels));
  expect(edges).toEqual([320, 500, 1024, 1600, 2048].map((edge) => `proofsheet://explore/7/${edge}`));
});

test('every filter must match', () => {
  const info = {
    permission: 'write',
    needsLogin: true,
    needsSigning: true,
    arguments: [{ name: 'photo_id' }],
  } as MethodInfo;
  const passes = (changes: Partial<MethodFilter>) => {
    const filter = { ...NO_FILTER, ...changes };
    return matchesName('flickr.photos.setMeta', filter) && matchesDetails(info, filter);
  };
  expect(
    passes({ name: 'meta PHOTOS', argument: ' photo_', permission: 'write', login: 'yes', signing: 'yes' }),
  ).toBe(true);
  const misses: Partial<MethodFilter>[] = [
    { name: 'get' },
    { argument: 'user' },
    { permission: 'read' },
    { login: 'no' },
    { signing: 'no' },
  ];
  expect(misses.filter(passes)).toEqual([]);
});

test('empty fields are left out, and lines can send an empty value', () => {
  expect(callArguments({ a: '1', title: '' }, 'title=\n\n q=x=y')).toEqual({ a: '1', title: '', q: 'x=y' });
  expect(() => callArguments({}, 'oops')).toThrow(/name=value/);
  expect(() => callArguments({ a: '1' }, 'a=2')).toThrow(/twice/);
});
