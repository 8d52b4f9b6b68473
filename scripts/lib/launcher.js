import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { electronEnv, ensureElectron } from '../electron/runtime.js';
import { sandboxAdvice, sandboxFlags } from '../electron/sandbox.js';
import { ensureSystemPackages, FOR_WINDOW } from '../setup/system-packages.js';
import { hasDisplay } from './display.js';
import { run } from './processes.js';
import { projectPath, ROOT } from './project.js';
import { say, SetupError } from './script.js';

const isInstalled = () => basename(dirname(ROOT)) === 'node_modules';

/** @param {string} name */
function builtFile(name) {
  const file = projectPath('out', 'main', name);
  if (existsSync(file)) return file;
  throw new SetupError(
    isInstalled()
      ? 'Proofsheet was installed without being built. Install it again with --ignore-scripts=false.'
      : `Proofsheet is not built yet. Run "npm ci && npm run build" in ${ROOT}.`,
  );
}

/**
 * Runs a command in this process.
 * @param {string[]} args
 * @returns {Promise<number>} the exit status
 */
export async function runCommand(args) {
  const cli = await import(pathToFileURL(builtFile('cli.js')).href);
  return cli.run(args);
}

/**
 * Sets up what a window needs.
 * @returns {Promise<string>} Electron's executable
 */
export async function prepareWindow() {
  if (!hasDisplay()) {
    throw new SetupError(
      'There is no display (DISPLAY and WAYLAND_DISPLAY are unset), so the window cannot open.\n' +
        `The commands work without one: ${isInstalled() ? 'proofsheet' : 'node bin/proofsheet.js'} --help`,
    );
  }
  await ensureSystemPackages(FOR_WINDOW);
  return ensureElectron();
}

/**
 * Opens the window and waits until the app quits.
 * @param {import('./arguments.js').WindowArguments} args
 * @returns {Promise<number>} the exit status
 */
export async function openWindow({ flags, paths }) {
  builtFile('index.js');
  const electron = await prepareWindow();
  const args = [ROOT, ...sandboxFlags(), ...flags, ...paths];
  const status = await run(electron, args, { cwd: process.cwd(), env: electronEnv() });
  const advice = status !== 0 && !flags.includes('--no-sandbox') && sandboxAdvice(electron);
  if (advice) say(advice);
  return status;
}
