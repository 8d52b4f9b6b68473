import { connect } from 'node:tls';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Account } from '../../../src/main/account/account';
import type { Keychain, Secrets } from '../../../src/main/account/keychain';
import { LOOPBACK_TIME_LIMIT } from '../../../src/main/account/sign-in';
import { readVerifier } from '../../../src/main/account/verifier';
import type { Behaviour } from '../../../src/main/demo';
import { Budget } from '../../../src/main/flickr/budget';
import { hostsFor } from '../../../src/main/flickr/hosts';
import { noProxy } from '../../../src/main/flickr/proxy';
import { Transport } from '../../../src/main/flickr/transport';
import { approve } from '../../support/demo';
import { memoryDisk } from '../../support/memory';
import { scratchDemo } from '../../support/scratch';
import { VirtualClock } from '../../support/virtual-time';

async function setUp(behaviour: Partial<Behaviour> = {}) {
  const demo = await scratchDemo({ behaviour });
  const clock = new VirtualClock();
  clock.time = Date.now();
  const stored: { secrets: Secrets | null } = { secrets: null };
  const keychain: Keychain = {
    read: async () => stored.secrets,
    write: async (secrets) => void (stored.secrets = secrets),
    clear: async () => void (stored.secrets = null),
  };
  const budget = await Budget.open({ disk: memoryDisk(), clock, report() {} }, '/budget');
  const account = new Account({
    hosts: hostsFor(demo.url),
    transport: new Transport(noProxy),
    budget,
    clock,
    keychain,
    given: { apiKey: null, token: null },
    demo: false,
  });
  onTestFinished(() => account.cancelSignIn());
  await account.setKey(` ${demo.key}\n`, demo.secret);
  return { demo, clock, account, stored };
}

test('a wrong key and a wrong secret are told apart, and neither is kept', async () => {
  const { demo, account, stored } = await setUp();
  await expect(account.setKey('0'.repeat(32), demo.secret)).rejects.toThrow(/does not accept this API key/);
  await expect(account.setKey(demo.key, 'wrong')).rejects.toThrow(/secret belongs to this API key/);
  expect(stored.secrets?.apiKey).toEqual({ key: demo.key, secret: demo.secret });
});

test('the code flow asks for write, survives a wrong code, and sign-out removes everything', async () => {
  const { account, stored } = await setUp();
  const url = await account.beginSignIn('code');
  expect(new URL(url).searchParams.get('perms')).toBe('write');
  const { code } = await approve(url);
  await expect(account.finishSignIn('000-000-000')).rejects.toThrow(/did not accept that code/);
  await account.finishSignIn(code.replaceAll('-', ''));
  expect(account.state).toMatchObject({
    status: 'signed-in',
    signIn: null,
    member: { name: 'Demo account' },
  });
  expect(JSON.stringify(account.state)).not.toContain(stored.secrets!.grant!.token.token);
  await account.signOut();
  expect(stored.secrets).toBeNull();
  expect(account.state.status).toBe('no-key');
});

test('the loopback flow takes one redirect, and only with its own token', async () => {
  const { account } = await setUp({ keepHttpCallbacks: true });
  const redirect = (await approve(await account.beginSignIn('loopback'))).redirect!;
  expect(new URL(redirect).hostname).toBe('127.0.0.1');
  expect((await fetch(redirect.replace('oauth_token=', 'oauth_token=1'))).status).toBe(400);
  expect(account.state.status).toBe('signed-out');
  expect((await fetch(redirect)).status).toBe(200);
  expect(await account.signInEnded()).toBe(true);
  await expect(fetch(redirect)).rejects.toThrow();
});

test('a callback turned into https is noticed, and its address works in the code box', async () => {
  const { account } = await setUp();
  const redirect = (await approve(await account.beginSignIn('loopback'))).redirect!;
  expect(redirect).toMatch(/^https:/);
  connect({ host: '127.0.0.1', port: Number(new URL(redirect).port) }).on('error', () => {});
  await vi.waitFor(() => expect(account.state.signIn?.guidance).toMatch(/address bar/), 20_000);
  await account.finishSignIn(redirect);
  expect(account.state.status).toBe('signed-in');
});

test('the loopback listener closes at its time limit', async () => {
  const { account, clock } = await setUp({ keepHttpCallbacks: true });
  const redirect = (await approve(await account.beginSignIn('loopback'))).redirect!;
  await clock.advance(LOOPBACK_TIME_LIMIT);
  expect(account.state.signIn?.guidance).toMatch(/stopped listening/);
  await expect(fetch(redirect)).rejects.toThrow();
});

test.each(['token_rejected', 'code-98'] as const)(
  'a token refused with %s counts as revoked',
  async (badToken) => {
    const { demo, account } = await setUp({ badToken });
    await account.finishSignIn((await approve(await account.beginSignIn('code'))).code);
    demo.flickr.revokeTokens();
    await expect(account.identify()).rejects.toThrow(/Sign in again/);
    expect(account.state.status).toBe('revoked');
  },
);

test('the code box forgives spacing, and refuses the address of another attempt', () => {
  expect(readVerifier(' 123 – 456 – 789\n', 't')).toBe('123-456-789');
  expect(() => readVerifier('https://127.0.0.1:1/?oauth_token=other&oauth_verifier=ab', 't')).toThrow(
    /earlier sign-in/,
  );
});

test('stored accounts can be switched between, and the secret goes with the last', async () => {
  const { demo, account, stored } = await setUp();
  const grant = (nsid: string) => ({ token: { token: nsid, secret: 's' }, member: { nsid, name: nsid } });
  stored.secrets = {
    apiKey: { key: demo.key, secret: demo.secret },
    grant: grant('a'),
    others: [grant('b')],
  };
  await account.load();
  await account.switchTo('b');
  expect(stored.secrets).toMatchObject({ grant: grant('b'), others: [grant('a')] });
  await account.signOut();
  expect(account.state).toMatchObject({ status: 'signed-out', others: [{ nsid: 'a' }] });
  await account.switchTo('a');
  await account.signOut();
  expect(stored.secrets).toBeNull();
});
