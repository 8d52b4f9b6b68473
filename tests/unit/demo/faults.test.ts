import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import type { FaultRule } from '../../../src/main/demo';
import {
  codeIn,
  core,
  idIn,
  jpeg,
  post,
  rest,
  restJson,
  runDemo,
  tempFolder,
  upload,
  uploadForm,
} from './helpers';

const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 10 });
const padded = async (bytes: number) => Buffer.concat([await jpeg(), Buffer.alloc(bytes)]);

async function withFault(...rules: FaultRule[]) {
  const dataDir = await tempFolder();
  const clock = { ahead: 0 };
  const demo = await runDemo({ dataDir, now: () => Date.now() + clock.ahead });
  demo.flickr.faults.add(...rules);
  const titles = () => demo.flickr.photostream().map(({ title }) => title);
  return { demo, clock, titles, files: () => readdir(join(dataDir, 'files')) };
}

describe('uploads', () => {
  test('skip and times pick the requests that fail', async () => {
    const { demo, titles, files } = await withFault({
      target: 'upload',
      skip: 1,
      times: 2,
      effect: { kind: 'status', status: 504 },
    });
    const statuses = [];
    for (const title of 'abcd')
      statuses.push((await post(demo, uploadForm(demo, await jpeg(), { title }))).status);
    expect(statuses).toEqual([200, 504, 504, 200]);
    expect(titles()).toEqual(['d', 'a']);
    expect(await files()).toHaveLength(2);
  });

  test.each(['reset-before-read', 'reset-mid-body', 'reset'] as const)('%s stores nothing', async (kind) => {
    const { demo, titles, files } = await withFault({ target: 'upload', match: 'b.jpg', effect: { kind } });
    const content = await padded(2e6);
    await upload(demo, content, {}, 'a.jpg');
    await expect(upload(demo, content, {}, 'b.jpg')).rejects.toThrow();
    expect(titles()).toEqual(['a']);
    await eventually(async () => expect(await files()).toHaveLength(1));
    expect(demo.flickr.calls().map(({ fault }) => fault)).toEqual([undefined, kind]);
  });

  test('a stall stops reading and keeps the socket open', async () => {
    const { demo, titles } = await withFault({
      target: 'upload',
      effect: { kind: 'stall', afterBytes: 5000 },
    });
    const cancel = new AbortController();
    const sending = post(demo, uploadForm(demo, await padded(1e6)), { signal: cancel.signal }).catch(
      (error) => error.name,
    );
    await eventually(() => expect(demo.flickr.calls()).toMatchObject([{ bytes: 5000, outcome: 'aborted' }]));
    await restJson(demo, 'test.null');
    cancel.abort();
    expect(await sending).toBe('AbortError');
    expect(titles()).toEqual([]);
  });

  test('a client that gives up mid-body leaves nothing', async () => {
    const { demo, titles, files } = await withFault();
    demo.flickr.setBehaviour({ linkBytesPerSecond: 50_000 });
    const cancel = new AbortController();
    const sending = post(demo, uploadForm(demo, await padded(40e6)), { signal: cancel.signal }).catch(
      () => undefined,
    );
    await eventually(async () => expect(await files()).toHaveLength(1));
    cancel.abort();
    await sending;
    demo.flickr.setBehaviour({ linkBytesPerSecond: null });
    await eventually(async () => expect(await files()).toEqual([]));
    expect(titles()).toEqual([]);
  });

  test('a reset before reading takes no byte', async () => {
    const { demo } = await withFault({ target: 'upload', effect: { kind: 'reset-before-read' } });
    await expect(upload(demo, await jpeg())).rejects.toThrow();
    expect(demo.flickr.calls().map(({ fault, bytes }) => [fault, bytes])).toEqual([
      ['reset-before-read', undefined],
    ]);
  });

  test('the timestamp is judged once the body is in', async () => {
    const { demo, clock, files } = await withFault();
    demo.flickr.setBehaviour({ linkBytesPerSecond: 50_000 });
    const sending = upload(demo, await padded(10e6));
    await eventually(async () => expect(await files()).toHaveLength(1));
    clock.ahead = 3_600_000;
    demo.flickr.setBehaviour({ linkBytesPerSecond: null });
    expect(await sending).toBe('oauth_problem=timestamp_refused');
    expect(await files()).toEqual([]);
  });

  test('a lost answer still stores the photo', async () => {
    const { demo, titles } = await withFault({
      target: 'upload',
      match: { title: 'a' },
      effect: { kind: 'reset' },
      perform: true,
    });
    await expect(upload(demo, await jpeg(), { title: 'a' })).rejects.toThrow();
    expect(titles()).toEqual(['a']);
  });

  test('a late twin turns up after the resend', async () => {
    const { demo, titles, clock } = await withFault({
      target: 'upload',
      effect: { kind: 'status', status: 502 },
      performAfterMs: 300_000,
    });
    expect(await upload(demo, await jpeg())).toContain('502 Bad Gateway');
    await upload(demo, await jpeg());
    expect(titles()).toEqual(['photo']);
    clock.ahead = 300_000;
    expect(titles()).toEqual(['photo', 'photo']);
  });

  test('a conversion failure shows on the ticket', async () => {
    const { demo, titles } = await withFault({ target: 'any', effect: { kind: 'conversion-failure' } });
    await restJson(demo, 'test.null');
    const tickets = idIn(await upload(demo, await jpeg(), { async: '1' }));
    expect((await restJson(demo, 'photos.upload.checkTickets', { tickets })).uploader.ticket).toEqual([
      { id: tickets, complete: 2 },
    ]);
    expect(titles()).toEqual([]);
  });

  test.each([
    ['attribute', 'non_pro_desktop_upload_wait_time="30"'],
    ['element', '<non_pro_desktop_upload_wait_time>30<'],
  ] as const)('error 14 gives its wait as an %s', async (waitAs, expected) => {
    const { demo } = await withFault({
      target: 'upload',
      effect: { kind: 'error', code: 14, waitSeconds: 30, waitAs },
    });
    const answer = await upload(demo, await jpeg());
    expect(codeIn(answer)).toBe(14);
    expect(answer).toContain(expected);
  });
});

describe('calls', () => {
  test('429 comes as HTML with Retry-After, for the named method only', async () => {
    const { demo } = await withFault({
      target: 'flickr.test.login',
      effect: { kind: 'status', status: 429, retryAfter: 7 },
    });
    expect((await rest(demo, 'test.null')).status).toBe(200);
    const { status, headers } = await rest(demo, 'test.login');
    expect([status, headers.get('retry-after'), headers.get('content-type')]).toEqual([
      429,
      '7',
      'text/html; charset=utf-8',
    ]);
  });

  test('an album is created although the answer never comes', async () => {
    const { demo } = await withFault({
      target: 'flickr.photosets.create',
      effect: { kind: 'hang' },
      perform: true,
    });
    const asking = rest(demo, 'photosets.create', {
      title: 'A',
      primary_photo_id: demo.flickr.addPhoto(),
    }).then(
      () => 'answered',
      () => 'dropped',
    );
    await eventually(() => expect(demo.flickr.albums()).toHaveLength(1));
    await demo.close();
    expect(await asking).toBe('dropped');
  });

  test('a call can take effect after its error', async () => {
    const { demo, clock, titles } = await withFault({
      target: 'rest',
      effect: { kind: 'error', code: 106 },
      performAfterMs: 300_000,
    });
    const photo_id = demo.flickr.addPhoto({ title: 'Old' });
    expect((await restJson(demo, 'photos.setMeta', { photo_id, title: 'New' })).code).toBe(106);
    expect(titles()).toEqual(['Old']);
    clock.ahead = 300_000;
    expect(titles()).toEqual(['New']);
  });

  test('a delayed call is overtaken, and does not hold up closing', async () => {
    const { demo } = await withFault({
      target: 'flickr.test.login',
      effect: { kind: 'delay', ms: 3_600_000 },
    });
    const slow = rest(demo, 'test.login').then(
      () => 'answered',
      () => 'dropped',
    );
    await eventually(() => expect(demo.flickr.calls()).toMatchObject([{ fault: 'delay' }]));
    expect((await restJson(demo, 'test.login')).stat).toBe('ok');
    await demo.close();
    expect(await slow).toBe('dropped');
  });

  test('an answer can break off half-way', async () => {
    const { demo } = await withFault({ target: 'rest', effect: { kind: 'reset-mid-body' } });
    await expect(restJson(demo, 'test.null')).rejects.toThrow(TypeError);
  });
});

test('OAuth and image requests have targets of their own', async () => {
  const { demo } = await withFault(
    { target: 'oauth', effect: { kind: 'oauth-problem', problem: 'timestamp_refused' } },
    { target: 'image', effect: { kind: 'status', status: 429 } },
  );
  const [{ source }] = (await restJson(demo, 'photos.getSizes', { photo_id: demo.flickr.addPhoto() })).sizes
    .size;
  expect([(await fetch(source)).status, (await fetch(source)).status]).toEqual([429, 200]);
  const refusal = await fetch(`${demo.url}/services/oauth/request_token`);
  expect(await refusal.text()).toBe('oauth_problem=timestamp_refused');
});

test('a rule or a switch that makes no sense is refused', () => {
  const { flickr } = core();
  expect(() => flickr.faults.add({ target: 'upload', effect: { kind: 'stall' }, perform: true })).toThrow(
    /never arrives/,
  );
  expect(() => flickr.faults.add({ target: 'uploads', effect: { kind: 'hang' } } as any)).toThrow();
  expect(() => flickr.setBehaviour({ listLag: 1 } as any)).toThrow(/listLag/);
});
