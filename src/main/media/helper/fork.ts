import { fork } from 'node:child_process';
import type { HelperProcess } from '../types';

export function forkHelper(entry: string): HelperProcess {
  const child = fork(entry, [], {
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  // An idle helper must not keep a command from ending. The pool's timers do while it works.
  child.unref();
  child.channel?.unref();
  return {
    send: (message) => void child.send(message as object, () => {}),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void child.on('exit', listener).on('error', listener),
    kill: () => void child.kill('SIGKILL'),
  };
}
