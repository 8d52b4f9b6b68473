import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OAuth } from 'flickr-sdk';
import sharp from 'sharp';
import { onTestFinished } from 'vitest';
import {
  DemoFlickr,
  startDemo,
  type Behaviour,
  type DemoOptions,
  type RunningDemo,
} from '../../../src/main/demo';
import { imaginaryFile } from '../../support/demo';

type Args = Record<string, string>;

export const START = Date.UTC(2026, 0, 15, 12);

export async function runDemo(options?: DemoOptions) {
  const demo = await startDemo(options);
  onTestFinished(() => demo.close());
  return demo;
}

export async function tempFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'demo-test-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** The transport-free core on a clock that the test moves. */
export function core(behaviour: Partial<Behaviour> = {}, seedLibrary = false) {
  const clock = { now: START };
  const flickr = new DemoFlickr({ now: () => clock.now, behaviour, seedLibrary });
  const call = (method: string, args: Args = {}): any => flickr.call(`flickr.${method}`, args);
  const send = (fields: Args = {}, file = imaginaryFile('photo.jpg')) => flickr.upload(fields, file);
  const upload = (fields: Args = {}, file = imaginaryFile('photo.jpg')) => idIn(send(fields, file));
  return { clock, flickr, call, send, upload, top: () => flickr.photostream()[0]! };
}

export const idIn = (xml: string) => /<(?:photoid|ticketid)[^>]*>([^<]+)/.exec(xml)![1]!;
export const codeIn = (xml: string) => Number(/<err code="(\d+)"/.exec(xml)?.[1]);

export const picture = (width = 60, height = 40) =>
  sharp({ create: { width, height, channels: 3, background: '#37a' } });
export const jpeg = () => picture().jpeg().toBuffer();

/** Signs with flickr-sdk's code, so that the demo is never checked against itself. */
export function signed(demo: RunningDemo, method: string, path: string, args: Args): Args {
  const oauth = new OAuth(demo.key, demo.secret);
  const params = { ...oauth.params(), oauth_token: demo.token, ...args } as Args;
  return { ...params, oauth_signature: oauth.signature(method, demo.url + path, params, demo.tokenSecret) };
}

export function rest(demo: RunningDemo, method: string, args: Args = {}, init: RequestInit = {}) {
  const all = { method: `flickr.${method}`, format: 'json', nojsoncallback: '1', ...args };
  const body = new URLSearchParams(signed(demo, 'POST', '/services/rest/', all));
  return fetch(`${demo.url}/services/rest/`, { method: 'POST', body, ...init });
}

export const restJson = async (...args: Parameters<typeof rest>): Promise<any> =>
  (await rest(...args)).json();

export function uploadForm(demo: RunningDemo, content: Buffer, fields: Args = {}, name = 'photo.jpg') {
  const form = new FormData();
  for (const [key, value] of Object.entries(signed(demo, 'POST', '/services/upload/', fields)))
    form.set(key, value);
  form.set('photo', new Blob([new Uint8Array(content)]), name);
  return form;
}

export function post(demo: RunningDemo, body: FormData, init: RequestInit = {}) {
  return fetch(`${demo.url}/services/upload/`, { method: 'POST', body, ...init });
}

export async function upload(...args: Parameters<typeof uploadForm>) {
  return (await post(args[0], uploadForm(...args))).text();
}
