import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { outputOf } from '../lib/processes.js';
import { projectPath, readJson } from '../lib/project.js';
import { SetupError } from '../lib/script.js';
import { doMainJob, withUserAndDemo } from './main-job.js';
import { eventually, step } from './steps.js';
import { openWindow, tile } from './window.js';

const APP = '/opt/Proofsheet';
const DESKTOP_ENTRY = '/usr/share/applications/proofsheet.desktop';

const apt = (...args) =>
  execFileSync('apt-get', ['--yes', '-o', 'DPkg::Lock::Timeout=300', ...args], { stdio: 'pipe' });

/** Tests the package that `npm run dist` left in dist/. */
export async function testDeb() {
  const name =
    existsSync(projectPath('dist')) && readdirSync(projectPath('dist')).find((file) => file.endsWith('.deb'));
  if (!name) throw new SetupError('There is no .deb in dist/. Run "npm run dist" first.');
  if (outputOf('dpkg', ['--status', 'proofsheet'])) {
    throw new SetupError(
      'Proofsheet is installed here, and this test would remove it. Remove it yourself first.',
    );
  }
  await step(`apt installs ${name}`, () =>
    apt('install', '--no-install-recommends', projectPath('dist', name)),
  );
  try {
    await step('the fuses are set', checkFuses);
    await step('every shipped package loads, and nothing needless is shipped', checkContents);
    await withUserAndDemo(useInstalledApp);
  } finally {
    apt('purge', 'proofsheet');
  }
  await step('removal leaves nothing behind', () =>
    assert.deepEqual([APP, DESKTOP_ENTRY].filter(existsSync), []),
  );
}

/** @type {Parameters<typeof withUserAndDemo>[0]} */
async function useInstalledApp(user, demo) {
  const first = await doMainJob(user, demo, 'proofsheet', projectPath('test-results', 'installed-deb.png'));
  await first.stop();

  const second = await step('after a restart, the keyring still has the sign-in', async () => {
    // As on a system that denies users namespaces, where only the setuid helper can make the sandbox.
    const window = await openWindow(user, 'proofsheet', ['--disable-namespace-sandbox']);
    await window.page.getByText('Demo account').waitFor();
    return window;
  });
  await step('the setuid helper sandboxes the page', () => checkSandbox(second.pid));
  await step('"Open with" hands a photo to the running window', async () => {
    user.run('desktop-file-validate', [DESKTOP_ENTRY]);
    assert.match(user.run('gio', ['mime', 'image/jpeg']), /proofsheet\.desktop/);
    user.run('gio', ['launch', DESKTOP_ENTRY, join(user.home, 'photos', 'Issue 263 dotnet.heic')]);
    await tile(second.page, 'Issue 263 dotnet').waitFor();
  });
  await second.stop();

  await step('the built-in demo starts', async () => {
    user.env.PROOFSHEET_HOME = join(user.home, 'another');
    // With no keyring the first-run screen is sure to show.
    user.env.DBUS_SESSION_BUS_ADDRESS = 'disabled:';
    const { page } = await openWindow(user, 'proofsheet');
    await page.getByRole('button', { name: 'Try the demo' }).click();
    await page.getByRole('button', { name: 'Leave the demo' }).waitFor();
  });
}

async function checkFuses() {
  const { getCurrentFuseWire, FuseV1Options } = await import('@electron/fuses');
  const wire = await getCurrentFuseWire(join(APP, 'proofsheet'));
  const wanted = {
    RunAsNode: '0',
    EnableNodeOptionsEnvironmentVariable: '0',
    EnableNodeCliInspectArguments: '0',
    GrantFileProtocolExtraPrivileges: '0',
    OnlyLoadAppFromAsar: '1',
    EnableCookieEncryption: '1',
  };
  for (const [fuse, state] of Object.entries(wanted)) {
    assert.equal(String.fromCharCode(wire[FuseV1Options[fuse]]), state, fuse);
  }
}

/** The packages are trimmed by pattern, and the main job never loads some of them, such as the proxy agents. */
async function checkContents() {
  const { extractAll } = await import('@electron/asar');
  const folder = mkdtempSync(join(tmpdir(), 'proofsheet-asar-'));
  try {
    extractAll(join(APP, 'resources', 'app.asar'), folder);
    const imports = readdirSync(join(folder, 'out', 'main')).flatMap((chunk) =>
      [
        ...readFileSync(join(folder, 'out', 'main', chunk), 'utf8').matchAll(/(?:from |import\()"([^".]+)"/g),
      ].map(([, name]) => name),
    );
    const { dependencies } = readJson(projectPath('package.json'));
    const packages = [...new Set(imports)].filter((name) =>
      Object.keys(dependencies).some((known) => `${name}/`.startsWith(`${known}/`)),
    );
    assert.ok(packages.includes('sharp'), 'the imports were found');
    const script = packages.map((name) => `import '${name}';`).join('');
    execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: folder });

    const files = readdirSync(folder, { recursive: true }).filter((file) =>
      statSync(join(folder, file)).isFile(),
    );
    assert.deepEqual(
      files.filter((file) =>
        /\.(map|ts|svelte|jpe?g|heic)$|(^|\/)tests?\/|sharp-linux|main\/cli\.js$/.test(file),
      ),
      [],
    );
    assert.equal(files.filter((file) => file.endsWith('.node')).length, 1, 'keytar is the only addon');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  const notices = readFileSync(
    join(APP, 'resources', 'app.asar.unpacked', 'out', 'THIRD-PARTY-NOTICES.txt'),
    'utf8',
  );
  for (const bundled of ['svelte', 'leaflet', 'libheif-js'])
    assert.match(notices, new RegExp(`^${bundled} \\d`, 'm'));
}

/** @param {number} session the app's first process, which leads it */
async function checkSandbox(session) {
  const read = (pid, file) => readFileSync(`/proc/${pid}/${file}`, 'utf8');
  const descendants = (pid) =>
    readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => read(pid, `task/${task}/children`).split(' ').filter(Boolean))
      .flatMap((child) => [child, ...descendants(child)]);
  await eventually(() => {
    const all = descendants(session);
    const helper = all.find((pid) => read(pid, 'cmdline').startsWith(join(APP, 'chrome-sandbox')));
    assert.ok(helper, 'the helper runs');
    const renderer = descendants(helper).find((pid) => read(pid, 'cmdline').includes('--type=renderer'));
    assert.ok(renderer, 'the page runs under it');
    assert.match(read(renderer, 'status'), /^NSpid:\s+\d+\s+\d+[^]*^Seccomp:\s+2/m);
  });
}
