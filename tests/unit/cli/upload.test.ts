import { existsSync } from 'node:fs';
import { appendFile, mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commandLine, SIGNED_OUT } from '../../support/command';
import { exiftool, xmpPacket } from '../../support/photos';
import { startProxy } from '../../support/proxy';

const PATIENTLY = { timeout: 45_000 };

test('uploads in argument order with every flag, and a second run writes nothing', async () => {
  const { flickr, photo, run, stream, album, writes } = await commandLine();
  await photo('shoot/IMG_10.jpg');
  await photo('shoot/IMG_9.jpg');
  await photo('shoot/IMG_99.jpg', { taken: '2020-01-01 10:00:00', keywords: ['Rhône-Alpes'] });
  const args = [
    'upload',
    await photo('z.jpg'),
    'shoot',
    await photo('a.png'),
    '--album',
    'Trip & co',
    '--tag',
    'Paris, Texas',
    '--tag',
    '12" single',
    '--title',
    '{rank} {name}',
    '--description',
    'a < b\nc',
    '--location',
    '-33.86, 151.21',
    '--privacy',
    'family',
    '--license',
    '11',
    '--json',
  ];

  const first = await run(args);
  expect(first.status, first.stderr).toBe(0);
  expect(first.stderr).toContain('12 single');
  expect(first.json()).toMatchObject({
    total: 5,
    verified: 5,
    albums: [{ title: 'Trip & co' }],
    photos: { 0: { status: 'uploaded', id: flickr.photostream()[0]!.id } },
  });
  expect(stream()).toEqual(['1 z', '2 IMG_99', '3 IMG_9', '4 IMG_10', '5 a']);
  expect(album()).toEqual(stream());
  expect(flickr.photostream()[1]).toMatchObject({
    tags: expect.arrayContaining(['Rhône-Alpes', 'Paris, Texas', '12 single']),
    descriptionText: 'a < b\nc',
    location: { lat: -33.86, lon: 151.21 },
    license: 11,
    taken: '2020-01-01 10:00:00',
    privacyHistory: [{ isPublic: false, isFriend: false, isFamily: true }],
  });

  flickr.log.clear();
  const second = await run(args);
  expect(second.json()).toMatchObject({ verified: 5, photos: { 0: { status: 'already-on-flickr' } } });
  expect(writes()).toEqual([]);
});

test('a bad file is named with its reason, in plain text, and the rest go on', async () => {
  const { folder, photo, run, stream } = await commandLine();
  const bad = process.platform === 'win32' ? 'bad.jpg' : 'bad\x1b[31m.jpg';
  await writeFile(join(folder, bad), 'not a photo');
  const { status, stdout, stderr } = await run(['upload', bad, 'absent.jpg', await photo('good.jpg')]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/bad.*\.jpg: .*not a photo/i);
  expect(stderr).toMatch(/absent\.jpg: /);
  expect(stderr).not.toContain('\x1b');
  expect(stdout).toContain('1 of 1 verified');
  expect(stream()).toEqual(['good']);
});

test('--no-location leaves no coordinates on Flickr or in the bytes, and the original as it was', async () => {
  const { flickr, folder, photo, run } = await commandLine();
  const path = join(folder, await photo('home.jpg', { gps: { lat: 51.5, lon: -0.12 } }));
  const original = await readFile(path);
  expect((await run(['upload', path, '--no-location'])).status).toBe(0);
  const [held] = flickr.photostream();
  expect(held!.location).toBeNull();
  expect(await exiftool('-a', '-gps*', path)).not.toBe('');
  expect(await exiftool('-a', '-gps*', held!.path!)).toBe('');
  expect(await readFile(path)).toEqual(original);
});

test('--dry-run prints the plan and changes nothing, signed in or not', async () => {
  const { home, photo, run, writes } = await commandLine();
  const args = ['upload', await photo('a.jpg'), '--license', '4', '--album', 'New', '--dry-run'];
  expect((await run([...args, '--json'])).json()).toMatchObject({
    uploads: 1,
    photos: [{ action: 'upload', privacy: 'public', then: ['licence'], albums: ['New'] }],
  });
  expect(await run(args, SIGNED_OUT)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/1\. upload .*a\.jpg.*private[^]*Nothing was sent/),
  });
  expect(writes()).toEqual([]);
  expect(existsSync(home)).toBe(false);
});

test.each([
  [['upload'], /missing required argument/],
  [['upload', 'a.jpg', '--privacy', 'secret'], /Allowed choices/],
  [['upload', 'a.jpg', '--location', '95, 3'], /Latitude 95/],
  [['upload', 'a.jpg', '--location', '5, 3', '--no-location'], /contradict/],
  [['upload', 'a.jpg', '--license', '7'], /Choose from/],
])('%j is wrong usage', async (args, message) => {
  const { run, flickr } = await commandLine();
  expect(await run(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(flickr.calls()).toEqual([]);
});

test('a process killed mid-batch resumes: once each and in rank, with its lock cleared', async () => {
  const { flickr, folder, photo, start, run, stream, album } = await commandLine();
  const names = Array.from({ length: 9 }, (_, index) => `p${index + 1}`);
  for (const name of names) await photo(`shoot/${name}.jpg`);
  // Flickr stores one photo and never answers. Another is too large to have left when the kill comes.
  await appendFile(join(folder, 'shoot/p3.jpg'), Buffer.alloc(40e6));
  flickr.faults.add({ target: 'upload', match: 'p6', effect: { kind: 'hang' }, perform: true });
  flickr.faults.add({ target: 'upload', match: 'p3', effect: { kind: 'stall', afterBytes: 10_000 } });
  const args = ['upload', 'shoot', '--album', 'Shoot', '--tag', 'kept'];
  const first = start(args);
  await vi.waitFor(() => expect(stream()).toHaveLength(8), PATIENTLY);
  expect((await run(args)).stderr).toContain(`in use by “proofsheet upload” (process ${first.child.pid})`);
  first.child.kill('SIGKILL');
  await first.ended;

  expect(await run(args)).toMatchObject({ status: 0, stdout: expect.stringContaining('9 of 9 verified') });
  expect(stream()).toEqual(names);
  expect(album()).toEqual(names);
});

test('lost answers and refusals over real sockets end with each photo once', async () => {
  const { flickr, photo, run, stream, album } = await commandLine({
    listLagMs: 1500,
    clockSkewMs: 7_200_000,
  });
  const names = ['a', 'b', 'c', 'd', 'e'];
  for (const name of names) await photo(`shoot/${name}.jpg`);
  flickr.faults.add({ target: 'upload', match: 'c', effect: { kind: 'status', status: 504 }, perform: true });
  flickr.faults.add({ target: 'upload', match: 'a', effect: { kind: 'reset' }, perform: true });
  flickr.faults.add({ target: 'upload', match: 'e', effect: { kind: 'status', status: 429, retryAfter: 1 } });
  flickr.faults.add({ target: 'flickr.photosets.create', effect: { kind: 'reset' }, perform: true });
  flickr.faults.add({ target: 'flickr.photos.geo.setLocation', effect: { kind: 'reset' } });
  expect((await run(['upload', 'shoot', '--album', 'Shoot', '--location', '1, 2'])).status).toBe(0);
  expect(stream()).toEqual(names);
  expect(flickr.albums()).toHaveLength(1);
  expect(album()).toEqual(names);
});

test('a pulled card fails its photos with the reason, and a later run puts them in their place', async () => {
  const { flickr, folder, photo, start, run, stream } = await commandLine();
  const args = ['upload', await photo('a.jpg'), await photo('card/b.jpg'), await photo('c.jpg')];
  flickr.faults.add({
    target: 'flickr.people.getPhotos',
    effect: { kind: 'status', status: 429, retryAfter: 4 },
  });
  const first = start(args);
  await vi.waitFor(() => expect(first.output.stderr).toContain('3 photos'), PATIENTLY);
  await rename(join(folder, 'card'), join(folder, 'pulled'));
  expect(await first.ended).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/b\.jpg: The file cannot be reached/),
  });
  await rename(join(folder, 'pulled'), join(folder, 'card'));
  expect((await run(args)).status).toBe(0);
  expect(stream()).toEqual(['a', 'b', 'c']);
});

test('location error 7 names the setting, links to it, and resumes once it is made', async () => {
  const { demo, flickr, photo, start } = await commandLine({ geoPerms: 0 });
  const running = start(['upload', await photo('a.jpg'), '--location', '1, 2']);
  await vi.waitFor(
    () => expect(running.output.stderr).toContain(`${demo.url}/account/geo/privacy/`),
    PATIENTLY,
  );
  flickr.setBehaviour({ geoPerms: 1 });
  expect((await running.ended).status).toBe(0);
  expect(flickr.photostream()[0]!.location).toMatchObject({ lat: 1, lon: 2 });
});

test('a full account and a revoked token each stop the command with the cause', async () => {
  const { flickr, photo, run } = await commandLine({ pro: false, extraUploadCount: 1000 });
  const args = ['upload', await photo('a.jpg')];
  expect(await run(args)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/room for 0 more[^]*upload limit/),
  });
  flickr.revokeTokens();
  expect(await run(args)).toMatchObject({ status: 1, stderr: expect.stringContaining('Sign in again') });
});

test('every request goes through HTTPS_PROXY, unless NO_PROXY names the host', async () => {
  const { demo, flickr, photo, run } = await commandLine();
  const proxy = await startProxy(demo.url);
  onTestFinished(proxy.close);
  expect(
    (await run(['upload', await photo('a.jpg'), '--album', 'A'], { HTTPS_PROXY: proxy.url })).status,
  ).toBe(0);
  const seen = proxy.paths.length;
  expect(seen).toBe(flickr.log.all().length);
  expect(proxy.paths).toContain('/services/upload/');
  expect(
    (await run(['upload', await photo('b.jpg')], { HTTPS_PROXY: proxy.url, NO_PROXY: '127.0.0.1' })).status,
  ).toBe(0);
  expect(proxy.paths).toHaveLength(seen);
});

test('an upload that was stopped is not published by another command', async () => {
  const { flickr, photo, start, run, stream } = await commandLine();
  flickr.faults.add({
    target: 'flickr.people.getPhotos',
    effect: { kind: 'status', status: 429, retryAfter: 600 },
  });
  const stopped = start(['upload', await photo('oops.jpg')]);
  await vi.waitFor(() => expect(stopped.output.stderr).toContain('asks for a pause'), PATIENTLY);
  stopped.child.kill('SIGINT');
  expect((await stopped.ended).status).toBe(1);
  expect(await run(['upload', await photo('meant.jpg')])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 photo of an unfinished upload'),
  });
  expect(stream()).toEqual(['meant']);
});

test('settings that cannot be read leave locations withheld', async () => {
  const { flickr, home, photo, run } = await commandLine();
  await mkdir(home);
  await writeFile(join(home, 'settings.json'), '{"format":1,"data":{"zones":[{"na');
  const { stderr } = await run(['upload', await photo('a.jpg', { gps: { lat: 51.5, lon: -0.12 } })]);
  expect(stderr).toContain('private zones were lost');
  expect(flickr.photostream()).toMatchObject([{ location: null }]);
});

test('a card that reuses its file names has its new photos sent, and a failed one is read afresh', async () => {
  const { flickr, folder, photo, run } = await commandLine();
  await photo('card/1.jpg', { seed: 1, title: 'Monday' });
  await photo('card/2.jpg', { seed: 2 });
  const sidecar = (keyword: string) =>
    writeFile(join(folder, 'card/2.xmp'), xmpPacket({ keywords: [keyword] }));
  await sidecar('secret');
  flickr.faults.add({ target: 'upload', match: '2', effect: { kind: 'error', code: 5 } });
  expect((await run(['upload', 'card', '--privacy', 'private'])).status).toBe(1);
  await photo('card/1.jpg', { seed: 3, title: 'Tuesday' });
  await sidecar('fine');
  expect((await run(['upload', 'card', '--privacy', 'public'])).status).toBe(0);
  const held = Object.fromEntries(
    flickr
      .photostream()
      .map(({ title, privacy, tags }) => [title, [privacy.isPublic, tags.length > 1 && tags[0]]]),
  );
  expect(held).toEqual({ Monday: [false, false], Tuesday: [true, false], 2: [true, 'fine'] });
});

test('--no-location also drops the keywords in which a geotagger repeated the position', async () => {
  const { flickr, photo, run } = await commandLine();
  await photo('a.jpg', {
    gps: { lat: 12.3456, lon: 65.4321 },
    keywords: ['geo:lat=12.3456', 'geo:lon=65.4321', 'kept'],
  });
  expect((await run(['upload', 'a.jpg', '--no-location'])).status).toBe(0);
  const [held] = flickr.photostream();
  expect(held!.tags).toEqual(['kept', expect.stringMatching(/^proofsheet:/)]);
  expect(await readFile(held!.path!, 'latin1')).not.toContain('12.3456');
});
