import { mkdir, open, readdir, readFile, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { codeOf } from '../../shared/errors';

/** The few file operations that storage needs. */
export interface Disk {
  /** Null if there is no such file. */
  read(path: string): Promise<string | null>;
  /** Whole or not at all, and on the platter when it resolves. */
  write(path: string, text: string): Promise<void>;
  rename(from: string, to: string): Promise<void>;
  remove(path: string): Promise<void>;
  list(folder: string): Promise<string[]>;
}

const ifMissing =
  <T>(fallback: T) =>
  (error: unknown): T => {
    if (codeOf(error) === 'ENOENT') return fallback;
    throw error;
  };

export const systemDisk: Disk = {
  read: (path) => readFile(path, 'utf8').catch(ifMissing(null)),
  async write(path, text) {
    const partial = `${path}.${process.pid}.partial`;
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    try {
      const file = await open(partial, 'w', 0o600);
      try {
        await file.writeFile(text);
        await file.sync();
      } finally {
        await file.close();
      }
      await rename(partial, path);
    } catch (error) {
      await rm(partial, { force: true });
      throw error;
    }
    await syncFolder(dirname(path));
  },
  rename,
  remove: (path) => rm(path, { force: true }),
  list: (folder) => readdir(folder).catch(ifMissing([])),
};

/** A rename survives a power cut only once its folder is synced. Windows cannot open a folder, nor needs to. */
async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  try {
    await folder.sync();
  } catch (error) {
    // Some network file systems have no such operation.
    if (codeOf(error) !== 'EINVAL' && codeOf(error) !== 'ENOTSUP') throw error;
  } finally {
    await folder.close();
  }
}

/** Reads through to `disk` and changes nothing, for commands that only look. */
export function readOnly(disk: Disk): Disk {
  const ignore = async (): Promise<void> => {};
  return { read: disk.read, list: disk.list, write: ignore, rename: ignore, remove: ignore };
}
