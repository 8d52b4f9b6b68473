import { spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { _electron, type ElectronApplication, type Page } from '@playwright/test';
import { electronEnv, findElectron } from '../../../scripts/electron/runtime.js';
import { sandboxAdvice, sandboxFlags } from '../../../scripts/electron/sandbox.js';
import { projectPath, ROOT } from '../../../scripts/lib/project.js';
import { NO_KEYRING_ENV } from '../../support/keyring';

export interface LaunchOptions {
  /** The data folder. Launch again with the same one to restart the app. */
  home: string;
  env?: Record<string, string>;
  /** Flags, and absolute paths to import. */
  args?: string[];
  /** Another app to run in place of this checkout's build. */
  appFolder?: string;
}

export interface LaunchedApp {
  app: ElectronApplication;
  page: Page;
  /** The addresses that the app has asked a browser to open, oldest first. */
  openedUrls(): Promise<string[]>;
  /** Ends every process of the app at once, as a power cut would. Harmless if it has already gone. */
  kill(): Promise<void>;
}

const NOT_INHERITED = /^(PROOFSHEET_.*|.*_PROXY|ELECTRON_RENDERER_URL)$/i;

const TEST_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  // Whatever else Chromium thinks of fetching, it can reach only this machine.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  // Chromium's own cookie key stays out of the keyring. The app's secrets do not pass this way.
  '--password-store=basic',
  // A container's /dev/shm is often too small for a full window.
  '--disable-dev-shm-usage',
  '--disable-backgrounding-occluded-windows',
];

/** Starts the built app in the real Electron, and waits for its window. */
export async function launchApp({
  home,
  env,
  args = [],
  appFolder = ROOT,
}: LaunchOptions): Promise<LaunchedApp> {
  const executablePath = findElectron();
  const inherited = Object.entries(electronEnv()).filter(([name]) => !NOT_INHERITED.test(name));
  const hook = projectPath('scripts', 'electron', 'test-hook.cjs');

  const app = await _electron
    .launch({
      executablePath,
      args: ['--require', hook, appFolder, ...TEST_FLAGS, ...args],
      env: { ...Object.fromEntries(inherited), ...NO_KEYRING_ENV, PROOFSHEET_HOME: home, ...env },
      chromiumSandbox: sandboxFlags().length === 0,
    })
    .catch((cause: unknown) => {
      const advice = sandboxAdvice(executablePath);
      throw advice ? new Error(advice, { cause }) : cause;
    });

  const child = app.process();
  const kill = () => killTree(child);
  try {
    const page = await app.firstWindow();
    await page.waitForLoadState('domcontentloaded');
    const openedUrls = () => app.evaluate((): string[] => (globalThis as any).openedUrls);
    return { app, page, openedUrls, kill };
  } catch (error) {
    await kill();
    throw error;
  }
}

async function killTree(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  const exited = once(child, 'exit');
  if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(child.pid), '/T', '/F']);
  // Playwright starts Electron as the leader of a new process group.
  else process.kill(-child.pid!, 'SIGKILL');
  await exited;
}

/**
 * Drops files or folders as a file manager would, so the page gets Files with real paths behind them.
 * `at` is in the page's CSS pixels, and is the middle of the window unless given.
 */
export async function dropFiles(page: Page, paths: string[], at?: { x: number; y: number }): Promise<void> {
  const point = at ?? (await page.evaluate(() => ({ x: innerWidth / 2, y: innerHeight / 2 })));
  const COPY = 1;
  const data = { items: [], files: paths.map((path) => resolve(path)), dragOperationsMask: COPY };
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, ...point, data });
  }
  await session.detach();
}
