import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { projectPath } from '../../scripts/lib/project.js';

export const LAUNCHER = projectPath('bin', 'proofsheet.js');

const PRINT_PEAK = `data:text/javascript,process.on('exit',()=>console.error('peak-kb',process.resourceUsage().maxRSS))`;

/**
 * Runs a Node program to its end, and gives its time and peak memory.
 * @param {string[]} args
 * @param {Record<string, string>} env
 */
export async function measure(args, env) {
  const started = performance.now();
  const child = spawn(process.execPath, ['--import', PRINT_PEAK, ...args], {
    env: { ...process.env, NO_PROXY: '*', ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  if (status !== 0) throw new Error(`${args.slice(0, 2).join(' ')} ended with ${status}:\n${errors}`);
  return {
    seconds: (performance.now() - started) / 1000,
    peakMegabytes: (Number(/peak-kb (\d+)/.exec(errors)?.[1]) * 1024) / 1e6,
  };
}

/**
 * A demo Flickr in a process of its own, so that its work is not counted as the client's.
 * @param {object} behaviour
 */
export async function serveDemo(behaviour = {}) {
  const child = spawn(process.execPath, [LAUNCHER, 'demo'], { stdio: ['ignore', 'pipe', 'ignore'] });
  const [line] = await once(createInterface({ input: child.stdout }), 'line');
  const { url, key, secret, token, tokenSecret } = JSON.parse(line);
  /** @type {(method: string, route: string, body?: unknown) => Promise<any>} */
  const control = async (method, route, body) =>
    (await fetch(`${url}/demo/${route}`, { method, body: JSON.stringify(body) })).json();
  await control('POST', 'behaviour', behaviour);
  return {
    control,
    env: {
      PROOFSHEET_FLICKR_URL: url,
      PROOFSHEET_API_KEY: key,
      PROOFSHEET_API_SECRET: secret,
      PROOFSHEET_TOKEN: token,
      PROOFSHEET_TOKEN_SECRET: tokenSecret,
    },
    async stop() {
      child.kill();
      await once(child, 'exit');
    },
  };
}
