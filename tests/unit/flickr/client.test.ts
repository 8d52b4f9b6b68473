import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { RunningDemo } from '../../../src/main/demo';
import { apiOver } from '../../../src/main/flickr/api';
import { Budget } from '../../../src/main/flickr/budget';
import { FlickrClient } from '../../../src/main/flickr/client';
import { hostsFor } from '../../../src/main/flickr/hosts';
import type { UploadHooks } from '../../../src/main/flickr/multipart';
import { noProxy } from '../../../src/main/flickr/proxy';
import { descriptionAsTyped } from '../../../src/main/flickr/text';
import { Transport } from '../../../src/main/flickr/transport';
import { systemClock } from '../../../src/main/system/clock';
import { BLANK_FIELDS } from '../../../src/shared/fields';
import { memoryDisk } from '../../support/memory';
import { makePhoto } from '../../support/photos';
import { scratchDemo, scratchFolder } from '../../support/scratch';
import { VirtualClock } from '../../support/virtual-time';

async function clientFor(
  { url, key, secret, token, tokenSecret }: Omit<RunningDemo, 'flickr' | 'close'>,
  stall = 30_000,
  clock = systemClock,
) {
  const transport = new Transport(noProxy, { stall, bulkyAnswer: stall });
  onTestFinished(() => transport.close());
  const budget = await Budget.open({ disk: memoryDisk(), clock: systemClock, report() {} }, '/budget');
  const credentials = () => ({ apiKey: { key, secret }, token: { token, secret: tokenSecret } });
  return new FlickrClient({ hosts: hostsFor(url), transport, budget, clock, credentials });
}

async function photoSource(padding = 0) {
  const bytes = Buffer.concat([
    await readFile(await makePhoto(join(await scratchFolder(), 'a.jpg'))),
    Buffer.alloc(padding),
  ]);
  async function* read() {
    for (let at = 0; at < bytes.length; at += 65_536) yield bytes.subarray(at, at + 65_536);
  }
  return {
    name: 'a.jpg',
    size: bytes.length,
    read,
    sha256: createHash('sha256').update(bytes).digest('hex'),
  };
}

const hooks = (overrides: Partial<UploadHooks> = {}): UploadHooks => ({
  pace: async () => {},
  onProgress() {},
  commit: async () => {},
  ...overrides,
});

async function serving(listener: RequestListener) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    key: 'k',
    secret: 's',
    token: 't',
    tokenSecret: 'ts',
  };
}

test('an upload arrives byte for byte, with awkward text and all three privacy flags', async () => {
  const demo = await scratchDemo();
  const source = await photoSource(300_000);
  const progress: number[] = [];
  const fields = {
    ...BLANK_FIELDS,
    title: "It's (50%) *off*! a+b&c",
    description: 'one\r\n--two\n🙂',
    tags: ['cat', 'New York', 'Paris, Texas', 'a,b', 'geo:town=Le Mans'],
    privacy: 'family' as const,
    hidden: true,
  };
  await apiOver(await clientFor(demo)).photos.upload(
    fields,
    source,
    hooks({ onProgress: (sent) => progress.push(sent) }),
  );
  expect(demo.flickr.photostream()).toMatchObject([
    {
      title: fields.title,
      tags: fields.tags,
      sha256: source.sha256,
      hidden: true,
      privacyHistory: [{ isPublic: false, isFriend: false, isFamily: true }],
    },
  ]);
  expect(demo.flickr.photostream()[0]!.descriptionText.replace('\r', '')).toBe('one\n--two\n🙂');
  expect(progress.length).toBeGreaterThan(3);
  expect(progress.at(-1)).toBe(source.size);
});

test('an upload that is cancelled, or not committed, publishes nothing', async () => {
  const demo = await scratchDemo();
  const [client, source] = [await clientFor(demo), await photoSource(300_000)];
  const controller = new AbortController();
  const cancelled = apiOver(client, controller).photos.upload(
    BLANK_FIELDS,
    source,
    hooks({ onProgress: () => controller.abort() }),
  );
  await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
  const uncommitted = apiOver(client).photos.upload(
    BLANK_FIELDS,
    source,
    hooks({ commit: () => Promise.reject(new Error('disk')) }),
  );
  await expect(uncommitted).rejects.toThrow('disk');
  await apiOver(client).member.identity();
  expect(demo.flickr.photostream()).toEqual([]);
});

test.each([
  [
    { kind: 'status', status: 504 },
    { remedy: 'retry', outcomeUnknown: true, message: 'Flickr is having trouble (HTTP 504).' },
  ],
  [
    { kind: 'status', status: 429, retryAfter: 7 },
    { remedy: 'slow-down', outcomeUnknown: false, retryAfter: 7000 },
  ],
  [{ kind: 'reset' }, { remedy: 'retry', outcomeUnknown: true }],
  [{ kind: 'hang' }, { remedy: 'retry', outcomeUnknown: true, message: 'Flickr stopped responding.' }],
  [
    { kind: 'stall', afterBytes: 1000 },
    { remedy: 'retry', outcomeUnknown: false, message: 'Flickr stopped responding.' },
  ],
  [
    { kind: 'reset-mid-body', afterBytes: 1000 },
    { remedy: 'retry', outcomeUnknown: false },
  ],
  [
    { kind: 'error', code: 5 },
    { remedy: 'give-up', outcomeUnknown: false, message: 'Flickr does not recognise this type of file.' },
  ],
  [
    { kind: 'error', code: 14, waitSeconds: 9, waitAs: 'attribute' },
    { remedy: 'slow-down', retryAfter: 9000 },
  ],
  [
    { kind: 'error', code: 14, waitSeconds: 9, waitAs: 'element' },
    { remedy: 'slow-down', retryAfter: 9000 },
  ],
  [{ kind: 'oauth-problem', problem: 'token_rejected' }, { remedy: 'sign-in' }],
] as const)('the upload fault %j is a typed error', async (effect, expected) => {
  const demo = await scratchDemo();
  demo.flickr.faults.add({ target: 'upload', effect });
  const silent = effect.kind === 'hang' || effect.kind === 'stall';
  // More than the sockets' buffers hold, so that the client is still sending when the server stops reading.
  const source = await photoSource('afterBytes' in effect ? 60_000_000 : 0);
  await expect(
    apiOver(await clientFor(demo, silent ? 1500 : undefined)).photos.upload(BLANK_FIELDS, source, hooks()),
  ).rejects.toMatchObject(expected);
});

test('an upload may take longer than the stall limit, as long as it moves', async () => {
  const demo = await scratchDemo();
  const pace = () => new Promise<void>((resolve) => setTimeout(resolve, 700));
  await apiOver(await clientFor(demo, 3000)).photos.upload(
    BLANK_FIELDS,
    await photoSource(350_000),
    hooks({ pace }),
  );
  expect(demo.flickr.photostream()).toHaveLength(1);
});

test('an upload that outlasts its timestamp is dated ahead the next time', async () => {
  const clock = new VirtualClock();
  const demo = await scratchDemo({ now: clock.now });
  const api = apiOver(await clientFor(demo, undefined, clock));
  const source = await photoSource();
  const slowly = () =>
    api.photos.upload(BLANK_FIELDS, source, hooks({ commit: async () => void (clock.time += 35 * 60_000) }));
  await expect(slowly()).rejects.toMatchObject({
    failure: { problem: 'timestamp_refused' },
    remedy: 'retry',
  });
  await slowly();
  expect(demo.flickr.photostream()).toHaveLength(1);
});

test('a server that is down calls for waiting, and nothing can have happened', async () => {
  const demo = await scratchDemo();
  await demo.close();
  await expect(apiOver(await clientFor(demo)).member.identity()).rejects.toMatchObject({
    remedy: 'reconnect',
    outcomeUnknown: false,
  });
});

test('a skewed clock is corrected from the refusal', async () => {
  const demo = await scratchDemo({ behaviour: { clockSkewMs: 5 * 3_600_000 } });
  const client = await clientFor(demo);
  expect(await apiOver(client).member.identity()).toHaveProperty('nsid');
  expect(Math.round(client.skew / 3_600_000)).toBe(5);
});

test('a redirect is not followed', async () => {
  let followed = false;
  const elsewhere = await serving((_request, response) => response.end(String((followed = true))));
  const origin = await serving((_request, response) =>
    response.writeHead(307, { Location: elsewhere.url }).end(),
  );
  await expect(apiOver(await clientFor(origin)).member.identity()).rejects.toMatchObject({
    failure: { kind: 'http', status: 307 },
  });
  expect(followed).toBe(false);
});

test.each(
  [
    ['<!DOCTYPE html><html>Log in to the hotel</html>', /web page/],
    ['{"stat":"ok","user":{}}', /user\.id is missing/],
    ['<rsp stat="ok"><user id="1"', /incomplete/],
    [`{"stat":"ok","padding":"${'x'.repeat(33 * 2 ** 20)}"}`, /larger than 32 MB/],
  ].map(([body, message]) => ({ body, message })),
)('an answer that matches $message is an error', async ({ body, message }) => {
  const origin = await serving((_request, response) => response.end(body));
  await expect(apiOver(await clientFor(origin)).member.identity()).rejects.toThrow(message);
});

test('plain HTTP is for loopback only', () => {
  expect(() => hostsFor('http://flickr.example')).toThrow(/only on loopback/);
  expect(() => hostsFor('http://127.0.0.1.example')).toThrow(/only on loopback/);
  expect(hostsFor('http://[::1]:81/x').upload).toBe('http://[::1]:81');
});

test('a description reads as it was typed, and text that looks like markup stays escaped', () => {
  expect(
    descriptionAsTyped(
      'A &amp; B &lt; C &quot;D&quot; <a href="https://a.example/?x=1&amp;y=2" rel="nofollow">e</a>',
    ),
  ).toBe('A & B < C "D" <a href="https://a.example/?x=1&y=2">e</a>');
  expect(descriptionAsTyped('&lt;b&gt; &amp;amp;')).toBe('&lt;b> &amp;amp;');
});
