import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { runDemo, START } from './helpers';

type Args = Record<string, string>;

async function oldApp() {
  const clock = { now: START };
  const demo = await runDemo({ now: () => clock.now });
  const query = (args: Args, secret: string | null = demo.secret) => {
    const params = new URLSearchParams({ api_key: demo.key, ...args });
    params.sort();
    const signed = secret + [...params].flat().join('');
    if (secret) params.set('api_sig', createHash('md5').update(signed).digest('hex'));
    return params;
  };
  const call = async (name: string, args: Args = {}, secret?: string | null): Promise<any> => {
    const all = { method: `flickr.${name}`, format: 'json', nojsoncallback: '1', ...args };
    return (await fetch(`${demo.url}/services/rest/?${query(all, secret)}`)).json();
  };
  const login = (args: Args, decision: string, secret?: string) =>
    fetch(`${demo.url}/services/auth/?${query(args, secret)}`, {
      method: 'POST',
      body: new URLSearchParams({ decision }),
    });
  return { demo, clock, call, login };
}

test('the old methods and the old login page want a sound api_sig', async () => {
  const { call, login } = await oldApp();
  expect((await call('auth.getFrob', {}, null)).code).toBe(97);
  expect((await call('auth.getFrob', {}, 'wrong')).code).toBe(96);
  expect((await call('test.login', { auth_token: 'unknown' }, null)).code).toBe(97);
  expect((await call('test.login', { auth_token: 'unknown' })).code).toBe(98);
  expect((await login({ perms: 'read' }, 'allow', 'wrong')).status).toBe(400);
});

test('a frob works once it is approved, and once only; an exchanged token lasts a day', async () => {
  const { demo, clock, call, login } = await oldApp();
  const frob = (await call('auth.getFrob')).frob._content;
  await login({ perms: 'read', frob }, 'deny');
  expect((await call('auth.getToken', { frob })).code).toBe(108);
  await login({ perms: 'read', frob }, 'allow');
  const old = { auth_token: (await call('auth.getToken', { frob })).auth.token._content };
  expect((await call('auth.getToken', { frob })).code).toBe(108);

  const issued = (await call('auth.oauth.getAccessToken', old)).auth.access_token;
  expect(demo.flickr.credentials.find(issued.oauth_token)).toMatchObject({
    perms: 'read',
    secret: issued.oauth_token_secret,
  });
  expect((await call('test.login', old)).stat).toBe('ok');
  clock.now += 86_400_000;
  expect((await call('auth.checkToken', old)).code).toBe(98);
});
