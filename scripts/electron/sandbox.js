import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isRoot, outputOf } from '../lib/processes.js';

const SETUID = 0o4000;

/** Chromium on Linux refuses to start as root with its sandbox on. Everyone else keeps it. */
export const sandboxFlags = () => (process.platform === 'linux' && isRoot() ? ['--no-sandbox'] : []);

/**
 * The sandbox needs either user namespaces or a setuid helper. Ask only after Electron has failed:
 * an AppArmor profile can grant it namespaces that this probe is denied.
 * @param {string} electron the executable
 * @returns {string | undefined} what to do, if the system offers neither
 */
export function sandboxAdvice(electron) {
  if (process.platform !== 'linux' || isRoot()) return undefined;
  const helper = join(dirname(electron), 'chrome-sandbox');
  const stats = statSync(helper, { throwIfNoEntry: false });
  if (!stats || (stats.uid === 0 && stats.mode & SETUID)) return undefined;
  if (outputOf('unshare', ['--user', '--map-root-user', 'true']) !== undefined) return undefined;

  const quoted = `'${helper.replaceAll("'", "'\\''")}'`;
  return (
    "Chromium's sandbox cannot start, because this system denies you user namespaces.\n" +
    'Let its helper do the job instead, then try again:\n' +
    `  sudo chown root ${quoted} && sudo chmod 4755 ${quoted}`
  );
}
