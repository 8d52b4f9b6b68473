import { readdir, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DiskCache } from '../../../src/main/media/pictures/cache';
import { useMedia } from './harness';

const context = useMedia();
const key = (digit: number) => String(digit).repeat(40);
const ENTRY = Buffer.alloc(100);

test('the least recently used entries make room', async () => {
  const folder = await context.folder();
  const cache = new DiskCache(folder, 400);
  for (const digit of [1, 2, 3, 4]) await cache.put(key(digit), ENTRY);
  await cache.get(key(1));
  for (const digit of [5, 6]) await cache.put(key(digit), ENTRY);
  await cache.settled();
  expect((await readdir(folder)).sort()).toEqual([1, 4, 5, 6].map(key));
});

test("an earlier run's entries count, its half-written ones go, and other files stay", async () => {
  const folder = await context.folder();
  const names = ['notes.txt', `${key(9)}.abc.partial`, ...[4, 3, 2, 1].map(key)];
  for (const [age, name] of names.entries()) {
    await writeFile(join(folder, name), ENTRY);
    await utimes(join(folder, name), 1000 + age, 1000 + age);
  }
  const cache = new DiskCache(folder, 400);
  await cache.put(key(5), ENTRY);
  await cache.settled();
  expect((await readdir(folder)).sort()).toEqual([...[1, 2, 3, 5].map(key), 'notes.txt']);
});

test('one huge picture does not empty it', async () => {
  const cache = new DiskCache(await context.folder(), 400);
  await cache.put(key(1), ENTRY);
  await cache.put(key(2), Buffer.alloc(399));
  await cache.settled();
  expect([await cache.get(key(1)), await cache.get(key(2))]).toEqual([ENTRY, undefined]);
});
