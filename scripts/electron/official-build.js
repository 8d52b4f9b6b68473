import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { projectPath, readJson } from '../lib/project.js';
import { say, SetupError } from '../lib/script.js';

const inPackage = (...parts) => projectPath('node_modules', 'electron', ...parts);
const textOf = (file) => (existsSync(file) ? readFileSync(file, 'utf8').trim() : '');

/** @returns {string} */
export function officialVersion() {
  if (existsSync(inPackage('package.json'))) return readJson(inPackage('package.json')).version;
  throw new SetupError('The "electron" package is not installed. Run "npm start", which installs it.');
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
 * @returns {string} the executable
 */
export function installOfficialBuild() {
  say(`Downloading Electron ${officialVersion()}...`);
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
