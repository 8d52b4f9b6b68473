import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { composeNotices, packageFolderOf, runtimePackages } from '../../../scripts/notices/notices.js';
import { reachableChunks } from '../../../scripts/packaging/app-files.js';
import { FILE_TYPES } from '../../../scripts/packaging/file-types.js';
import { isNamedLikeMedia } from '../../../src/main/media/find/names';

function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), 'proofsheet-packaging-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

test.for([
  ['/app/node_modules/leaflet/dist/leaflet.css', '/app/node_modules/leaflet'],
  ['/app/node_modules/a/node_modules/@b/c/data.json?raw', '/app/node_modules/a/node_modules/@b/c'],
  ['C:\\app\\node_modules\\svelte\\index.js', 'C:/app/node_modules/svelte'],
  ['/app/src/main/index.ts', undefined],
])('the package of %s is %s', ([id, folder]) => {
  expect(packageFolderOf(id!)).toBe(folder);
});

test('the notices give the terms of what is shipped, and leave out the tools', () => {
  const notices = composeNotices(runtimePackages());
  for (const expected of [
    'not endorsed or certified by SmugMug, Inc.',
    'GNU LESSER GENERAL PUBLIC LICENSE',
    'GNU GENERAL PUBLIC LICENSE',
    'Mozilla Public License Version 2.0',
    '| libvips ',
  ]) {
    expect(notices).toContain(expected);
  }
  expect(notices).toMatch(/^lowdb \d.*\n=+\n\nMIT License/m);
  expect(notices).not.toMatch(/^vitest \d/m);
});

test('a package with no licence file gets the standard text, or else stops the build', () => {
  const under = (license: string) => [
    folderWith({ 'package.json': JSON.stringify({ name: 'bare', version: '1.0.0', license }) }),
  ];
  expect(composeNotices(under('ISC'))).toContain('the authors of bare\n\nPermission to use');
  expect(() => composeNotices(under('GPL-2.0'))).toThrow('bare comes with no licence text');
});

test("the app gets the chunks that it loads or starts, and not the commands'", () => {
  const folder = folderWith({
    'index.js': 'import("./lazy-1.js")',
    'lazy-1.js': 'import "./index.js"; fork(new URL("helper.js", import.meta.url))',
    'helper.js': '',
    'cli.js': 'import "./lazy-1.js"; import "./upload-2.js"',
    'upload-2.js': '',
  });
  expect(reachableChunks(folder, 'index.js')).toEqual(['index.js', 'lazy-1.js', 'helper.js']);
});

test('"Open with" is offered only for files that the app imports', () => {
  const extensions = Object.values(FILE_TYPES).flat();
  expect(extensions.filter((extension) => !isNamedLikeMedia(`a.${extension}`))).toEqual([]);
});
