import { spawn } from 'node:child_process';
import { SetupError } from './script.js';

export const hasDisplay = () =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/**
 * Where there is no display, starts Xvfb and points DISPLAY at it.
 * @returns {Promise<() => void>} stops what was started
 */
export async function provideDisplay() {
  if (hasDisplay()) return () => {};

  // -displayfd picks a free number and reports it when ready. Without -noreset the server restarts
  // whenever its last window closes, and turns away an app that is launched just then.
  const options = ['-displayfd', '1', '-screen', '0', '1920x1080x24', '-nolisten', 'tcp', '-noreset'];
  const xvfb = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'pipe'] });
  const stop = () => {
    process.off('exit', stop);
    delete process.env.DISPLAY;
    xvfb.kill();
  };
  process.on('exit', stop);

  process.env.DISPLAY = await new Promise((resolve, reject) => {
    let log = '';
    const fail = (reason) => reject(new SetupError(`There is no display, and Xvfb did not start: ${reason}`));
    xvfb.stderr.on('data', (text) => (log += text));
    xvfb.stdout.once('data', (number) => resolve(`:${String(number).trim()}`));
    xvfb.on('error', (error) => fail(error.message));
    xvfb.on('close', () => fail(log));
  });
  return stop;
}

// Playwright's global set-up is a module's default export, and what it returns is the teardown.
export default provideDisplay;
