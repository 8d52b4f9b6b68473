// npm run bench [-- NAME...]: runs the benchmarks one at a time, so that none disturbs another's figures.
import { existsSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { provideDisplay } from './lib/display.js';
import { run } from './lib/processes.js';
import { projectPath, userFolder } from './lib/project.js';
import { runScript, say, SetupError } from './lib/script.js';
import { setUpForTests } from './setup/for-tests.js';
import { EXIFTOOL } from './setup/system-packages.js';

const SUFFIX = '.bench.js';

/** @param {string[]} args names such as `layout`, or paths such as `bench/layout.bench.js` */
function chooseBenchmarks(args) {
  const files = existsSync(projectPath('bench')) ? readdirSync(projectPath('bench')).sort() : [];
  const known = files.filter((file) => file.endsWith(SUFFIX)).map((file) => basename(file, SUFFIX));
  if (known.length === 0) throw new SetupError(`There is no bench/*${SUFFIX} file.`);

  const named = args.map((arg) => basename(arg, SUFFIX));
  const unknown = named.find((name) => !known.includes(name));
  if (unknown === undefined) return named.length > 0 ? named : known;
  throw new SetupError(`There is no benchmark "${unknown}". Choose from: ${known.join(', ')}.`, 2);
}

await runScript(async () => {
  process.chdir(userFolder());
  const names = chooseBenchmarks(process.argv.slice(2));
  await setUpForTests([EXIFTOOL]);

  const stopDisplay = await provideDisplay();
  const failed = [];
  try {
    for (const name of names) {
      say(`\nBenchmark: ${name}`);
      if ((await run(process.execPath, [projectPath('bench', name + SUFFIX)])) !== 0) failed.push(name);
    }
  } finally {
    stopDisplay();
  }
  if (failed.length === 0) return 0;
  say(`These benchmarks failed: ${failed.join(', ')}.`);
  return 1;
});
