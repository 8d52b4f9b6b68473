// npm run test:installed [-- deb|npm]: installs Proofsheet as users do, and does the main job in it.
import { existsSync } from 'node:fs';
import { CORPUS } from './installed/main-job.js';
import { testDeb } from './installed/deb.js';
import { testNpmInstalls } from './installed/npm.js';
import { provideDisplay } from './lib/display.js';
import { isRoot } from './lib/processes.js';
import { runScript, say, SetupError } from './lib/script.js';
import { setUpForTests } from './setup/for-tests.js';
import { EXIFTOOL, FOR_DESKTOP_ENTRY, XVFB } from './setup/system-packages.js';

const TESTS = { deb: testDeb, npm: testNpmInstalls };

await runScript(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TESTS);
  if (!names.every((name) => Object.hasOwn(TESTS, name))) throw new SetupError('Choose "deb" or "npm".', 2);
  if (!isRoot() || !existsSync('/usr/bin/apt-get')) {
    throw new SetupError(
      'This test installs a package and adds a user, so it needs root on Debian or Ubuntu.',
    );
  }
  if (!existsSync(CORPUS)) throw new SetupError(`This test needs the photos in ${CORPUS}.`);
  await setUpForTests([XVFB, EXIFTOOL, ...FOR_DESKTOP_ENTRY]);

  // The test's user has no right to root's own display.
  delete process.env.DISPLAY;
  delete process.env.WAYLAND_DISPLAY;
  const stopDisplay = await provideDisplay();
  try {
    for (const name of names) await TESTS[name]();
  } finally {
    stopDisplay();
  }
  say('The installed app works.');
  return 0;
});
