import { describe, expect, test } from 'vitest';
import type { ApiConsole } from '../../../src/main/explore/console/api-console';
import { FRESH_FOR } from '../../../src/main/explore/console/catalogue';
import { maskedAnswer } from '../../../src/main/explore/console/masking';
import { withApiSig } from '../../../src/main/flickr/legacy';
import type { ConsoleAnswer, ConsoleCall } from '../../../src/shared/explore-contract';
import { demoEnv } from '../../support/demo';
import { valueOf, world } from './harness';

function callerOn(console: ApiConsole, usual: Partial<ConsoleCall> = {}) {
  return async (method: string, options: Partial<ConsoleCall> = {}, confirmed = false) => {
    const call: ConsoleCall = {
      method: `flickr.${method}`,
      args: {},
      signing: 'oauth',
      format: 'json',
      ...usual,
      ...options,
    };
    return valueOf(await console.call(call, confirmed)) as ConsoleAnswer;
  };
}

const agree = async (url: string) =>
  (await fetch(url, { method: 'POST', body: new URLSearchParams({ decision: 'allow' }) })).text();

test('details are fetched once, outlast a restart, and are renewed when old', async () => {
  const { demo, start, called, machine, keyOnly } = await world({ seedLibrary: false });
  const first = (await start(keyOnly)).console;
  expect(valueOf(await first.methods())).toMatchObject({
    names: expect.arrayContaining(['flickr.test.echo']),
    known: [],
  });
  const info = valueOf(await first.describe('flickr.photos.delete'));
  expect(info).toMatchObject({ permission: 'delete', needsLogin: true, needsSigning: true });
  expect(info?.arguments.map(({ name, supplied }) => [name, supplied])).toEqual([
    ['api_key', true],
    ['photo_id', false],
  ]);
  expect(valueOf(await first.describe('flickr.no.such'))).toBeNull();

  demo.flickr.log.clear();
  const { console } = await start(keyOnly);
  expect(valueOf(await console.methods()).known).toEqual([info]);
  await console.describe('flickr.photos.delete');
  expect(demo.flickr.calls()).toEqual([]);
  machine.ahead = FRESH_FOR + 60_000;
  demo.flickr.faults.add({ target: 'rest', effect: { kind: 'status', status: 500 } });
  expect(valueOf(await console.describe('flickr.photos.delete'))).toEqual(info);
  expect(called('reflection.getMethodInfo')).toHaveLength(1);
});

test('a call that writes, or might, is not made until it is confirmed', async () => {
  const { demo, start, called } = await world({ seedLibrary: false });
  const args = { photo_id: demo.flickr.addPhoto(), title: 'Changed' };
  const call = callerOn((await start()).console);
  expect(await call('photos.setMeta', { args })).toEqual({ kind: 'question', effect: 'write' });
  expect(await call('photos.delete', { args })).toEqual({ kind: 'question', effect: 'delete' });
  expect(await call('no.such')).toEqual({ kind: 'question', effect: 'unknown' });
  demo.flickr.faults.add({ target: 'rest', effect: { kind: 'status', status: 500 } });
  expect(await call('photos.addTags', { args })).toEqual({ kind: 'question', effect: 'unknown' });
  expect(demo.flickr.calls().filter(({ writes }) => writes)).toEqual([]);

  expect((await call('photos.setMeta', { args }, true)).error).toBeNull();
  expect(called('photos.setMeta')).toHaveLength(1);
  expect(demo.flickr.photostream()[0]!.title).toBe('Changed');
});

test('each way of signing shows its base string, with names for the secrets', async () => {
  const { start } = await world({ seedLibrary: false });
  const call = callerOn((await start()).console);
  const oauth = await call('test.login');
  expect(JSON.parse(oauth.body).user.id).toBe('10000001@N00');
  expect(decodeURIComponent(oauth.baseString!)).toMatch(
    /^POST&http:.*\/services\/rest\/&format=json&method=flickr.test.login&nojsoncallback=1&oauth_consumer_key=API_KEY&oauth_nonce=\w+&oauth_signature_method=HMAC-SHA1&oauth_timestamp=\d+&oauth_token=TOKEN&oauth_version=1.0$/,
  );
  expect(await call('test.login', { signing: 'key' })).toMatchObject({
    baseString: null,
    error: { code: 99 },
  });
  expect(await call('test.echo', { signing: 'legacy', format: 'xml', args: { a: 'é b' } })).toMatchObject({
    baseString: 'SECRETaé bapi_keyAPI_KEYmethodflickr.test.echo',
    body: expect.stringContaining('\n  <a>é b</a>\n'),
    error: null,
  });
});

test.each(['json', 'xml'] as const)('no %s answer holds a credential or an image address', async (format) => {
  const { demo, start } = await world({ seedLibrary: false });
  const photo = demo.flickr.world.photos.get(demo.flickr.addPhoto())!;
  const args = { photo_id: photo.id };
  const call = callerOn((await start()).console, { format });
  const badlySigned = callerOn((await start({ ...demoEnv(demo), PROOFSHEET_TOKEN_SECRET: 'wrong' })).console);
  const answers = [
    await call('photos.getInfo', { args }),
    await call('photos.getSizes', { args }),
    await call('auth.oauth.checkToken'),
    await call('test.echo', { signing: 'key', args: { note: demo.secret } }),
  ];
  expect(answers.map(({ error }) => error)).toEqual([null, null, null, null]);
  const refused = await badlySigned('test.login');
  expect(refused).toMatchObject({ status: 401, body: expect.stringContaining('debug_sbs=POST') });
  const secrets = [
    demo.key,
    demo.secret,
    demo.token,
    demo.tokenSecret,
    photo.secret,
    photo.originalSecret,
    '.jpg',
  ];
  expect(secrets.filter((secret) => JSON.stringify([answers, refused]).includes(secret))).toEqual([]);
});

test.each([
  '{"auth":{"token":{"_content":"HIDDEN"},"user":',
  '<rsp><token><![CDATA[HIDDEN]]></token></rsp>',
  "<rsp><access_token oauth_token='HIDDEN' oauth_token_secret='HIDDEN'/></rsp>",
  'oauth_problem=signature_invalid&debug_sbs=POST&https%3A%2F%2Fx&a%3D1%26oauth_token%3DHIDDEN%26b%3D2',
  '{"text":"see <img src=\\"https:\\/\\/farm9.staticflickr.com\\/1\\/HIDDEN.jpg\\">"}',
])('what it was never told of is masked in %s', (body) => {
  expect(maskedAnswer(body)).not.toContain('HIDDEN');
});

test('credentials cannot be given as arguments, and OAuth needs a sign-in', async () => {
  const { demo, start, keyOnly } = await world({ seedLibrary: false });
  const { console } = await start(keyOnly);
  const trouble = async (options: Partial<ConsoleCall>) =>
    (
      await console.call(
        { method: 'flickr.test.echo', args: {}, signing: 'key', format: 'json', ...options },
        true,
      )
    ).trouble;
  expect((await trouble({ args: { method: 'flickr.photos.delete' } }))?.message).toMatch(
    /sets method itself/,
  );
  expect((await trouble({ signing: 'oauth' }))?.kind).toBe('sign-in');
  expect(demo.flickr.calls()).toEqual([]);
});

describe('legacy sign-in', () => {
  test('signs the known example', () => {
    const params = Object.entries({ method: 'FLICKR_API_METHOD', api_key: 'API_KEY', format: 'json' });
    expect(withApiSig('SECRET_KEY', params).at(-1)).toEqual(['api_sig', 'b99802319bf5fc65d6d0ce77d7a50a89']);
  });

  test.each([
    ['frob', 'json'],
    ['frob', 'xml'],
    ['mini', 'json'],
    ['mini', 'xml'],
  ] as const)(
    'the %s flow, in %s, ends in a token that works and is exchanged unseen',
    async (flow, format) => {
      const { demo, start, keyOnly, called, files } = await world({ seedLibrary: false });
      const { console } = await start(keyOnly);
      const call = callerOn(console, { signing: 'legacy', format });
      let granted: ConsoleAnswer;
      if (flow === 'frob') {
        expect(() => console.legacyLoginUrl('frob', 'write')).toThrow('Get a frob first.');
        await call('auth.getFrob');
        expect((await call('auth.getToken')).error?.code).toBe(108);
        await agree(console.legacyLoginUrl('frob', 'write'));
        granted = await call('auth.getToken');
      } else {
        expect((await call('auth.getFullToken', { args: { mini_token: '000-000-000' } })).error?.code).toBe(
          1,
        );
        const code = /id="code">([\d-]+)/.exec(await agree(console.legacyLoginUrl('mini', 'write')))![1]!;
        granted = await call('auth.getFullToken', { args: { mini_token: code } });
      }
      expect(granted.legacy.grant).toEqual({ member: 'Demo account', permission: 'write' });
      const login = await call('test.login');
      expect(login).toMatchObject({ error: null, baseString: expect.stringContaining('auth_tokenTOKEN') });

      expect(await call('auth.oauth.getAccessToken')).toEqual({ kind: 'question', effect: 'exchange' });
      const exchanged = await call('auth.oauth.getAccessToken', {}, true);
      expect(exchanged.legacy.exchanged).toBe(true);
      const [, issued] = demo.flickr.world.state.tokens;
      const seen = JSON.stringify([granted, login, exchanged, [...files.values()]]);
      for (const secret of [called('test.login')[0]!.args.auth_token!, issued!.token, issued!.secret])
        expect(seen).not.toContain(secret);

      console.legacy.forget();
      expect((await call('test.login')).error?.code).toBe(99);
    },
  );
});
