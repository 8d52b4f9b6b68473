import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { SetupError } from './script.js';

const COMMANDS = ['login', 'logout', 'upload', 'inspect', 'sync', 'list', 'edit', 'call', 'demo', 'help'];
const COMMAND_FLAGS = ['--help', '-h', '--version', '-V'];
const WRONG_USAGE = 2;

/** @typedef {{ flags: string[], paths: string[] }} WindowArguments */

/** @param {string[]} args */
export const isCommand = ([first]) => COMMANDS.includes(first) || COMMAND_FLAGS.includes(first);

/**
 * Sorts arguments into flags for Electron and absolute paths to import. All after `--` are paths.
 * @param {string[]} args
 * @param {string} folder what relative paths start from
 * @returns {WindowArguments}
 */
export function parseWindowArguments(args, folder) {
  const isFlag = (arg) => arg.startsWith('-');
  const [first] = args;
  if (first !== undefined && !isFlag(first) && !(first && existsSync(resolve(folder, first)))) {
    throw new SetupError(
      `"${first}" is not a command, a file or a folder. "proofsheet --help" lists the commands.`,
      WRONG_USAGE,
    );
  }
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const mixed = args.slice(0, end);
  const paths = [...mixed.filter((arg) => !isFlag(arg)), ...args.slice(end + 1)];
  // An empty argument, as from an unset shell variable, would resolve to the whole folder.
  return { flags: mixed.filter(isFlag), paths: paths.filter(Boolean).map((path) => resolve(folder, path)) };
}
