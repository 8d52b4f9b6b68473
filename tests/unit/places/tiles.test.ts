import type { ServerResponse } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { providerFor } from '../../../src/main/app/places/map-tiles';
import { FLICKR_HOSTS, hostsFor } from '../../../src/main/flickr/hosts';
import { noProxy } from '../../../src/main/flickr/proxy';
import { Transport } from '../../../src/main/flickr/transport';
import { parseTilePath, tileUrl } from '../../../src/main/places/tiles/provider';
import { StreetTiles } from '../../../src/main/places/tiles/street-tiles';
import { DEFAULT_SETTINGS } from '../../../src/shared/settings';
import { scratchFolder } from '../../support/scratch';
import { startTileServer } from './tile-server';

async function setUp() {
  const [server, folder] = await Promise.all([startTileServer(), scratchFolder()]);
  const transport = new Transport(noProxy);
  onTestFinished(() => [transport, server].forEach((each) => each.close()));
  const clock = { time: 0, now: () => clock.time };
  const reopen = () => new StreetTiles(transport, clock, folder);
  return { server, clock, reopen, tiles: reopen(), url: `${server.origin}/1/0/0.png` };
}

test('names the app, keeps a tile as long as the provider says, and uses a stale one offline', async () => {
  const { server, clock, reopen, tiles, url } = await setUp();
  server.answer = (response) => server.send(response, { 'Cache-Control': 'max-age=100' });
  await Promise.all([tiles.get(url), tiles.get(url)]);
  clock.time = 90_000;
  expect((await reopen().get(url))?.bytes).toEqual(server.png);
  expect(server.requests.map(({ headers }) => headers['user-agent'])).toEqual([
    expect.stringMatching(/^Proofsheet\//),
  ]);

  clock.time = 101_000;
  await tiles.get(url);
  expect(server.requests).toHaveLength(2);

  server.answer = (response) => response.destroy();
  clock.time = 1e9;
  expect((await tiles.get(url))?.bytes).toEqual(server.png);
  expect(await tiles.get(`${url}?other`)).toBeNull();
});

test('does not keep what may not be stored, nor pass on what is not a picture', async () => {
  const { server, tiles, url } = await setUp();
  server.answer = (response) => server.send(response, { 'Cache-Control': 'no-store' });
  expect(await tiles.get(url)).not.toBeNull();
  server.answer = (response) => server.send(response, { 'Content-Type': 'text/html' });
  expect(await tiles.get(url)).toBeNull();
});

test('fetches two at a time, and not those that the map has left behind', async () => {
  const { server, tiles, url } = await setUp();
  const held: ServerResponse[] = [];
  server.answer = (response) => held.push(response);
  const getting = [1, 2].map((n) => tiles.get(`${url}?${n}`));
  await vi.waitFor(() => expect(held).toHaveLength(2), 20_000);
  let third: unknown;
  void tiles.get(`${url}?3`).then((tile) => (third = tile));
  await vi.waitFor(() => {
    tiles.drop(`${url}?3`);
    expect(third).toBeNull();
  }, 20_000);
  getting.push(tiles.get(`${url}?4`));
  server.answer = (response) => server.send(response);
  held.forEach((response) => server.send(response));
  await Promise.all(getting);
  expect(server.requests.map((request) => request.url!.at(-1)).sort()).toEqual(['1', '2', '4']);
});

test('leaves a provider alone for as long as it asks', async () => {
  const { server, clock, tiles, url } = await setUp();
  server.answer = (response) => response.writeHead(429, { 'Retry-After': '120' }).end();
  await tiles.get(url);
  server.answer = (response) => server.send(response);
  clock.time = 119_000;
  expect(await tiles.get(url)).toBeNull();
  clock.time = 121_000;
  expect(await tiles.get(url)).not.toBeNull();
  expect(server.requests).toHaveLength(2);
});

test('checks addresses', () => {
  const tile = parseTilePath('/3/7/0')!;
  expect(tileUrl('https://{s}.tiles.example/{z}/{x}/{y}{r}.png', tile)).toBe(
    'https://a.tiles.example/3/7/0.png',
  );
  expect(() => tileUrl('http://tiles.example/{z}/{x}/{y}', tile)).toThrow(/https/);
  expect(() => tileUrl('https://tiles.example/map.png', tile)).toThrow(/needs \{z\}/);
  expect(() => tileUrl('https://tiles.example/{z}/{x}/{y}?k={key}', tile)).toThrow(/Replace \{key\}/);
  expect(['/3/8/0', '/20/0/0', '/1/0/0/..', '/1/-1/0'].map(parseTilePath)).toEqual([null, null, null, null]);
});

test('the default provider is used only together with the real Flickr', () => {
  const standIn = hostsFor('http://127.0.0.1:1');
  const own = { tiles: { url: 'http://127.0.0.1:2/{z}/{x}/{y}', attribution: '' } };
  expect(providerFor(DEFAULT_SETTINGS, FLICKR_HOSTS)).toBe(DEFAULT_SETTINGS.tiles);
  expect(providerFor(DEFAULT_SETTINGS, standIn)).toBeNull();
  expect(providerFor(own, standIn)).toBe(own.tiles);
});
