// npm run dev: the page reloads as its sources change, and the app restarts when the main process's do.
import { resolve } from 'node:path';
import { electronEnv } from './electron/runtime.js';
import { sandboxAdvice, sandboxFlags } from './electron/sandbox.js';
import { parseWindowArguments } from './lib/arguments.js';
import { prepareWindow } from './lib/launcher.js';
import { runTool } from './lib/processes.js';
import { ROOT, userFolder } from './lib/project.js';
import { runScript, say } from './lib/script.js';
import { ensureNpmPackages } from './setup/npm-packages.js';

await runScript(async () => {
  process.chdir(userFolder());
  const { flags, paths } = parseWindowArguments(process.argv.slice(2), process.cwd());
  await ensureNpmPackages();
  const electron = await prepareWindow();

  const env = { ...electronEnv(), ELECTRON_EXEC_PATH: electron, ELECTRON_ENTRY: ROOT };
  // electron-vite starts the app in the project's folder, not the user's.
  if (env.PROOFSHEET_HOME) env.PROOFSHEET_HOME = resolve(env.PROOFSHEET_HOME);
  const args = ['dev', '--watch', '--', ...sandboxFlags(), ...flags, ...paths];
  const status = await runTool('electron-vite', args, { env });
  const advice = status !== 0 && !flags.includes('--no-sandbox') && sandboxAdvice(electron);
  if (advice) say(advice);
  return status;
});
