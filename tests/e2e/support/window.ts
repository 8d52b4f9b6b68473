import { mkdir, mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { startDemo, type RunningDemo } from '../../../src/main/demo';
import { approve, demoEnv } from '../../support/demo';
import { makePhoto } from '../../support/photos';
import { dropFiles, launchApp, type LaunchedApp } from './launch';

export const grid = (page: Page) => page.getByRole('listbox', { name: 'Photos' });
export const tiles = (page: Page) => grid(page).getByRole('option');
export const tile = (page: Page, title: string) =>
  grid(page).getByRole('option', { name: title, exact: true });
export const inspector = (page: Page) => page.getByRole('complementary', { name: 'Inspector' });
export const field = (page: Page, name: string) => inspector(page).getByLabel(name, { exact: true });
export const uploadButton = (page: Page) => page.getByRole('button', { name: /^Upload/ });

type Name = string | RegExp;
export const button = (within: Page | Locator, name: Name) =>
  within.getByRole('button', { name, exact: true });
export const press = (within: Page | Locator, name: Name) => button(within, name).click();
export const link = (page: Page, name: string) => page.getByRole('navigation').getByRole('link', { name });
export const dialog = (page: Page) => page.getByRole('dialog');
export const largeView = (page: Page) => page.getByRole('dialog', { name: 'Large view' });
export const receipt = (page: Page) => page.getByRole('region', { name: 'Receipt' });

export async function pressKeys(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

/** Clicks the item of the native menu that has this label. */
export async function chooseFromMenuBar({ app }: LaunchedApp, label: string): Promise<void> {
  await app.evaluate(({ Menu }, wanted) => {
    const items = Menu.getApplicationMenu()!.items.flatMap(({ submenu }) => submenu?.items ?? []);
    items.find((item) => item.label === wanted)!.click();
  }, label);
}

/** Agrees on the authorisation page that the app has just opened. */
export async function agreeInBrowser({ page, openedUrls }: LaunchedApp) {
  await expect(page.getByLabel('Code', { exact: true })).toBeVisible();
  return approve((await openedUrls()).at(-1)!);
}

export async function finishSignIn(app: LaunchedApp): Promise<void> {
  await app.page.getByLabel('Code', { exact: true }).fill((await agreeInBrowser(app)).code);
  await press(app.page, 'Finish signing in');
}

const namesOf = (options: Locator) => options.evaluateAll((all) => all.map((option) => option.ariaLabel));

export async function expectOrder(page: Page, titles: string[]): Promise<void> {
  await expect.poll(() => namesOf(tiles(page))).toEqual(titles);
}

export async function expectSelected(page: Page, titles: string[]): Promise<void> {
  await expect.poll(() => namesOf(grid(page).getByRole('option', { selected: true }))).toEqual(titles);
}

export async function select(page: Page, ...titles: string[]): Promise<void> {
  for (const [index, title] of titles.entries()) {
    await tile(page, title).click({ modifiers: index > 0 ? ['ControlOrMeta'] : [] });
  }
  await expect(inspector(page).getByRole('heading')).toHaveText(
    new RegExp(`^${titles.length} photos? selected`),
  );
}

/** Types into a field of the inspector and presses Enter. */
export async function enter(page: Page, name: string, text: string): Promise<void> {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

/** Presses on a photo and carries it to a point `across` the target, without letting go. */
export async function carry(page: Page, title: string, target: Locator, across = 0.5): Promise<void> {
  await tile(page, title).hover();
  await page.mouse.down();
  const box = (await target.boundingBox())!;
  await page.mouse.move(box.x + box.width * across, box.y + box.height / 2, { steps: 4 });
}

export async function dragOnto(page: Page, title: string, target: Locator, across = 0.5): Promise<void> {
  await carry(page, title, target, across);
  await page.mouse.up();
}

/** Ranks a photo, and the selection if it is in it, just before another. */
export const dragBefore = (page: Page, title: string, other: string) =>
  dragOnto(page, title, tile(page, other), 0.2);

export async function resizeWindow({ app, page }: LaunchedApp, width: number, height: number): Promise<void> {
  await app.evaluate(
    ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0]!.setContentSize(size.width, size.height),
    { width, height },
  );
  await expect.poll(() => page.evaluate(() => innerWidth)).toBe(width);
}

export interface Studio {
  demo: RunningDemo;
  /** The folder that `open` drops. */
  shoot: string;
  home: string;
  /** Starts the app, signed in to the demo server unless `env` is given. Called again, it starts on the same data. */
  launch(options?: { env?: Record<string, string>; args?: string[] }): Promise<LaunchedApp>;
  /** Waits until some file in the data folder holds the text. */
  saved(text: string): Promise<void>;
  /** Starts the app and drops a photo for each title, with the shape that `aspectOf` gives. */
  open(titles: string[], aspectOf?: (index: number) => number): Promise<LaunchedApp>;
}

/** Gives a test its own data folder and demo server, and fails it if the page throws. */
export const test = base.extend<{ studio: Studio }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  studio: async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), 'proofsheet-window-'));
    const home = join(folder, 'home');
    const shoot = join(folder, 'shoot');
    await mkdir(shoot);
    const demo = await startDemo();
    const launches: LaunchedApp[] = [];
    const pageErrors: Error[] = [];

    const launch: Studio['launch'] = async (options) => {
      const launched = await launchApp({ home, env: demoEnv(demo), ...options });
      launches.push(launched);
      launched.page.on('pageerror', (error) => pageErrors.push(error));
      if (!options?.env) await expect(grid(launched.page)).toBeVisible();
      await resizeWindow(launched, 1200, 720);
      return launched;
    };
    const open: Studio['open'] = async (titles, aspectOf = () => 1.5) => {
      for (const [index, title] of titles.entries()) {
        await makePhoto(join(shoot, `${title}.jpg`), {
          width: Math.round(120 * aspectOf(index)),
          height: 120,
        });
      }
      const launched = await launch();
      await dropFiles(launched.page, [shoot]);
      await expect(uploadButton(launched.page)).toHaveText(new RegExp(`Upload ${titles.length} photo`));
      await expect(tiles(launched.page).first()).toHaveAttribute('aria-setsize', String(titles.length));
      return launched;
    };

    const saved: Studio['saved'] = async (text) => {
      const contents = async () => {
        const names = (await readdir(home, { recursive: true })).filter((name) => name.endsWith('.json'));
        return (await Promise.all(names.map((name) => readFile(join(home, name), 'utf8')))).join();
      };
      await expect(async () => expect(await contents()).toContain(text)).toPass({ timeout: 15_000 });
    };

    await use({ demo, shoot, home, launch, open, saved });
    for (const launched of launches) await launched.kill();
    await demo.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    expect(pageErrors).toEqual([]);
  },
});
