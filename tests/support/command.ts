import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { projectPath } from '../../scripts/lib/project.js';
import type { Behaviour } from '../../src/main/demo';
import { albumTitles, demoEnv } from './demo';
import { NO_KEYRING_ENV } from './keyring';
import { makePhoto, type PhotoOptions } from './photos';
import { scratchDemo, scratchFolder } from './scratch';

/** A demo server and a data folder, on which to run the built commands as a user would. */
export async function commandLine(behaviour: Partial<Behaviour> = {}) {
  const [demo, folder] = await Promise.all([scratchDemo({ behaviour }), scratchFolder()]);
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(PROOFSHEET_.*|.*_PROXY|DISPLAY)$/i.test(name),
  );
  const home = join(folder, 'home');
  const baseEnv = {
    ...Object.fromEntries(inherited),
    ...NO_KEYRING_ENV,
    ...demoEnv(demo),
    PROOFSHEET_HOME: home,
  };

  function start(args: string[], env: Record<string, string> = {}) {
    const child = spawn(process.execPath, [projectPath('bin', 'proofsheet.js'), ...args], {
      cwd: folder,
      env: { ...baseEnv, ...env },
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const output = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
    const ended = once(child, 'close').then(([status]) => ({
      status,
      ...output,
      json: () => JSON.parse(output.stdout),
    }));
    return { child, output, ended };
  }

  return {
    demo,
    flickr: demo.flickr,
    folder,
    home,
    start,
    run: (args: string[], env?: Record<string, string>) => start(args, env).ended,
    /** Makes a photo, and returns its path from the folder that commands run in. */
    photo: (name: string, options?: PhotoOptions) => makePhoto(join(folder, name), options).then(() => name),
    stream: () => demo.flickr.photostream().map(({ title }) => title),
    album: () => albumTitles(demo.flickr),
    writes: () =>
      demo.flickr
        .calls()
        .filter(({ writes }) => writes)
        .map(({ method }) => method),
  };
}

/** Empty counts as unset. */
export const SIGNED_OUT = { PROOFSHEET_TOKEN: '', PROOFSHEET_TOKEN_SECRET: '' };
