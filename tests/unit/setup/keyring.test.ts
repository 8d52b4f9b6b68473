import { spawnSync } from 'node:child_process';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CAN_ISOLATE_KEYRING, NO_KEYRING_ENV, startKeyring } from '../../support/keyring';

/** libsecret keeps its first connection for good, so each call gets a process of its own. */
function keytar(env: Record<string, string>, call: string): string {
  const code = `require('@github/keytar').${call}.then(String, () => 'refused').then(console.log)`;
  return spawnSync(process.execPath, ['-e', code], {
    env: { ...process.env, ...env },
    encoding: 'utf8',
  }).stdout.trim();
}

const STORE = "setPassword('service', 'account', 'sécret')";
const READ = "getPassword('service', 'account')";

describe.runIf(CAN_ISOLATE_KEYRING)('the test keyring', () => {
  test('keeps a secret from one process to the next, and from other keyrings, until stopped', async () => {
    const [mine, other] = await Promise.all([startKeyring(), startKeyring()]);
    onTestFinished(mine.stop);
    onTestFinished(other.stop);

    keytar(mine.env, STORE);
    expect(keytar(mine.env, READ)).toBe('sécret');
    expect(keytar(other.env, READ)).toBe('null');
    await mine.stop();
    expect(keytar(mine.env, READ)).toBe('refused');
  });

  test('can be absent', () => {
    expect(keytar(NO_KEYRING_ENV, STORE)).toBe('refused');
  });
});
