// Copied into the registry build, which lacks Electron's default app. Like that one it runs the folder
// named by the first argument that is not a flag, so that any number of checkouts share one runtime.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { app } from 'electron';

async function loadApp() {
  const args = process.argv.slice(1);
  while (args[0]?.startsWith('-')) {
    if (args.shift() === '--require') createRequire(import.meta.url)(resolve(args.shift()));
  }
  if (args.length === 0) throw new Error('Usage: electron [--require FILE] APP_FOLDER [ARGUMENTS]');

  const folder = resolve(args[0]);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  Object.defineProperty(process, 'defaultApp', { value: true, enumerable: true });
  app.setName(manifest.productName ?? manifest.name);
  app.setVersion(manifest.version);
  app.setDesktopName(manifest.desktopName ?? `${manifest.name}.desktop`);
  app.setAppPath(folder);
  await import(pathToFileURL(join(folder, manifest.main)).href);
}

// Electron holds back "ready" until this settles, so the app can still register its schemes.
await loadApp().catch((error) => {
  console.error(error);
  app.exit(1);
});
