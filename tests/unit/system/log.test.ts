import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Log, redact } from '../../../src/main/system/log';
import { scratchFolder } from '../../support/scratch';

test('the log rotates within its size, and its tail spans both files', async () => {
  const folder = await scratchFolder();
  const log = new Log(folder, 1000);
  for (let line = 1; line <= 300; line++) log.write(`line ${line}`);
  const names = await readdir(folder);
  expect(names).toHaveLength(2);
  for (const name of names) expect((await stat(join(folder, name))).size).toBeLessThan(1100);
  expect(
    log
      .tail(30)
      .split('\n')
      .map((line) => Number(line.split(' ').at(-1))),
  ).toEqual(Array.from({ length: 30 }, (_, n) => 271 + n));
});

test('secrets that an error quotes do not reach it', () => {
  const quoted = `token 72157600000000001-0123456789abcdef, secret fedcba9876543210, ?oauth_verifier=123-456-789 via http://me:word@proxy:8080`;
  expect(redact(quoted)).toBe('token …, secret …, ?oauth_verifier=… via http://…@proxy:8080');
});
