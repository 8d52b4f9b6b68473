import { createHash } from 'node:crypto';
import { mkdir, realpath, rm } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf, UserError } from '../../shared/errors';

const ANSWER_TIMEOUT = 2000;
const UNKNOWN_HOLDER = 'another Proofsheet process';

/**
 * Makes this process the folder's only writer, and returns the function that gives that up. The lock is a
 * local socket and not a file with a process id: the system frees it when its holder dies, however that
 * happens, and a reused id cannot keep it alive.
 */
export async function lockFolder(folder: string, holder: string): Promise<() => Promise<void>> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const address = socketAddress(await realpath(folder));
  const server = createServer((socket) =>
    socket.on('error', () => {}).end(`${holder} (process ${process.pid})`),
  );
  if (!(await listen(server, address))) {
    const other = await askHolder(address);
    if (other === null && !address.startsWith('\0')) await rm(address, { force: true });
    if (other !== null || !(await listen(server, address))) {
      throw new UserError(
        `The library in ${folder} is in use by ${other ?? UNKNOWN_HOLDER}. Close that, or let it finish, and try again.`,
      );
    }
  }
  server.unref();
  return () => new Promise((resolve) => server.close(() => resolve()));
}

function socketAddress(folder: string): string {
  const name = `proofsheet-${createHash('sha256').update(folder).digest('hex').slice(0, 24)}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  // Node versions differ in whether they pad an abstract name, so it fills the whole address.
  if (process.platform === 'linux') return `\0${name}`.padEnd(107, '-');
  return join(tmpdir(), `${name}.sock`);
}

function listen(server: Server, address: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    server.once('error', (error) => (codeOf(error) === 'EADDRINUSE' ? resolve(false) : reject(error)));
    server.listen(address, () => resolve(true));
  });
}

/** Null if nobody is listening. */
function askHolder(address: string): Promise<string | null> {
  return new Promise((resolve) => {
    const socket = connect(address).setEncoding('utf8').setTimeout(ANSWER_TIMEOUT);
    const answer = (holder: string | null): void => {
      socket.destroy();
      resolve(holder);
    };
    socket.once('data', (text: string) => answer(text.slice(0, 200)));
    socket.once('timeout', () => answer(UNKNOWN_HOLDER)).once('end', () => answer(UNKNOWN_HOLDER));
    socket.once('error', () => answer(null));
  });
}
