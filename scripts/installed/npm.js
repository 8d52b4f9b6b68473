import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { projectPath, readJson, ROOT } from '../lib/project.js';
import { doMainJob, withUserAndDemo } from './main-job.js';
import { step } from './steps.js';

// Read on loading, before the set-up replaces it with a path in root's cache.
const ELECTRON_CHOICE = process.env.PROOFSHEET_ELECTRON;

/** Tests the last commit, as a tarball packed in a fresh clone and as a git URL. */
export async function testNpmInstalls() {
  await testInstall('tarball', (home) => {
    const clone = join(home, 'clone');
    asRoot(home, 'git', ['clone', '--quiet', ROOT, clone]);
    asRoot(clone, 'npm', ['pack']);
    return join(
      clone,
      readdirSync(clone).find((name) => name.endsWith('.tgz')),
    );
  });
  await testInstall('git', () => `git+${pathToFileURL(ROOT)}`);
}

/** npm runs as root, who has the registry's settings, but without those of the `npm run` around this test. */
function asRoot(cwd, command, args, env) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|INIT_CWD|PROOFSHEET_)/.test(name),
  );
  execFileSync(command, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    stdio: 'pipe',
    timeout: 900_000,
  });
}

/**
 * @param {string} kind
 * @param {(home: string) => string} makeSource gives the argument for `npm install`
 */
function testInstall(kind, makeSource) {
  return withUserAndDemo(async (user, demo) => {
    const folder = join(user.home, 'empty');
    const command = join(folder, 'node_modules', '.bin', 'proofsheet');
    await step(`npm installs from ${kind}`, () => {
      mkdirSync(folder);
      writeFileSync(join(folder, 'package.json'), '{}');
      asRoot(folder, 'npm', ['install', '--no-audit', makeSource(user.home)]);
      const files = readdirSync(join(folder, 'node_modules', 'proofsheet'), { recursive: true });
      assert.deepEqual(
        files.filter((file) => /^(src|tests|bench)\b|\.map$/.test(file)),
        [],
      );
    });

    await step('first use fetches Electron', () => {
      const choice = { XDG_CACHE_HOME: join(user.home, '.cache'), PROOFSHEET_ELECTRON: ELECTRON_CHOICE };
      Object.assign(user.env, choice);
      const runtime = pathToFileURL(join(folder, 'node_modules/proofsheet/scripts/electron/runtime.js'));
      asRoot(
        folder,
        process.execPath,
        ['--input-type=module', '--eval', `await (await import('${runtime}')).ensureElectron()`],
        choice,
      );
      user.takeHome();
    });

    const window = await doMainJob(user, demo, command, projectPath('test-results', `installed-${kind}.png`));
    await window.stop();
    await step("the commands run, with the window's sign-in", () => {
      assert.ok(user.run(command, ['--version']).includes(readJson(projectPath('package.json')).version));
      user.run(command, ['upload', 'photos/Issue 263 dotnet.heic', '--no-location', '--title', 'By command']);
      assert.equal(JSON.parse(user.run(command, ['list', '--json', 'command']))[0].title, 'By command');
    });
  });
}
