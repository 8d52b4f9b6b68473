import { expect, test, vi } from 'vitest';
import { commandLine } from '../../support/command';

test('sync, list and edit work on the whole account', async () => {
  const { demo, flickr, run, writes } = await commandLine();
  const cat = flickr.addPhoto({
    title: 'Café cat\x1b[2J',
    tags: ['Cat', 'New York'],
    location: { lat: 40.7, lon: -74 },
    posted: 1_600_000_100,
  });
  flickr.addPhoto({ title: 'Dog', tags: ['dog'], posted: 1_600_000_000 });
  expect((await run(['sync', '--json'])).json()).toEqual({ photos: 2, albums: 0, unlisted: 0 });
  expect((await run(['list', 'cafe', 'tag:New York', '--json'])).json()).toMatchObject([
    { id: cat, tags: ['Cat', 'New York'], lat: 40.7, lon: -74 },
  ]);

  const edit = [
    'edit',
    'tag:cat',
    '--tag',
    'Paris, Texas',
    '--untag',
    'new york',
    '--no-location',
    '--privacy',
    'private',
    '--album',
    'Cats',
  ];
  expect((await run([...edit, '--dry-run', '--json'])).json()).toMatchObject({ matched: 1, changing: 1 });
  expect(writes()).toEqual([]);
  expect(await run(edit)).toMatchObject({ status: 0, stdout: expect.stringContaining('1 of 1 verified') });
  expect(flickr.photostream()).toMatchObject([
    { tags: ['Cat', 'Paris, Texas'], location: null, privacy: { isPublic: false } },
    { tags: ['dog'], privacy: { isPublic: true } },
  ]);
  expect(flickr.albums()).toMatchObject([{ title: 'Cats', photoIds: [cat] }]);
  flickr.log.clear();
  expect((await run(edit)).status).toBe(0);
  expect(writes()).toEqual([]);

  await demo.close();
  const { stdout } = await run(['list', 'album:cats']);
  expect(stdout).toContain('Café cat');
  expect(stdout).not.toContain('\x1b');
});

test.each([
  [['list', 'privacy:secret'], /privacy: takes public/],
  [['edit', ' ', '--tag', 'a'], /is:any/],
  [['edit', 'cat'], /Nothing to change/],
])('%j is wrong usage', async (args, message) => {
  expect(await (await commandLine()).run(args)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('an opening that failed is not carried out by later commands, and can be discarded', async () => {
  const { flickr, photo, run, start } = await commandLine();
  const closed = { isPublic: false, isFriend: false, isFamily: false };
  for (const title of ['heron', 'otter']) flickr.addPhoto({ title, privacy: closed, posted: 1_600_000_000 });
  flickr.faults.add({
    target: 'flickr.photos.setPerms',
    times: 'always',
    effect: { kind: 'status', status: 429, retryAfter: 600 },
  });
  const stopped = start(['edit', 'is:any', '--privacy', 'public']);
  await vi.waitFor(() => expect(stopped.output.stderr).toContain('asks for a pause'), 45_000);
  stopped.child.kill('SIGINT');
  await stopped.ended;
  flickr.faults.clear();

  expect(await run(['upload', await photo('a.jpg'), '--privacy', 'private'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('2 other photos'),
  });
  expect(await run(['edit', 'heron', '--tag', 'x'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--discard'),
  });
  expect((await run(['edit', 'is:any', '--discard'])).status).toBe(0);
  expect(flickr.photostream().map(({ privacy }) => privacy)).toEqual([closed, closed, closed]);
});
