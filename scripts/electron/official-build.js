import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AS_PROGRESS, runNpm } from '../lib/processes.js';
import { cacheFolder, projectPath, readJson } from '../lib/project.js';
import { say, SetupError } from '../lib/script.js';

const IN_CHECKOUT = projectPath('node_modules', 'electron', 'package.json');

// An installed Proofsheet has no development packages, and its folder may be read-only.
const prefix = () =>
  existsSync(IN_CHECKOUT) ? projectPath() : join(cacheFolder(), `official-${officialVersion()}`);
const inPackage = (...parts) => join(prefix(), 'node_modules', 'electron', ...parts);
const textOf = (file) => (existsSync(file) ? readFileSync(file, 'utf8').trim() : '');

/** @returns {string} */
export function officialVersion() {
  if (existsSync(IN_CHECKOUT)) return readJson(IN_CHECKOUT).version;
  return readJson(projectPath('package.json')).devDependencies.electron.replace(/^\D/, '');
}

/**
 * Reads the package's own record, because importing it would start a download.
 * @returns {string | undefined} the executable, if it is installed
 */
export function findOfficialBuild() {
  const name = textOf(inPackage('path.txt'));
  if (!name || textOf(inPackage('dist', 'version')).replace(/^v/, '') !== officialVersion()) return undefined;
  return existsSync(inPackage('dist', name)) ? inPackage('dist', name) : undefined;
}

/**
 * Runs Electron's own installer, which checks the download against the checksums in its package.
 * @returns {Promise<string>} the executable
 */
export async function installOfficialBuild() {
  say(`Downloading Electron ${officialVersion()}...`);
  if (!existsSync(IN_CHECKOUT)) await fetchInstaller();
  const { stderr } = spawnSync(process.execPath, [inPackage('install.js')], {
    encoding: 'utf8',
    stdio: ['ignore', 2, 'pipe'],
  });
  const executable = findOfficialBuild();
  if (executable) return executable;
  const reason = stderr?.match(/^\w*Error\b.*/m)?.[0] ?? 'the installer gave no reason';
  throw new SetupError(
    `Could not download Electron ${officialVersion()} (${reason}).\n` +
      'Check the connection, set ELECTRON_MIRROR, or set PROOFSHEET_ELECTRON to an Electron executable.',
  );
}

async function fetchInstaller() {
  mkdirSync(prefix(), { recursive: true });
  const manifest = { private: true, dependencies: { electron: officialVersion() } };
  writeFileSync(join(prefix(), 'package.json'), JSON.stringify(manifest));
  const args = [
    'install',
    '--prefix=.',
    '--global=false',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  if ((await runNpm(args, { ...AS_PROGRESS, cwd: prefix() })) !== 0) {
    throw new SetupError(`npm could not fetch electron@${officialVersion()}. Its reason is above.`);
  }
}
