import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { provideDisplay } from '../../../scripts/lib/display.js';
import { dropFiles, launchApp, type LaunchOptions } from '../../e2e/support/launch';
import { writeProbeApp } from './probe-app';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'proofsheet-harness-')));
const PATIENTLY = { timeout: 15_000 };

beforeAll(provideDisplay);
afterEach(() => void vi.unstubAllEnvs());
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

async function launchProbe(name: string, options?: Partial<LaunchOptions>) {
  const appFolder = writeProbeApp(join(scratch, name), name);
  const launched = await launchApp({ home: join(appFolder, 'home'), appFolder, ...options });
  onTestFinished(launched.kill);
  return { ...launched, appFolder };
}

test('two apps run at once on one runtime, each from its own folder', async () => {
  const apps = { first: await launchProbe('first'), second: await launchProbe('second') };
  for (const [name, { app, page, appFolder }] of Object.entries(apps)) {
    expect(await page.title()).toBe(name);
    const identity = await app.evaluate(({ app }) => [app.getName(), app.getVersion(), app.getAppPath()]);
    expect(identity).toEqual([name, '1.2.3', appFolder]);
  }
});

test("the app sees the test's arguments and variables, and none of the developer's", async () => {
  vi.stubEnv('PROOFSHEET_TOKEN', 'a real token');
  vi.stubEnv('https_proxy', 'http://127.0.0.1:1');
  vi.stubEnv('ELECTRON_RUN_AS_NODE', '1');
  const photo = join(scratch, 'a photo.jpg');
  const { app, appFolder } = await launchProbe('clean', {
    args: [photo],
    env: { PROOFSHEET_API_KEY: 'key' },
  });

  const { argv, env } = await app.evaluate(() => ({ argv: process.argv, env: { ...process.env } }));
  expect(argv.slice(1).filter((arg) => !arg.startsWith('-'))).toEqual([appFolder, photo]);
  expect(
    Object.keys(env)
      .filter((name) => /^PROOFSHEET_|_proxy$/i.test(name))
      .sort(),
  ).toEqual(['PROOFSHEET_API_KEY', 'PROOFSHEET_HOME']);
  expect(env.DBUS_SESSION_BUS_ADDRESS).toBe('disabled:');
});

test('from its first moment the app opens no browser and wants no dictionary', async () => {
  const { app, openedUrls } = await launchProbe('quiet');
  expect(await openedUrls()).toEqual(['probe://at-start']);
  expect(await app.evaluate(({ session }) => session.defaultSession.isSpellCheckerEnabled())).toBe(false);
});

test('Chromium reaches a loopback server by its address, and resolves no other name', async () => {
  const server = createServer((_request, response) => response.end('hello'));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const { port } = server.address() as AddressInfo;
  const { app } = await launchProbe('offline');
  const get = (host: string) =>
    app.evaluate(
      ({ net }, url) => net.fetch(url).then((answer) => answer.text(), String),
      `http://${host}:${port}`,
    );

  expect(await get('127.0.0.1')).toBe('hello');
  // Chromium would itself answer this name with the loopback address.
  expect(await get('other.localhost')).toContain('ERR_NAME_NOT_RESOLVED');
});

test('a drop delivers real paths of files and folders at the given point', async () => {
  const { page, appFolder } = await launchProbe('drop');
  const paths = [join(appFolder, 'main.js'), scratch];
  await dropFiles(page, paths, { x: 30, y: 40 });
  await expect.poll(() => page.textContent('body'), PATIENTLY).toBe(JSON.stringify({ paths, x: 30, y: 40 }));
});

test.runIf(process.platform === 'linux')('kill leaves no process of the app running', async () => {
  const { app, kill } = await launchProbe('killed');
  const pids = await app.evaluate(({ app }) => app.getAppMetrics().map(({ pid }) => pid));
  const isRunning = (pid: number) => {
    try {
      return !/^State:\s+Z/m.test(readFileSync(`/proc/${pid}/status`, 'utf8'));
    } catch {
      return false;
    }
  };
  expect(pids.filter(isRunning).length).toBeGreaterThan(1);
  await kill();
  await expect.poll(() => pids.filter(isRunning), PATIENTLY).toEqual([]);
});
