import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const MAIN = `
import { join } from 'node:path';
import { app, BrowserWindow, protocol, shell } from 'electron';

app.setPath('userData', process.env.PROOFSHEET_HOME);
// Throws if the runtime let "ready" pass before it loaded the app.
protocol.registerSchemesAsPrivileged([{ scheme: 'probe', privileges: { standard: true } }]);
app.whenReady().then(async () => {
  await shell.openExternal('probe://at-start');
  const preload = join(app.getAppPath(), 'preload.cjs');
  await new BrowserWindow({ webPreferences: { preload, sandbox: true } }).loadFile('index.html');
});`;

const PRELOAD = `
const { webUtils } = require('electron');
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  const paths = [...event.dataTransfer.files].map((file) => webUtils.getPathForFile(file));
  document.body.textContent = JSON.stringify({ paths, x: event.clientX, y: event.clientY });
});`;

/** Writes the smallest Electron app that shows what the harness and the runtime did to it. */
export function writeProbeApp(folder: string, name: string): string {
  const files = {
    'package.json': JSON.stringify({ name, version: '1.2.3', type: 'module', main: 'main.js' }),
    'main.js': MAIN,
    'preload.cjs': PRELOAD,
    'index.html': `<!doctype html><title>${name}</title><body>ready</body>`,
  };
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}
