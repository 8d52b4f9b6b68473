import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { AS_PROGRESS, isRoot, outputOf, run } from '../lib/processes.js';
import { say, SetupError } from '../lib/script.js';

/**
 * Each need is checked for itself and not by package name, so the check holds on any distribution.
 * @typedef {object} Need
 * @property {string} name
 * @property {string} apt the Debian and Ubuntu package
 * @property {boolean} [t64] whether the move to 64-bit time added "t64" to that name
 * @property {() => boolean} isMet
 */

const onPath = (name) => (process.env.PATH ?? '').split(delimiter).some((dir) => existsSync(join(dir, name)));

function hasLibrary(name) {
  const known = outputOf('/sbin/ldconfig', ['-p']) ?? outputOf('ldconfig', ['-p']);
  // With no linker cache to ask, as on NixOS, let Electron try.
  return known === undefined || known.includes(`\t${name} `);
}

/** @type {(name: string, apt: string, t64?: boolean) => Need} */
const library = (name, apt, t64) => ({ name, apt, t64, isMet: () => hasLibrary(name) });
/** @type {(name: string, apt: string) => Need} */
const program = (name, apt) => ({ name, apt, isMet: () => onPath(name) });
/** @type {(name: string, apt: string, pattern: string) => Need} */
const font = (name, apt, pattern) => ({ name, apt, isMet: () => Boolean(outputOf('fc-list', [pattern])) });
/** @type {(name: string, apt: string, command: string, args: string[]) => Need} */
const working = (name, apt, command, args) => ({
  name,
  apt,
  isMet: () => outputOf(command, args) !== undefined,
});

export const FOR_KEYCHAIN = [library('libsecret-1.so.0', 'libsecret-1-0')];

// GTK's own dependencies bring the rest of what Chromium links to.
export const FOR_WINDOW = [
  ...FOR_KEYCHAIN,
  library('libgtk-3.so.0', 'libgtk-3-0', true),
  library('libnss3.so', 'libnss3'),
  library('libasound.so.2', 'libasound2', true),
  library('libgbm.so.1', 'libgbm1'),
];

export const FOR_TESTS = [
  ...FOR_WINDOW,
  program('dbus-daemon', 'dbus'),
  program('dbus-send', 'dbus'),
  program('gnome-keyring-daemon', 'gnome-keyring'),
  // Debian's minimal Perl lacks most of the standard modules, Encode among them.
  working('Perl', 'perl', 'perl', ['-MEncode', '-e1']),
  working("Python's flickrapi", 'python3-flickrapi', '/usr/bin/python3', ['-c', 'import flickrapi']),
  program('fc-list', 'fontconfig'),
  font('a Latin font', 'fonts-dejavu-core', ':lang=en'),
  font('a CJK font', 'fonts-wqy-microhei', ':lang=ja'),
  font('an emoji font', 'fonts-noto-color-emoji', ':color=true'),
];

export const XVFB = program('Xvfb', 'xvfb');
export const DPKG_DEV = program('dpkg-shlibdeps', 'dpkg-dev');
export const FOR_DESKTOP_ENTRY = [
  program('gio', 'libglib2.0-bin'),
  program('desktop-file-validate', 'desktop-file-utils'),
];
export const EXIFTOOL = program('exiftool', 'libimage-exiftool-perl');

/**
 * @param {Need[]} needs
 * @param {string} installed one `status name` line a package, as dpkg lists them
 * @returns {string[]} the package names for this release
 */
export function aptNames(needs, installed) {
  // A release that made the move has such packages in its base system. apt's lists may be empty.
  const renamed = /^installed lib\S+\dt64$/m.test(installed);
  return [...new Set(needs.map(({ apt, t64 }) => (t64 && renamed ? `${apt}t64` : apt)))];
}

/** @param {string[]} packages */
async function installWithApt(packages) {
  say(`Installing system packages: ${packages.join(' ')}`);
  const options = { ...AS_PROGRESS, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  const apt = (...args) => run('apt-get', ['-qq', '-o', 'DPkg::Lock::Timeout=300', ...args], options);
  // One unreachable source fails the update, yet the install may well succeed.
  await apt('update');
  await apt('install', '--yes', '--no-install-recommends', ...packages);
}

/**
 * On Linux, installs what is missing when root with apt, and otherwise fails with the command to run.
 * @param {Need[]} needs
 */
export async function ensureSystemPackages(needs) {
  if (process.platform !== 'linux') return;
  let missing = needs.filter((need) => !need.isMet());
  if (missing.length === 0) return;

  const hasApt = onPath('apt-get');
  const installed = outputOf('dpkg-query', ['--show', '--showformat=${db:Status-Status} ${Package}\n']) ?? '';
  if (hasApt && isRoot()) {
    await installWithApt(aptNames(missing, installed));
    missing = missing.filter((need) => !need.isMet());
    if (missing.length === 0) return;
  }

  const sudo = isRoot() ? '' : 'sudo ';
  throw new SetupError(
    `This system lacks ${missing.map((need) => need.name).join(', ')}.\n` +
      (hasApt ? 'To install:\n' : "Use your distribution's package manager. On Debian it would be:\n") +
      `  ${sudo}apt-get update && ${sudo}apt-get install ${aptNames(missing, installed).join(' ')}`,
  );
}
