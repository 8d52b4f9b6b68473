import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { electronEnv, findElectron } from '../../scripts/electron/runtime.js';
import { sandboxFlags } from '../../scripts/electron/sandbox.js';
import { projectPath, ROOT } from '../../scripts/lib/project.js';
import { demoEnv } from '../support/demo';
import { NO_KEYRING_ENV } from '../support/keyring';
import { makePhoto } from '../support/photos';
import { launchApp } from './support/launch';
import { enter, expectOrder, field, select, test, tile, uploadButton } from './support/window';

const MARKUP = '<img src=x onerror="window.ran=1">';

test('the page is confined, and text stays text', async ({ studio }) => {
  const { demo, home } = studio;
  const { app, page, openedUrls } = await studio.open(['a']);
  const address = page.url();

  await test.step('it has no Node, and runs no script or request of its own', async () => {
    const preferences = await app.evaluate(({ BrowserWindow }) =>
      (BrowserWindow.getAllWindows()[0]!.webContents as any).getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      webviewTag: false,
    });
    demo.flickr.log.clear();
    const seen = await page.evaluate(async (url) => {
      document.body.append(
        Object.assign(document.createElement('script'), { textContent: 'window.ran = 1' }),
      );
      const fetched = await fetch(`${url}/services/rest/?method=flickr.test.echo`, { mode: 'no-cors' }).then(
        Boolean,
        () => false,
      );
      return {
        node: 'require' in window || 'process' in window,
        ran: 'ran' in window,
        fetched,
        bridge: Object.keys((window as any).proofsheet).sort(),
      };
    }, demo.url);
    expect(seen).toEqual({
      node: false,
      ran: false,
      fetched: false,
      bridge: ['importDropped', 'on', 'platform', 'request'],
    });
    expect(demo.flickr.calls().map(({ method }) => method)).not.toContain('flickr.test.echo');
  });

  await test.step('permissions are denied', async () => {
    expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
    expect(
      await page.evaluate(async () => (await navigator.permissions.query({ name: 'geolocation' })).state),
    ).toBe('denied');
  });

  await test.step('the protocol serves library items and nothing else', async () => {
    const statusOf = (url: string) =>
      app.evaluate(async ({ net }, target) => (await net.fetch(target)).status, url);
    expect(await statusOf('proofsheet://photo/1/tile/x')).toBe(200);
    for (const path of [
      'photo/99/tile/x',
      'photo/1/video/x',
      `photo/${encodeURIComponent(join(studio.shoot, 'a.jpg'))}/tile/x`,
      'app/assets/..%2F..%2Fmain%2Findex.js',
      'app/../main/index.js',
      'explore/1/tile',
    ]) {
      expect(await statusOf(`proofsheet://${path}`), path).toBe(404);
    }
  });

  await test.step('requests are checked, and only our own page may make them', async () => {
    const ask = (name: string, args: unknown) =>
      page.evaluate(([name, args]) => (window as any).proofsheet.request(name, args), [name, args]);
    expect(await ask('photos.edit', { ids: [1], edit: { privacy: 'everyone' } })).toMatchObject({
      ok: false,
    });
    expect(await ask('constructor', {})).toMatchObject({ ok: false });
    expect(await ask('app.openLink', { link: { to: 'file:///' } })).toMatchObject({ ok: false });
    const fromAnotherWindow = await app.evaluate(
      async ({ BrowserWindow }, preload) => {
        const other = new BrowserWindow({ show: false, webPreferences: { preload } });
        await other.loadURL('data:text/html,');
        return other.webContents
          .executeJavaScript('proofsheet.request("app.start", {})')
          .finally(() => other.destroy());
      },
      projectPath('out', 'preload', 'index.cjs'),
    );
    expect(fromAnotherWindow).toEqual({ ok: false, message: expect.stringContaining('own page') });
  });

  await test.step('markup in a title, tag, album or answer stays text', async () => {
    await select(page, 'a');
    await enter(page, 'Title', MARKUP);
    await enter(page, 'Add tags', '<b>bold</b>');
    await enter(page, 'Add to album', MARKUP);
    demo.flickr.faults.add({ target: 'upload', effect: { kind: 'error', code: 77, message: MARKUP } });
    await uploadButton(page).click();
    await expect(page.getByRole('region', { name: 'Receipt' })).toContainText(`Flickr refused: ${MARKUP}`);
    await expect(tile(page, MARKUP)).toBeVisible();
    await expect(page.locator('img[src="x"], b')).toHaveCount(0);
  });

  await test.step('diagnostics tell of the failure, and hold no secret', async () => {
    await page.evaluate(() => (window as any).proofsheet.request('app.copyDiagnostics', {}));
    const copied = await app.evaluate(({ clipboard }) => clipboard.readText());
    expect(copied).toMatch(/^Proofsheet [^]*upload:1: Flickr refused/);
    for (const secret of [demo.key, demo.secret, demo.token, demo.tokenSecret])
      expect(copied).not.toContain(secret);
  });

  await test.step('data files are private to the user', async () => {
    if (process.platform === 'win32') return;
    const ours = (await readdir(home, { recursive: true })).filter(
      (name) => !name.startsWith('chromium') && !name.endsWith('.partial'),
    );
    for (const name of ['', ...ours]) expect((await stat(join(home, name))).mode & 0o077, name).toBe(0);
  });

  await test.step('it opens no window and goes nowhere', async () => {
    const prevented = app.evaluate(
      ({ BrowserWindow }) =>
        new Promise((resolve) =>
          BrowserWindow.getAllWindows()[0]!.webContents.once('will-frame-navigate', (event) =>
            resolve(event.defaultPrevented),
          ),
        ),
    );
    expect(await page.evaluate((url) => window.open(url), demo.url)).toBeNull();
    await page.evaluate((url) => void (location.href = url), demo.url);
    expect(await prevented).toBe(true);
    expect(
      await app.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows().map(({ webContents }) => webContents.getURL()),
      ),
    ).toEqual([address]);
    expect(await openedUrls()).toEqual([]);
  });
});

test('a second launch hands over its files, a crashed page comes back, and the window is remembered', async ({
  studio,
}) => {
  const { app, page, kill } = await studio.open(['a']);
  const env = { ...electronEnv(), ...NO_KEYRING_ENV, ...demoEnv(studio.demo), PROOFSHEET_HOME: studio.home };
  const second = spawn(
    findElectron(),
    [ROOT, ...sandboxFlags(), await makePhoto(join(studio.shoot, '--b c.jpg'))],
    { env, stdio: 'ignore' },
  );
  expect(await once(second, 'exit')).toEqual([0, null]);
  await expectOrder(page, ['a', '--b c']);

  await select(page, 'a');
  await field(page, 'Title').fill('Typed before the crash');
  await studio.saved('Typed before the crash');
  await app.evaluate(({ BrowserWindow }) => {
    const window = BrowserWindow.getAllWindows()[0]!;
    window.setBounds({ x: 40, y: 30, width: 1111, height: 777 });
    const reloaded = new Promise<void>((resolve) =>
      window.webContents.once('did-finish-load', () => resolve()),
    );
    process.kill(window.webContents.getOSProcessId(), 'SIGKILL');
    return reloaded;
  });
  // Playwright cannot follow a page through a crash, so the new one is read from the main process.
  const titles = () =>
    app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0]!.webContents.executeJavaScript(
        '[...document.querySelectorAll("[role=option]")].map((tile) => tile.ariaLabel)',
      ),
    );
  await expect.poll(titles).toEqual(['Typed before the crash', '--b c']);

  await studio.saved('"width":1111');
  await kill();
  const again = await launchApp({ home: studio.home, env: demoEnv(studio.demo) });
  const size = await again.app
    .evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.getBounds())
    .finally(again.kill);
  expect(size).toMatchObject({ width: 1111, height: 777 });
});
