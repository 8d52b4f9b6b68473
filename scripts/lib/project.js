import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(dirname(fileURLToPath(import.meta.url)), '..', '..');

/** @param {...string} parts */
export const projectPath = (...parts) => join(ROOT, ...parts);

export const cacheFolder = () => join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'proofsheet');

/** npm runs scripts from the project's folder, and notes where the user was. */
export const userFolder = () => process.env.INIT_CWD ?? process.cwd();

/** @param {string} file */
export const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
