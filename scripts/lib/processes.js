import { spawn, spawnSync } from 'node:child_process';
import { constants } from 'node:os';
import { basename } from 'node:path';
import { projectPath, readJson, ROOT } from './project.js';
import { SetupError } from './script.js';

/** @typedef {import('node:child_process').SpawnOptions} SpawnOptions */

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * For set-up steps: all that they print is progress, and they must not eat a command's input.
 * @type {SpawnOptions}
 */
export const AS_PROGRESS = { stdio: ['ignore', 2, 2] };

export const isRoot = () => process.getuid?.() === 0;

/**
 * Runs a program to its end. A signal to stop is passed on, and then ends this script too.
 * @param {string} command
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 * @returns {Promise<number>} the exit status, as a shell would report it
 */
export function run(command, args, options) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd: ROOT, stdio: 'inherit', ...options });
    let stoppedBy;
    const passOn = (signal) => child.kill((stoppedBy = signal));
    for (const signal of STOP_SIGNALS) process.on(signal, passOn);
    child.on('error', (error) => reject(new SetupError(`Could not run ${command}: ${error.message}`)));
    child.on('close', (code, endedBy) => {
      for (const signal of STOP_SIGNALS) process.off(signal, passOn);
      if (stoppedBy) process.exit(128 + constants.signals[stoppedBy]);
      resolve(code ?? 128 + constants.signals[endedBy]);
    });
  });
}

/**
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 */
export function runNpm(args, options) {
  const cli = process.env.npm_execpath;
  if (cli && basename(cli) === 'npm-cli.js') return run(process.execPath, [cli, ...args], options);
  // On Windows npm is a batch file, which only a shell can start.
  return run('npm', args, { shell: process.platform === 'win32', ...options });
}

/**
 * Runs an installed package's command by its file, which needs neither a shell nor PATH.
 * @param {string} packageName
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 */
export function runTool(packageName, args, options) {
  const { bin } = readJson(projectPath('node_modules', packageName, 'package.json'));
  const file = typeof bin === 'string' ? bin : Object.values(bin)[0];
  return run(process.execPath, [projectPath('node_modules', packageName, file), ...args], options);
}

/**
 * @param {string} command
 * @param {string[]} args
 * @returns {string | undefined} what the program printed, or nothing if it is absent or failed
 */
export function outputOf(command, args) {
  const { status, stdout } = spawnSync(command, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return status === 0 ? stdout : undefined;
}
