import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Library } from '../../../src/main/library/library';
import { fieldsOf, newDraft } from '../../../src/main/library/photo';
import { SHARD_SIZE } from '../../../src/main/library/shards';
import { systemDisk } from '../../../src/main/system/disk';
import { lockFolder } from '../../../src/main/system/lock';
import { mediaFile, memoryDisk } from '../../support/memory';
import { scratchFolder } from '../../support/scratch';
import { VirtualClock } from '../../support/virtual-time';

async function setUp(photos: number) {
  const files = new Map<string, string>();
  const touched = new Set<string>();
  const reports: string[] = [];
  const state = { full: false };
  const disk = memoryDisk(files, async (path) => {
    if (state.full) throw Object.assign(new Error('full'), { code: 'ENOSPC' });
    touched.add(path);
  });
  const clock = new VirtualClock();
  const open = () => Library.open({ disk, clock, report: (message) => reports.push(message) }, '/data');
  const library = await open();
  for (let n = 1; n <= photos; n++)
    library.put(newDraft(library.newId(), n, mediaFile(`p${n}`), 'private', 0));
  await library.flush();
  touched.clear();
  const retitle = (id: number, title: string) =>
    library.update(id, (photo) => ({ ...photo, pending: { title } }));
  return { files, touched, reports, state, clock, open, library, retitle };
}

test('one edit writes one small file, by itself', async () => {
  const { touched, clock, open, retitle } = await setUp(5 * SHARD_SIZE);
  retitle(100, 'Edited');
  await clock.advance(1000);
  expect(touched.size).toBe(1);
  expect(fieldsOf((await open()).get(100)!).title).toBe('Edited');
});

test.each(['{"format":1,"data":[{"id"', '', '{"format":1,"data":[{"id":"x"}]}'])(
  'the damaged shard %j is set aside and reported, and the rest opens',
  async (damage) => {
    const { files, reports, open } = await setUp(3 * SHARD_SIZE);
    files.set('/data/photos/1.json', damage);
    const library = await open();
    expect(library.listed()).toHaveLength(2 * SHARD_SIZE);
    const aside = [...files.keys()].find((path) => path.includes('damaged'))!;
    expect(files.get(aside)).toBe(damage);
    expect(reports).toEqual([expect.stringContaining(aside)]);
    expect(library.newId()).toBeGreaterThan(3 * SHARD_SIZE);
  },
);

test('data of a newer format is refused and left alone', async () => {
  const { files, open } = await setUp(1);
  files.set('/data/photos/0.json', '{"format":2,"data":"new"}');
  const before = new Map(files);
  await expect(open()).rejects.toThrow(/newer Proofsheet/);
  expect(files).toEqual(before);
});

test('a full disk loses nothing that was saved, and the rest is saved once there is room', async () => {
  const { state, clock, open, library, retitle } = await setUp(2);
  state.full = true;
  retitle(1, 'Later');
  await expect(library.flush()).rejects.toThrow(/disk is full/);
  expect(fieldsOf((await open()).get(1)!).title).toBe('p1');
  state.full = false;
  await clock.advance(10_000);
  expect(fieldsOf((await open()).get(1)!).title).toBe('Later');
});

test.skipIf(process.platform === 'win32')(
  'files are private to the user, and no partial one stays',
  async () => {
    const folder = join(await scratchFolder(), 'data');
    await systemDisk.write(join(folder, 'a.json'), '{}');
    expect(await readdir(folder)).toEqual(['a.json']);
    expect((await stat(folder)).mode & 0o777).toBe(0o700);
    expect((await stat(join(folder, 'a.json'))).mode & 0o777).toBe(0o600);
  },
);

test('a second writer is told who holds the library', async () => {
  const folder = await scratchFolder();
  const unlock = await lockFolder(folder, 'the first');
  await expect(lockFolder(folder, 'the second')).rejects.toThrow(
    `in use by the first (process ${process.pid})`,
  );
  await unlock();
  await (
    await lockFolder(folder, 'the second')
  )();
});
