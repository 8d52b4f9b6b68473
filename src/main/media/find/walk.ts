import type { Dirent, Stats } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { explainFileError, NOT_A_FILE } from '../open-file';
import { compareNames, isHidden, isLitter } from './names';
import { Neighbours } from './neighbours';

export interface Candidate {
  path: string;
  argument: number;
  /** The user gave this very path, as opposed to a folder that holds it. */
  named: boolean;
  /** What lies beside it, or why it cannot be opened. */
  context: Neighbours | { problem: string };
}

const LISTINGS_KEPT = 256;
const STATS_AHEAD = 32;

/** Every file worth opening under the paths, in order. Holds one listing for each level of folders. */
export async function* walk(paths: string[], signal?: AbortSignal): AsyncGenerator<Candidate> {
  const neighboursIn = listingCache();
  const look = (path: string): Promise<Stats | string> =>
    stat(path).catch((error: unknown) => explainFileError(error, path));

  async function* visit(
    place: Omit<Candidate, 'context'>,
    type: Stats | Dirent | string,
    seen: Set<string>,
    neighbours?: Neighbours,
  ): AsyncGenerator<Candidate> {
    if (typeof type !== 'string' && type.isDirectory()) yield* enter(place, seen);
    else if (isLitter(basename(place.path))) return;
    else if (typeof type === 'string') yield { ...place, context: { problem: type } };
    else if (!type.isFile()) yield { ...place, context: { problem: NOT_A_FILE } };
    else yield { ...place, context: neighbours ?? (await neighboursIn(dirname(place.path))) };
  }

  async function* enter(folder: Omit<Candidate, 'context'>, seen: Set<string>): AsyncGenerator<Candidate> {
    let entries: Dirent[];
    try {
      const identity = await realpath(folder.path);
      if (seen.has(identity)) return;
      seen.add(identity);
      entries = await readdir(folder.path, { withFileTypes: true });
    } catch (error) {
      yield { ...folder, context: { problem: explainFileError(error, folder.path) } };
      return;
    }
    const neighbours = new Neighbours(
      folder.path,
      entries.map(({ name }) => name),
    );
    const visible = entries.filter(({ name }) => !isHidden(name));
    for (const entry of visible.sort((a, b) => compareNames(a.name, b.name))) {
      if (signal?.aborted) return;
      const path = join(folder.path, entry.name);
      const type = entry.isFile() || entry.isDirectory() ? entry : await look(path);
      yield* visit({ path, argument: folder.argument, named: false }, type, seen, neighbours);
    }
  }

  for (let first = 0; first < paths.length && !signal?.aborted; first += STATS_AHEAD) {
    const batch = paths.slice(first, first + STATS_AHEAD).map((path) => ({ path, type: look(path) }));
    for (const [index, { path, type }] of batch.entries()) {
      yield* visit({ path, argument: first + index, named: true }, await type, new Set());
    }
  }
}

/** Thousands of files dropped from one folder must not list it thousands of times. */
function listingCache(): (folder: string) => Promise<Neighbours> {
  const kept = new Map<string, Neighbours>();
  return async (folder) => {
    const neighbours = kept.get(folder) ?? new Neighbours(folder, await readdir(folder).catch(() => []));
    if (kept.size >= LISTINGS_KEPT) kept.clear();
    kept.set(folder, neighbours);
    return neighbours;
  };
}
