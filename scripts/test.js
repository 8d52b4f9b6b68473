// npm test: sets up, builds, and runs both suites, the second even if the first fails.
import { runTool } from './lib/processes.js';
import { userFolder } from './lib/project.js';
import { runScript, say } from './lib/script.js';
import { setUpForTests } from './setup/for-tests.js';

await runScript(async () => {
  process.chdir(userFolder());
  await setUpForTests();

  const failed = [];
  if ((await runTool('vitest', ['run'])) !== 0) failed.push('unit');
  if ((await runTool('@playwright/test', ['test'])) !== 0) failed.push('end-to-end');
  if (failed.length === 0) return 0;
  say(`The ${failed.join(' and ')} tests failed.`);
  return 1;
});
