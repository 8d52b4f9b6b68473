import { describe, expect, test } from 'vitest';
import type { RunningDemo } from '../../../src/main/demo';
import { approve } from '../../support/demo';
import { codeIn, jpeg, post, rest, restJson, runDemo, signed, upload, uploadForm } from './helpers';

const get = (demo: RunningDemo, path: string, args: Record<string, string>) =>
  fetch(`${demo.url}${path}?${new URLSearchParams(signed(demo, 'GET', path, args))}`);
const problem = async (response: Response) => [
  response.status,
  new URLSearchParams(await response.text()).get('oauth_problem'),
];

describe('signatures', () => {
  test('a wrong secret gets the base string back', async () => {
    const response = await rest({ ...(await runDemo()), tokenSecret: 'wrong' }, 'test.null');
    expect(response.status).toBe(401);
    expect(await response.text()).toMatch(
      /^oauth_problem=signature_invalid&debug_sbs=POST&http%3A%2F%2F127[^&]+&format%3D/,
    );
  });

  test('the last slash is signed, and a parameter sent twice counts twice', async () => {
    const demo = await runDemo();
    const body = new URLSearchParams(signed(demo, 'POST', '/services/rest/', { method: 'flickr.test.null' }));
    const status = async (path: string) => (await fetch(demo.url + path, { method: 'POST', body })).status;
    expect(await status('/services/rest/')).toBe(200);
    expect(await status('/services/rest')).toBe(401);
    expect(await status('/services/rest/?method=flickr.test.null')).toBe(401);
  });

  test('an unsigned multipart field spoils an upload, as does a photo without a file name', async () => {
    const demo = await runDemo();
    for (const name of ['title', 'photo']) {
      const form = uploadForm(demo, await jpeg());
      form.set(name, 'text');
      expect(await problem(await post(demo, form))).toEqual([401, 'signature_invalid']);
    }
    expect(demo.flickr.photostream()).toEqual([]);
  });

  test('a skewed clock is refused, and the Date header cures it', async () => {
    const demo = await runDemo({ behaviour: { clockSkewMs: 3_600_000 } });
    const refused = await rest(demo, 'test.null');
    expect(await problem(refused)).toEqual([401, 'timestamp_refused']);
    const oauth_timestamp = String(Date.parse(refused.headers.get('date')!) / 1000);
    expect(await restJson(demo, 'test.null', { oauth_timestamp })).toEqual({ stat: 'ok' });
  });

  test('a revoked token is rejected in either of two ways', async () => {
    const demo = await runDemo();
    demo.flickr.revokeTokens();
    expect(await problem(await rest(demo, 'test.null'))).toEqual([401, 'token_rejected']);
    demo.flickr.setBehaviour({ badToken: 'code-98' });
    expect(codeIn(await upload(demo, await jpeg()))).toBe(98);
  });

  test('keys and permissions are checked', async () => {
    const demo = await runDemo();
    const { token, secret } = demo.flickr.credentials.issue('read');
    expect((await restJson({ ...demo, key: 'other' }, 'test.echo')).code).toBe(100);
    expect((await restJson(demo, 'photos.delete', { photo_id: demo.flickr.addPhoto() })).code).toBe(99);
    expect(codeIn(await upload({ ...demo, token, tokenSecret: secret }, await jpeg()))).toBe(99);
    const keyOnly = async (method: string) =>
      (await fetch(`${demo.url}/services/rest?api_key=${demo.key}&method=${method}`)).text();
    expect(await keyOnly('flickr.photos.getRecent')).toContain('total="1"');
    expect(codeIn(await keyOnly('flickr.test.login'))).toBe(99);
  });
});

describe('sign-in', () => {
  async function begin(demo: RunningDemo, oauth_callback: string) {
    const answer = await get({ ...demo, token: '', tokenSecret: '' }, '/services/oauth/request_token', {
      oauth_callback,
    });
    const granted = new URLSearchParams(await answer.text());
    const holder = {
      ...demo,
      token: granted.get('oauth_token')!,
      tokenSecret: granted.get('oauth_token_secret')!,
    };
    return {
      address: `${demo.url}/services/oauth/authorize?oauth_token=${holder.token}&perms=write`,
      finish: (oauth_verifier: string) => get(holder, '/services/oauth/access_token', { oauth_verifier }),
    };
  }

  test('needs approval and the right code, and works once', async () => {
    const { address, finish } = await begin(await runDemo(), 'oob');
    expect(await (await fetch(address)).text()).toContain("OK, I'll authorize it");
    expect((await fetch(address.replace('&perms=write', ''))).status).toBe(400);
    expect(await problem(await finish('123-456-789'))).toEqual([401, 'token_rejected']);
    const { code } = await approve(address);
    expect(await problem(await finish(code.replaceAll('-', '')))).toEqual([401, 'verifier_invalid']);
    expect(await (await finish(code)).text()).toContain('user_nsid=10000001%40N00&username=Demo%20account');
    expect(await problem(await finish(code))).toEqual([401, 'token_rejected']);
  });

  test.each([
    [false, 'https'],
    [true, 'http'],
  ])('with keepHttpCallbacks %s, redirects to %s', async (keepHttpCallbacks, scheme) => {
    const demo = await runDemo({ behaviour: { keepHttpCallbacks } });
    const { address, finish } = await begin(demo, `${demo.url}/back?state=1`);
    const { code, redirect } = await approve(address);
    expect(redirect).toMatch(
      new RegExp(`^${scheme}://127.0.0.1:\\d+/back\\?state=1&oauth_token=.+&oauth_verifier=[0-9a-f]{16}$`),
    );
    expect((await finish(code)).status).toBe(200);
  });

  test('names an unknown key and a missing parameter', async () => {
    const demo = await runDemo();
    const path = '/services/oauth/request_token';
    expect(await problem(await get({ ...demo, key: 'x' }, path, { oauth_callback: 'oob' }))).toEqual([
      401,
      'consumer_key_unknown',
    ]);
    expect(await (await get(demo, path, {})).text()).toBe(
      'oauth_problem=parameter_absent&oauth_parameters_absent=oauth_callback',
    );
  });
});

describe('transport', () => {
  test('answers in XML, JSONP or JSON', async () => {
    const demo = await runDemo();
    const echo = async (args = {}) =>
      (await get(demo, '/services/rest/', { method: 'flickr.test.echo', say: '<é/>', ...args })).text();
    expect(await echo()).toContain('<say>&lt;é/&gt;</say>');
    expect(await echo({ format: 'json' })).toMatch(/^jsonFlickrApi\(\{.*"<\\u00e9\\\/>".*\}\)$/);
    expect(codeIn(await echo({ format: 'yaml' }))).toBe(111);
    expect(codeIn(await (await rest(demo, 'no.such')).text())).toBe(212);
    expect(await upload(demo, await jpeg(), { format: 'json', nojsoncallback: '1' })).toMatch(
      /^<\?xml[^]*<photoid>\d+</,
    );
  });

  test('refuses a write by GET, a long query and a body without a length', async () => {
    const demo = await runDemo();
    const args = {
      method: 'flickr.photos.setMeta',
      photo_id: demo.flickr.addPhoto({ title: 'Old' }),
      title: 'New',
    };
    expect(await (await get(demo, '/services/rest/', args)).text()).toContain('requires POST');
    expect((await get(demo, '/services/rest/', { ...args, title: 'x'.repeat(20_000) })).status).toBe(414);
    const { body, headers } = new Response(uploadForm(demo, await jpeg()));
    expect((await post(demo, body as any, { headers, duplex: 'half' } as RequestInit)).status).toBe(411);
    expect(demo.flickr.photostream()).toMatchObject([{ title: 'Old' }]);
  });

  test('refuses a malformed multipart body and carries on', async () => {
    const demo = await runDemo();
    const whole = new Response(uploadForm(demo, await jpeg()));
    const cut = (await whole.arrayBuffer()).slice(0, -100);
    expect((await post(demo, cut as any, { headers: whole.headers })).status).toBe(400);
    expect(await upload(demo, await jpeg())).toContain('<photoid>');
    expect(demo.flickr.photostream()).toHaveLength(1);
  });
});
