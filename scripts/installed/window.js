import { eventually } from './steps.js';

const FLAGS = [
  // The packaged app has no inspector for its main process, so only the page can be driven.
  '--remote-debugging-port=0',
  '--disable-background-networking',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--disable-dev-shm-usage',
];

/**
 * @param {import('./user.js').TestUser} user
 * @param {string} command
 * @param {string[]} [args]
 */
export async function openWindow(user, command, args = []) {
  const { chromium } = await import('@playwright/test');
  const app = user.start(command, [...FLAGS, ...args]);
  const endpoint = await eventually(() => {
    const [address] = /ws:\/\/127\.0\.0\.1:\S+(?=\s)/.exec(app.output()) ?? [];
    if (!address) throw new Error(`The app did not start.\n${app.output()}`);
    return address;
  });
  const [context] = (await chromium.connectOverCDP(endpoint)).contexts();
  context.setDefaultTimeout(90_000);
  return { ...app, page: context.pages()[0] ?? (await context.waitForEvent('page')) };
}

/**
 * @param {import('@playwright/test').Page} page
 * @param {string[]} files
 */
export async function dropFiles(page, files) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: 500, y: 400, data });
  }
}

/**
 * @param {import('@playwright/test').Page} page
 * @param {string} title
 */
export const tile = (page, title) =>
  page.getByRole('listbox', { name: 'Photos' }).getByRole('option', { name: title, exact: true });
