import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AS_PROGRESS, runTool } from '../lib/processes.js';
import { projectPath } from '../lib/project.js';
import { say, SetupError } from '../lib/script.js';

const SOURCES = [
  'src',
  'resources',
  'scripts/notices',
  'LICENSE',
  'electron.vite.config.ts',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.base.json',
];
// The output counts too, as `npm run dev` overwrites part of it.
const OUTPUT = ['out/main', 'out/preload', 'out/renderer', 'out/THIRD-PARTY-NOTICES.txt'];
const STAMP = projectPath('out', '.stamp');

/**
 * Changes when any file under the paths is added, removed or written.
 * @param {string[]} paths
 */
export function fingerprint(paths) {
  const hash = createHash('sha256');
  const visit = (path) => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const name of readdirSync(path).sort()) visit(join(path, name));
    else if (stats) hash.update(`${path}\0${stats.size}\0${stats.mtimeMs}\0`);
  };
  paths.forEach(visit);
  return hash.digest('hex');
}

/** Builds, unless neither the sources nor the output changed since the last time. */
export async function ensureBuilt() {
  // Taken first, so that an edit made during the build is seen next time.
  const sources = fingerprint(SOURCES.map((path) => projectPath(path)));
  const stamp = () => `${sources} ${fingerprint(OUTPUT.map((path) => projectPath(path)))}`;
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp()) return;

  say('Building...');
  if ((await runTool('electron-vite', ['build', '--logLevel', 'warn'], AS_PROGRESS)) !== 0) {
    throw new SetupError('The build failed. Its errors are above.');
  }
  writeFileSync(STAMP, stamp());
}
