import { dirname } from 'node:path';
import { dialog } from 'electron';
import type { Host } from './host';
import type { MainWindow } from './window';

/** Linux and Windows cannot offer files and folders in one dialog. */
export async function chooseAndImport(
  host: Host,
  { native }: MainWindow,
  what: 'files' | 'folder',
): Promise<void> {
  if (!native) return;
  const { filePaths } = await dialog.showOpenDialog(native, {
    title: what === 'files' ? 'Add photos' : 'Add a folder',
    buttonLabel: 'Add',
    defaultPath: host.habits.last.lastFolder ?? undefined,
    properties: [what === 'files' ? 'openFile' : 'openDirectory', 'multiSelections'],
  });
  const [first] = filePaths;
  if (!first) return;
  await Promise.all([host.habits.remember({ lastFolder: dirname(first) }), host.importPaths(filePaths)]);
}
