import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { eventually } from './steps.js';

/** A throwaway account with a desktop session: a bus, an unlocked keyring, and a browser that takes notes. */
export class TestUser {
  name = `proofsheet-test-${process.pid}`;
  home = mkdtempSync(join(tmpdir(), 'proofsheet-user-'));
  /** @type {Record<string, string | undefined>} */
  env = {
    HOME: this.home,
    XDG_RUNTIME_DIR: this.home,
    PATH: `${join(this.home, 'bin')}:${dirname(process.execPath)}:/usr/bin:/bin`,
    DISPLAY: process.env.DISPLAY,
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${join(this.home, 'bus')}`,
  };
  #ids;
  #started = [];
  #onExit = () => this.#erase();

  constructor() {
    execFileSync('useradd', ['--no-create-home', '--home-dir', this.home, '--user-group', this.name]);
    process.on('exit', this.#onExit);
    const idOf = (flag) => Number(execFileSync('id', [flag, this.name]));
    this.#ids = { uid: idOf('-u'), gid: idOf('-g') };
    mkdirSync(join(this.home, 'bin'));
    writeFileSync(join(this.home, 'bin', 'xdg-open'), '#!/bin/sh\necho "$1" > "$HOME/opened"\n', {
      mode: 0o755,
    });
    this.takeHome();
  }

  /** Makes the user the owner of whatever root has put in their home. */
  takeHome() {
    execFileSync('chown', ['-R', `${this.name}:`, this.home]);
  }

  async logIn() {
    const address = `--address=${this.env.DBUS_SESSION_BUS_ADDRESS}`;
    this.start('dbus-daemon', ['--session', '--nofork', address]);
    const names = () =>
      this.run('dbus-send', [
        '--print-reply',
        '--dest=org.freedesktop.DBus',
        '/',
        'org.freedesktop.DBus.ListNames',
      ]);
    await eventually(names);
    this.start('gnome-keyring-daemon', ['--foreground', '--unlock', '--components=secrets'], 'any password');
    await eventually(() => assert.match(names(), /org\.freedesktop\.secrets/));
  }

  /** @returns {string} the last address that the browser was asked to open */
  openedUrl() {
    return readFileSync(join(this.home, 'opened'), 'utf8').trim();
  }

  /**
   * @param {string} command
   * @param {string[]} args
   * @returns {string} what it printed
   */
  run(command, args) {
    return execFileSync(command, args, {
      ...this.#options(),
      encoding: 'utf8',
      stdio: 'pipe',
      timeout: 120_000,
    });
  }

  /**
   * Starts a program in a process group of its own, which `stop` ends.
   * @param {string} command
   * @param {string[]} args
   * @param {string} [input]
   */
  start(command, args, input = '') {
    const child = spawn(command, args, { ...this.#options(), detached: true });
    const exited = once(child, 'exit');
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
    child.stdin.end(input);
    const kill = () => {
      try {
        process.kill(-child.pid, 'SIGKILL');
      } catch (error) {
        if (error.code !== 'ESRCH') throw error;
      }
    };
    const program = { pid: child.pid, output: () => output, kill, stop: async () => (kill(), exited) };
    this.#started.push(program);
    return program;
  }

  async remove() {
    await Promise.all(this.#started.splice(0).map((program) => program.stop()));
    process.off('exit', this.#onExit);
    this.#erase();
  }

  #options() {
    return { ...this.#ids, cwd: this.home, env: this.env };
  }

  #erase() {
    for (const program of this.#started) program.kill();
    // Without --force, a process that is still dying would keep the account alive.
    execFileSync('userdel', ['--force', this.name], { stdio: 'ignore' });
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
