import { basename } from 'node:path';
import { utilityProcess } from 'electron';
import type { HelperProcess } from '../media/types';

/** Starts a helper. It decodes files from anywhere, so it is given none of the app's secrets. */
export function spawnUtility(entry: string, args: string[] = []): HelperProcess {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith('PROOFSHEET_')),
  );
  const child = utilityProcess.fork(entry, args, {
    env,
    serviceName: `Proofsheet ${basename(entry, '.js')}`,
  });
  return {
    send: (message) => child.postMessage(message),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void child.once('exit', listener),
    kill() {
      // A process that is still starting cannot be killed yet.
      if (!child.kill()) child.once('spawn', () => child.kill());
    },
  };
}
