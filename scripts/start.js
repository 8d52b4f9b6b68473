// npm start: sets up, builds, and then does what bin/proofsheet.js would.
import { isCommand, parseWindowArguments } from './lib/arguments.js';
import { hasDisplay } from './lib/display.js';
import { openWindow, runCommand } from './lib/launcher.js';
import { userFolder } from './lib/project.js';
import { runScript, say } from './lib/script.js';
import { ensureBuilt } from './setup/build.js';
import { ensureNpmPackages } from './setup/npm-packages.js';
import { ensureSystemPackages, FOR_KEYCHAIN } from './setup/system-packages.js';

await runScript(async () => {
  process.chdir(userFolder());
  const args = process.argv.slice(2);
  const forWindow = isCommand(args) ? undefined : parseWindowArguments(args, process.cwd());

  await ensureNpmPackages();
  await ensureBuilt();
  if (!forWindow || !hasDisplay()) {
    // The commands run without a keychain, so the lack of one is only mentioned.
    await ensureSystemPackages(FOR_KEYCHAIN).catch((error) => say(error.message));
  }
  return forWindow ? openWindow(forWindow) : runCommand(args);
});
