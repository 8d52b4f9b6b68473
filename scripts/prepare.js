// npm runs this before it packs, and when it installs from a git URL. Either may be a fresh clone.
import { runScript } from './lib/script.js';
import { ensureBuilt } from './setup/build.js';
import { ensureNpmPackages } from './setup/npm-packages.js';

await runScript(async () => {
  await ensureNpmPackages();
  await ensureBuilt();
  return 0;
});
