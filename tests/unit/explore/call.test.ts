import { expect, test } from 'vitest';
import { commandLine, SIGNED_OUT } from '../../support/command';

test('call signs when signed in, and prints the answer', async () => {
  const { run, flickr, stream } = await commandLine();
  const photo = flickr.addPhoto();
  const { status, json } = await run(['call', 'flickr.photos.setMeta', `photo_id=${photo}`, 'title=a=b é']);
  expect([status, json().stat, stream()]).toEqual([0, 'ok', ['a=b é']]);
});

test('call uses the key alone otherwise, and a refusal is status 1', async () => {
  const { run, demo } = await commandLine();
  const [echo, login, frob, badlySigned] = await Promise.all([
    run(['call', 'test.echo', 'word=hello', '--xml'], SIGNED_OUT),
    run(['call', 'test.login', '--json'], SIGNED_OUT),
    run(['call', 'auth.getFrob']),
    run(['call', 'test.login'], { PROOFSHEET_TOKEN_SECRET: 'wrong' }),
  ]);
  expect([echo.status, echo.stdout]).toEqual([0, expect.stringContaining('<word>hello</word>')]);
  expect([login.status, login.json()]).toMatchObject([1, { stat: 'fail', code: 99 }]);
  expect([frob.status, frob.json().frob._content]).toEqual([0, expect.stringMatching(/^\d+-/)]);
  expect(badlySigned).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('signature') });
  expect(echo.stdout + badlySigned.stderr).not.toContain(demo.key);
});

test('wrong usage is status 2, and sends nothing', async () => {
  const { run, flickr } = await commandLine();
  const wrong = [[], ['not a method'], ['test.echo', 'loose'], ['test.echo', 'oauth_token=x']];
  const ended = await Promise.all(wrong.map((args) => run(['call', ...args])));
  expect(ended.map(({ status }) => status)).toEqual([2, 2, 2, 2]);
  expect(flickr.calls()).toEqual([]);
});
