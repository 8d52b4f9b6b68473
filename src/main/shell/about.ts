import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { app, dialog, shell } from 'electron';
import { describeRuntime } from '../app/diagnostics';
import type { Host } from './host';
import type { MainWindow } from './window';

const NOTICES = 'THIRD-PARTY-NOTICES.txt';

export async function showAbout(host: Host, { native }: MainWindow): Promise<void> {
  if (!native) return;
  const { response } = await dialog.showMessageBox(native, {
    title: 'About Proofsheet',
    message: 'Proofsheet',
    detail: `${describeRuntime(app.getVersion())}\n\nThis product uses the Flickr API but is not endorsed or certified by SmugMug, Inc.`,
    buttons: ['Close', 'Licences'],
    cancelId: 0,
  });
  if (response === 0) return;
  // Other programs cannot read inside the app's archive.
  const copy = join(host.log.folder, NOTICES);
  await copyFile(join(import.meta.dirname, '..', NOTICES), copy);
  await shell.openPath(copy);
}
