import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The data folder, the same for the window and the commands. */
export function dataFolder(env: NodeJS.ProcessEnv): string {
  if (env.PROOFSHEET_HOME) return resolve(env.PROOFSHEET_HOME);
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Proofsheet');
  if (process.platform === 'win32')
    return join(env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Proofsheet');
  return join(env.XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'proofsheet');
}
