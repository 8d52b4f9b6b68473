import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commandLine, SIGNED_OUT } from '../../support/command';
import { approve, demoEnv } from '../../support/demo';
import { CAN_ISOLATE_KEYRING, startKeyring } from '../../support/keyring';
import { describeWithShared, sharedPath } from '../../support/shared-data';

type CommandLine = Awaited<ReturnType<typeof commandLine>>;

async function logIn({ start }: CommandLine, env: Record<string, string>, ...flags: string[]) {
  const { child, output, ended } = start(['login', ...flags], env);
  await vi.waitFor(() => expect(output.stdout).toMatch(/^http.*\n/), 30_000);
  child.stdin.end(`${(await approve(output.stdout.trim())).code}\n`);
  return ended;
}

test.runIf(CAN_ISOLATE_KEYRING)(
  'login keeps the secrets in the keychain and in no file, and logout removes them',
  async () => {
    const cli = await commandLine();
    const keyring = await startKeyring();
    onTestFinished(() => keyring.stop());
    expect(await logIn(cli, { ...keyring.env, ...SIGNED_OUT })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Signed in as Demo account'),
    });

    const keychainOnly = { ...keyring.env, ...SIGNED_OUT, PROOFSHEET_API_KEY: '', PROOFSHEET_API_SECRET: '' };
    const upload = ['upload', await cli.photo('a.jpg')];
    expect((await cli.run(upload, keychainOnly)).status).toBe(0);
    const entries = await readdir(cli.home, { recursive: true, withFileTypes: true });
    const stored = await Promise.all(
      entries
        .filter((entry) => entry.isFile())
        .map((entry) => readFile(join(entry.parentPath, entry.name), 'utf8')),
    );
    expect(stored.join()).toContain('a.jpg');
    expect(stored.join()).not.toContain(cli.demo.secret);
    expect(stored.join()).not.toMatch(/\d{17}-[0-9a-f]{16}/);

    expect((await cli.run(['logout'], keychainOnly)).status).toBe(0);
    expect(await cli.run(upload, keychainOnly)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('proofsheet login'),
    });
  },
);

test.runIf(CAN_ISOLATE_KEYRING)(
  'with no keychain, login says why, and can print a token for the variables',
  async () => {
    const cli = await commandLine();
    expect(await cli.run(['login'], SIGNED_OUT)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/keychain is not available.*--print-token/),
    });
    const { stdout } = await logIn(cli, SIGNED_OUT, '--print-token');
    const printed = Object.fromEntries(
      [...stdout.matchAll(/^(PROOFSHEET_\w+)=(.+)$/gm)].map(([, name, value]) => [name, value]),
    );
    expect((await cli.run(['upload', await cli.photo('a.jpg')], { ...SIGNED_OUT, ...printed })).status).toBe(
      0,
    );
  },
);

test('demo serves a Flickr that the other commands can use', async () => {
  const { start, run, photo, flickr } = await commandLine();
  const served = start(['demo']);
  await vi.waitFor(() => expect(served.output.stdout).toContain('\n'), 30_000);
  const access = JSON.parse(served.output.stdout.split('\n')[0]!);
  expect(Object.keys(access)).toEqual(['url', 'key', 'secret', 'token', 'tokenSecret']);
  expect((await run(['upload', await photo('a.jpg')], demoEnv(access))).stdout).toContain(
    `1 of 1 verified: ${access.url}`,
  );
  expect(flickr.calls()).toEqual([]);
});

test('inspect gives what it reads from each file, or why it cannot', async () => {
  const { folder, photo, run } = await commandLine();
  await photo('shoot/a.jpg', {
    taken: '2024-03-31 02:30:00',
    gps: { lat: -33.86, lon: 151.21 },
    title: '豆娘',
    orientation: 6,
  });
  await writeFile(join(folder, 'empty.jpg'), '');
  const { status, json } = await run(['inspect', 'shoot', 'empty.jpg', '--json'], { TZ: 'Europe/Paris' });
  expect(status).toBe(1);
  expect(json()).toEqual([
    {
      file: join('shoot', 'a.jpg'),
      format: 'JPEG',
      width: 600,
      height: 400,
      taken: '2024-03-31 02:30:00',
      offset: null,
      lat: -33.86,
      lon: 151.21,
      title: '豆娘',
      description: null,
      keywords: [],
      rating: null,
      sidecar: null,
    },
    { file: 'empty.jpg', error: expect.stringMatching(/empty/i) },
  ]);
});

describeWithShared('corpus', 'inspect on real photos', () => {
  test('gives one entry for each', async () => {
    const expected = JSON.parse(await readFile(sharedPath('corpus/expected.json'), 'utf8'));
    const { status, json } = await (
      await commandLine()
    ).run(['inspect', sharedPath('corpus/photos'), '--json']);
    const brief = (rows: any[], path: (file: string) => string) =>
      rows.map(({ file, taken, lat, title }) => [path(file), taken, lat, title]).sort();
    expect(brief(json(), (file) => file)).toEqual(brief(expected, (file) => sharedPath(`corpus/${file}`)));
    expect(status).toBe(0);
  });
});
