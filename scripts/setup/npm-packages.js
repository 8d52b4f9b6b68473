import { existsSync } from 'node:fs';
import { AS_PROGRESS, runNpm } from '../lib/processes.js';
import { projectPath, readJson } from '../lib/project.js';
import { say, SetupError } from '../lib/script.js';

/** @typedef {{ packages: Record<string, { version?: string, optional?: boolean }> }} LockFile */

// npm writes this last, so it also tells a finished install from an interrupted one.
const INSTALL_RECORD = projectPath('node_modules', '.package-lock.json');

/**
 * Compares versions, not file dates or hashes: `npm install <package>` changes both files in step.
 * @param {LockFile} lock
 * @param {LockFile} installed
 */
export function satisfiesLock(lock, installed) {
  return Object.entries(lock.packages).every(([path, wanted]) => {
    const found = installed.packages[path];
    // The empty path is the project itself; optional packages are mostly other platforms' binaries.
    return found ? found.version === wanted.version : path === '' || Boolean(wanted.optional);
  });
}

export async function ensureNpmPackages() {
  const installedBefore = existsSync(INSTALL_RECORD);
  if (
    installedBefore &&
    satisfiesLock(readJson(projectPath('package-lock.json')), readJson(INSTALL_RECORD))
  ) {
    return;
  }
  say('Installing the npm packages...');
  // `npm ci` starts by deleting everything, the downloaded Electron included.
  const command = installedBefore ? ['install', '--no-save'] : ['ci'];
  // "error" hides warnings that Electron's installer asks for Node 22, though it runs on 20.19.
  const flags = ['--include=dev', '--include=optional', '--no-audit', '--no-fund', '--loglevel=error'];
  // The npm that runs this script hands its own settings down, and would run `prepare` a second time.
  const overrides = ['--global=false', '--dry-run=false', '--ignore-scripts'];
  if ((await runNpm([...command, ...flags, ...overrides], AS_PROGRESS)) !== 0) {
    throw new SetupError('npm could not install the packages. Its reason is above.');
  }
}
