import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { projectPath } from '../../../scripts/lib/project.js';

// A copy of the launcher with no node_modules, around a build and an Electron that report their arguments.
let checkout: string;
let pictures: string;

function write(path: string, text: string) {
  const file = join(checkout, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { mode: 0o755 });
}

function proofsheet(args: string[], env: Record<string, string> = {}) {
  return spawnSync(process.execPath, [join(checkout, 'bin', 'proofsheet.js'), ...args], {
    cwd: pictures,
    env: { ...process.env, DISPLAY: ':0', PROOFSHEET_ELECTRON: join(checkout, 'electron.js'), ...env },
    encoding: 'utf8',
  });
}

beforeEach(() => {
  checkout = realpathSync(mkdtempSync(join(tmpdir(), 'proofsheet launcher ')));
  pictures = join(checkout, 'pictures');
  for (const name of ['bin', 'scripts', 'package.json']) {
    cpSync(projectPath(name), join(checkout, name), { recursive: true });
  }
  write('pictures/a.jpg', '');
  write('out/main/index.js', '');
  write(
    'out/main/cli.js',
    'export async function run(args) { console.log(JSON.stringify(args)); return 7; }',
  );
  write(
    'electron.js',
    `#!/usr/bin/env node
    console.log(JSON.stringify({ args: process.argv.slice(2), asNode: process.env.ELECTRON_RUN_AS_NODE }));`,
  );
});
afterEach(() => rmSync(checkout, { recursive: true }));

test.for([['upload', 'a.jpg', '--json'], ['help'], ['--help'], ['-V']])('%s runs as a command', (args) => {
  const { status, stdout } = proofsheet(args, { DISPLAY: '' });
  expect(JSON.parse(stdout)).toEqual(args);
  expect(status).toBe(7);
});

test.for(['uplaod', 'absent.jpg', ''])('"%s" as the first argument is wrong usage', (first) => {
  const { status, stderr } = proofsheet([first]);
  expect(stderr).toContain(`"${first}" is not a command, a file or a folder`);
  expect(status).toBe(2);
});

test.for([['list'], ['a.jpg']])('%s before a build says how to build', (args) => {
  rmSync(join(checkout, 'out'), { recursive: true });
  const { status, stderr } = proofsheet(args);
  expect(stderr).toContain('npm run build');
  expect(status).toBe(1);
});

describe.runIf(process.platform === 'linux')('the window', () => {
  test('gets the app folder, then flags, then absolute paths, and is not run as Node', () => {
    const { status, stdout } = proofsheet(['a.jpg', '--lang=de', '', '--', '-b.jpg'], {
      ELECTRON_RUN_AS_NODE: '1',
    });
    const sandbox = process.getuid!() === 0 ? ['--no-sandbox'] : [];
    const paths = [join(pictures, 'a.jpg'), join(pictures, '-b.jpg')];
    expect(JSON.parse(stdout)).toEqual({ args: [checkout, ...sandbox, '--lang=de', ...paths] });
    expect(status).toBe(0);
  });

  test('with no display points to the commands', () => {
    const { status, stderr } = proofsheet([], { DISPLAY: '', WAYLAND_DISPLAY: '' });
    expect(stderr).toMatch(/no display[^]*node bin\/proofsheet\.js --help/);
    expect(status).toBe(1);
  });

  test('refuses a PROOFSHEET_ELECTRON that names nothing', () => {
    const { status, stderr } = proofsheet([], { PROOFSHEET_ELECTRON: 'regsitry' });
    expect(stderr).toContain('not "regsitry"');
    expect(status).toBe(1);
  });

  test('with no development packages, the official Electron is fetched into the cache, once', () => {
    write(
      'served/electron/install.js',
      `require('fs').writeFileSync(__dirname + '/path.txt', 'electron.js');`,
    );
    cpSync(join(checkout, 'electron.js'), join(checkout, 'served/electron/dist/electron.js'));
    write('served/electron/dist/version', '99.1.0');
    write('package.json', '{ "type": "module", "devDependencies": { "electron": "^99.1.0" } }');
    write(
      'tools/npm',
      `#!/bin/sh\ngrep -q '"electron":"99.1.0"' package.json && cp -r '${join(checkout, 'served')}' node_modules`,
    );
    const env = {
      PROOFSHEET_ELECTRON: 'official',
      XDG_CACHE_HOME: join(checkout, 'cache'),
      PATH: `${join(checkout, 'tools')}:${process.env.PATH}`,
      npm_execpath: '',
    };
    const [first, second] = [proofsheet([], env), proofsheet([], env)];
    expect([first.stderr, second.stderr]).toEqual(['Downloading Electron 99.1.0...\n', '']);
    expect(JSON.parse(second.stdout).args[0]).toBe(checkout);
  });

  describe.runIf(process.arch === 'x64')('when the official Electron cannot be had', () => {
    let env: Record<string, string>;

    beforeEach(() => {
      write('node_modules/electron/package.json', '{ "version": "99.0.0" }');
      write('node_modules/electron/install.js', 'console.error("Error: no route"); process.exit(1);');
      // An npm whose registry serves other bytes under the pinned name.
      write('served/package/Cypress_linux_x64.zip', 'something else');
      write('tools/npm', `#!/bin/sh\ntar -czf served.tgz -C '${join(checkout, 'served')}' package`);
      env = {
        PROOFSHEET_ELECTRON: '',
        XDG_CACHE_HOME: join(checkout, 'cache'),
        PATH: `${join(checkout, 'tools')}:${process.env.PATH}`,
        npm_execpath: '',
      };
    });

    test('falls back, naming the version, and does not retry at the next start', () => {
      const [first, second] = [proofsheet([], env), proofsheet([], env)];
      expect(first.stderr).toMatch(/Downloading Electron 99[^]*using Electron 33\.2\.1/);
      expect(second.stderr).toMatch(/^Electron 99.*using Electron 33\.2\.1/);
    });

    test('"official" gives the reason and does not fall back', () => {
      const { status, stderr } = proofsheet([], { ...env, PROOFSHEET_ELECTRON: 'official' });
      expect(stderr).toContain('no route');
      expect(stderr).not.toContain('33.2.1');
      expect(status).toBe(1);
    });

    test('"registry" goes straight there, and refuses an archive with the wrong checksum', () => {
      const { status, stderr } = proofsheet([], { ...env, PROOFSHEET_ELECTRON: 'registry' });
      expect(stderr).toMatch(/^Fetching Electron 33[^]*Refusing .* SHA-256/);
      expect(readdirSync(join(checkout, 'cache', 'proofsheet'))).toEqual([]);
      expect(status).toBe(1);
    });
  });
});
