import { mkdirSync, mkdtempSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { checkNodeVersion } from '../../../scripts/lib/script.js';
import { fingerprint } from '../../../scripts/setup/build.js';
import { satisfiesLock } from '../../../scripts/setup/npm-packages.js';
import { aptNames, ensureSystemPackages, FOR_WINDOW } from '../../../scripts/setup/system-packages.js';

test.for(['20.19.0', '22.12.0', '24.0.0'])('Node %s is accepted', (version) => {
  expect(() => checkNodeVersion(version)).not.toThrow();
});

test.for(['18.20.4', '20.9.0', '21.7.3', '22.11.0'])('Node %s is refused by name', (version) => {
  expect(() => checkNodeVersion(version)).toThrow(`This is Node ${version}.`);
});

test('packages are installed again only when one in the lock file is missing or differs', () => {
  const lock = { packages: { '': {}, a: { version: '1' }, darwin: { version: '1', optional: true } } };
  expect(satisfiesLock(lock, { packages: { a: { version: '1' } } })).toBe(true);
  expect(satisfiesLock(lock, { packages: { a: { version: '1' }, extra: { version: '1' } } })).toBe(true);
  expect(satisfiesLock(lock, { packages: { a: { version: '2' } } })).toBe(false);
  expect(satisfiesLock(lock, { packages: {} })).toBe(false);
});

test('the build fingerprint changes with an edit, a rename and a removal, and not otherwise', () => {
  const folder = mkdtempSync(join(tmpdir(), 'proofsheet-sources-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [before, after] = [join(folder, 'deep', 'a.ts'), join(folder, 'deep', 'b.ts')];
  mkdirSync(join(folder, 'deep'));

  const seen = [
    () => writeFileSync(before, 'one'),
    () => utimesSync(before, 1, 1),
    () => renameSync(before, after),
    () => rmSync(after),
  ].map((change) => {
    change();
    return fingerprint([folder]);
  });
  expect(new Set(seen).size).toBe(4);
  expect(fingerprint([folder])).toBe(seen.at(-1));
});

test('apt names end in t64 only on a release that renamed them', () => {
  const older = aptNames(FOR_WINDOW, 'installed libssl3\nnot-installed libssl3t64\n');
  expect(older).toEqual(expect.arrayContaining(['libgtk-3-0', 'libasound2', 'libnss3']));
  const newer = aptNames(FOR_WINDOW, 'installed libssl3t64\n');
  expect(newer).toEqual(expect.arrayContaining(['libgtk-3-0t64', 'libasound2t64', 'libnss3']));
});

test.runIf(process.platform === 'linux')(
  'a user who is not root gets the command for what is missing',
  async () => {
    const getuid = vi.spyOn(process, 'getuid').mockReturnValue(1000);
    onTestFinished(() => getuid.mockRestore());
    const needs = [
      { name: 'Here', apt: 'here', isMet: () => true },
      { name: 'Xvfb', apt: 'xvfb', isMet: () => false },
    ];
    await expect(ensureSystemPackages(needs)).rejects.toThrow(/lacks Xvfb\.[^]*sudo apt-get install xvfb$/);
  },
);
