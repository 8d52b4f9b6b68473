import { basename, dirname } from 'node:path';
import type { Disk } from '../../src/main/system/disk';
import type { MediaFile } from '../../src/shared/media';

/** A disk in a Map. `gate` is awaited before and after each change, to delay it or make it fail. */
export function memoryDisk(files = new Map<string, string>(), gate = async (_path: string) => {}): Disk {
  const change = async (path: string, action: () => void) => {
    await gate(path);
    action();
    await gate(path);
  };
  return {
    read: async (path) => files.get(path) ?? null,
    list: async (folder) =>
      [...files.keys()].filter((path) => dirname(path) === folder).map((path) => basename(path)),
    write: (path, text) => change(path, () => files.set(path, text)),
    remove: (path) => change(path, () => files.delete(path)),
    rename: (from, to) =>
      change(to, () => {
        files.set(to, files.get(from)!);
        files.delete(from);
      }),
  };
}

/** What reading a plain JPEG would give. */
export function mediaFile(name: string, overrides: Partial<MediaFile> = {}): MediaFile {
  return {
    path: `/card/${name}.jpg`,
    size: 3000,
    modified: 1,
    kind: 'photo',
    format: 'JPEG',
    converts: false,
    width: 600,
    height: 400,
    taken: null,
    offset: null,
    location: null,
    title: null,
    description: null,
    keywords: [],
    rating: null,
    sidecar: null,
    camera: {},
    ...overrides,
  };
}
