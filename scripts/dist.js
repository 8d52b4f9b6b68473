// npm run dist [-- TARGET...]: packages the desktop app for this system, into dist/.
import { rmSync } from 'node:fs';
import { builderConfig } from './packaging/builder-config.js';
import { buildDeb, FOR_DEB } from './packaging/deb.js';
import { findOfficialBuild } from './electron/official-build.js';
import { findRegistryBuild } from './electron/registry-build.js';
import { ensureElectron } from './electron/runtime.js';
import { projectPath, ROOT } from './lib/project.js';
import { runScript, say, SetupError } from './lib/script.js';
import { ensureBuilt } from './setup/build.js';
import { ensureNpmPackages } from './setup/npm-packages.js';
import { ensureSystemPackages } from './setup/system-packages.js';

/** The first of each is the default. Every one leaves the unpacked app as well. */
const TARGETS = { linux: ['deb', 'AppImage', 'dir'], darwin: ['dmg', 'dir'], win32: ['nsis', 'dir'] };

/** @param {string[]} named */
function chooseTargets(named) {
  const known = TARGETS[process.platform] ?? ['dir'];
  const unknown = named.find((name) => !known.includes(name));
  if (unknown === undefined) return named.length > 0 ? named : known.slice(0, 1);
  throw new SetupError(`"${unknown}" cannot be built on this system. Choose from: ${known.join(', ')}.`, 2);
}

/** @returns {Promise<string | undefined>} the registry build's executable, if that is the one to package */
async function chooseFallback() {
  const electron = await ensureElectron();
  if (electron === findRegistryBuild()) return electron;
  if (electron === findOfficialBuild()) return undefined;
  throw new SetupError(
    'A package needs a known Electron. Set PROOFSHEET_ELECTRON to "official" or "registry".',
  );
}

await runScript(async () => {
  const targets = chooseTargets(process.argv.slice(2));
  await ensureNpmPackages();
  if (targets.includes('deb')) await ensureSystemPackages(FOR_DEB);
  const fallback = await chooseFallback();
  await ensureBuilt();

  rmSync(projectPath('dist'), { recursive: true, force: true });
  const config = builderConfig({ platform: process.platform, arch: process.arch, fallback });
  const { build, Platform } = await import('electron-builder');
  let appFolder;
  const built = await build({
    projectDir: ROOT,
    // Its own deb target downloads fpm from GitHub, and dpkg-deb does the job.
    targets: Platform.current().createTarget(targets.map((name) => (name === 'deb' ? 'dir' : name))),
    config: { ...config, afterPack: ({ appOutDir }) => void (appFolder = appOutDir) },
    publish: 'never',
  });
  if (targets.includes('deb')) built.push(await buildDeb(appFolder, config.extraMetadata.version));
  say(['Built:', appFolder, ...built].join('\n  '));
  return 0;
});
