import { ensureElectron } from '../electron/runtime.js';
import { hasDisplay } from '../lib/display.js';
import { ensureBuilt } from './build.js';
import { ensureNpmPackages } from './npm-packages.js';
import { ensureSystemPackages, FOR_TESTS, XVFB } from './system-packages.js';

/**
 * Installs and builds all that tests and benchmarks share.
 * @param {import('./system-packages.js').Need[]} [extraNeeds]
 */
export async function setUpForTests(extraNeeds = []) {
  await ensureNpmPackages();
  await ensureSystemPackages([...FOR_TESTS, ...(hasDisplay() ? [] : [XVFB]), ...extraNeeds]);
  // Naming the executable keeps every child on this one, whichever folder it runs from.
  process.env.PROOFSHEET_ELECTRON = await ensureElectron();
  await ensureBuilt();
}
