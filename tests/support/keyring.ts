import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Keyring {
  /** Merge this into a child's environment, and its keychain is this keyring. */
  env: Record<string, string>;
  stop(): Promise<void>;
}

/** macOS and Windows have one keychain a user, which no variable can replace or hide. */
export const CAN_ISOLATE_KEYRING = process.platform === 'linux';

/** For a child that must find no secret service. Merely unset, the address would be guessed. */
export const NO_KEYRING_ENV: Record<string, string> = { DBUS_SESSION_BUS_ADDRESS: 'disabled:' };

const START_LIMIT_MS = 30_000;

// It lists no service folders, so the bus can start nothing by itself: no second keyring, no prompt.
const busConfig = (address: string) => `<busconfig>
  <type>session</type>
  <listen>${address}</listen>
  <policy context="default">
    <allow own="*"/>
    <allow send_destination="*"/>
    <allow receive_sender="*"/>
  </policy>
</busconfig>`;

/** Starts a private session bus with a real, empty, unlocked gnome-keyring on it. */
export async function startKeyring(): Promise<Keyring> {
  if (!CAN_ISOLATE_KEYRING) throw new Error('A private keyring needs Linux: see CAN_ISOLATE_KEYRING.');

  const folder = await mkdtemp(join(tmpdir(), 'proofsheet-keyring-'));
  const env = { DBUS_SESSION_BUS_ADDRESS: `unix:path=${join(folder, 'bus')}` };
  const daemonEnv = { PATH: process.env.PATH, HOME: folder, XDG_RUNTIME_DIR: folder, ...env };
  const daemons: { child: ChildProcess; closed: Promise<unknown> }[] = [];
  let log = '';

  function startDaemon(command: string, args: string[], input = '') {
    const child = spawn(command, args, { env: daemonEnv, stdio: ['pipe', 'ignore', 'pipe'] });
    for (const source of [child, child.stdin]) source.on('error', (error) => (log += `${error.message}\n`));
    child.stderr.on('data', (text) => (log += text));
    child.stdin.end(input);
    daemons.push({ child, closed: new Promise((resolve) => child.on('close', resolve)) });
  }

  async function waitForReply(expected: RegExp, call: string[]) {
    const deadline = Date.now() + START_LIMIT_MS;
    while (!expected.test(await askBus(daemonEnv, call))) {
      const died = daemons.some(({ child }) => child.exitCode !== null || child.signalCode !== null);
      if (died || Date.now() > deadline) throw new Error(`The test keyring did not start.\n${log}`);
      await sleep(20);
    }
  }

  const killDaemons = () => daemons.forEach(({ child }) => child.kill('SIGKILL'));
  async function stop() {
    process.off('exit', killDaemons);
    killDaemons();
    await Promise.all(daemons.map(({ closed }) => closed));
    await rm(folder, { recursive: true, force: true });
  }
  process.on('exit', killDaemons);

  try {
    const config = join(folder, 'bus.conf');
    await writeFile(config, busConfig(env.DBUS_SESSION_BUS_ADDRESS));
    startDaemon('dbus-daemon', ['--nofork', `--config-file=${config}`]);
    await waitForReply(/string/, ['--dest=org.freedesktop.DBus', '/', 'org.freedesktop.DBus.GetId']);

    startDaemon('gnome-keyring-daemon', ['--foreground', '--unlock', '--components=secrets'], 'any password');
    await waitForReply(/boolean false/, [
      '--dest=org.freedesktop.secrets',
      '/org/freedesktop/secrets/aliases/default',
      'org.freedesktop.DBus.Properties.Get',
      'string:org.freedesktop.Secret.Collection',
      'string:Locked',
    ]);
  } catch (error) {
    await stop();
    throw error;
  }
  return { env, stop };
}

/** The reply to a method call, or nothing while there is nobody to answer it. */
function askBus(env: NodeJS.ProcessEnv, call: string[]): Promise<string> {
  return new Promise((resolve) => {
    execFile('dbus-send', ['--session', '--print-reply', ...call], { env }, (_error, reply) =>
      resolve(reply),
    );
  });
}
