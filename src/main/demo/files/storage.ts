import { randomUUID } from 'node:crypto';
import { mkdir, mkdtemp, open, readdir, readFile, rename, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { z } from 'zod';
import { STATE_FORMAT, stateSchema, type State } from '../core/state';

const STATE_FILE = 'state.json';
const FILES_FOLDER = 'files';

/** The demo's folder: uploaded files, and the state file unless the folder is a temporary one. */
export class Storage {
  #work: Promise<void> = Promise.resolve();
  #unsaved: (() => State) | undefined;
  #queued = false;

  private constructor(
    private readonly folder: string,
    private readonly lasting: boolean,
    readonly state: State | undefined,
  ) {}

  static async open(dataDir: string | undefined): Promise<Storage> {
    const folder =
      dataDir === undefined ? await mkdtemp(join(tmpdir(), 'proofsheet-demo-')) : resolve(dataDir);
    const state = await loadState(folder);
    await mkdir(join(folder, FILES_FOLDER), { recursive: true, mode: 0o700 });
    await adoptFiles(join(folder, FILES_FOLDER), state);
    return new Storage(folder, dataDir !== undefined, state);
  }

  newFilePath(): string {
    return join(this.folder, FILES_FOLDER, `${randomUUID()}.upload`);
  }

  /** A file that cannot be removed now is swept up at the next start. */
  discard(path: string): void {
    this.#work = this.#work.then(() => rm(path, { force: true })).catch(() => undefined);
  }

  /** Saves soon; changes made in the meantime share one write. */
  changed(snapshot: () => State): void {
    if (!this.lasting) return;
    this.#unsaved = snapshot;
    if (this.#queued) return;
    this.#queued = true;
    // A failed write leaves the state unsaved, so that `flush` tries again and reports it.
    this.#work = this.#work.then(() => this.#save()).catch(() => undefined);
  }

  async flush(): Promise<void> {
    const saving = this.#work.then(() => this.#save());
    this.#work = saving.catch(() => undefined);
    await saving;
  }

  async close(): Promise<void> {
    await this.flush();
    if (!this.lasting) await rm(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  async #save(): Promise<void> {
    const snapshot = this.#unsaved;
    this.#queued = false;
    this.#unsaved = undefined;
    if (!snapshot) return;
    try {
      await writeAtomically(join(this.folder, STATE_FILE), JSON.stringify(snapshot()));
    } catch (error) {
      this.#unsaved ??= snapshot;
      throw error;
    }
  }
}

async function writeAtomically(path: string, content: string): Promise<void> {
  const draft = `${path}.tmp`;
  const handle = await open(draft, 'w', 0o600);
  try {
    await handle.writeFile(content);
    await handle.sync();
  } finally {
    await handle.close();
  }
  await rename(draft, path);
}

async function loadState(folder: string): Promise<State | undefined> {
  const path = join(folder, STATE_FILE);
  const written = await readFile(path, 'utf8').catch(unlessMissing);
  if (written === undefined) return undefined;
  const json = parseJson(written);
  if (z.object({ format: z.number().gt(STATE_FORMAT) }).safeParse(json).success) {
    throw new Error(`The demo data in ${folder} was written by a newer version of Proofsheet.`);
  }
  const { data } = stateSchema.safeParse(json);
  if (data) return data;
  const aside = await mkdtemp(join(folder, 'damaged-'));
  await rename(join(folder, FILES_FOLDER), join(aside, FILES_FOLDER)).catch(unlessMissing);
  await rename(path, join(aside, STATE_FILE));
  console.warn(`The demo's data was damaged. It was moved to ${aside} and the demo starts afresh.`);
  return undefined;
}

/** Points records at this folder, which may have moved, and removes uploads that a kill left half done. */
async function adoptFiles(filesFolder: string, state: State | undefined): Promise<void> {
  const strays = new Set((await readdir(filesFolder)).filter((name) => name.endsWith('.upload')));
  for (const held of [...(state?.photos ?? []), ...(state?.pending ?? [])]) {
    if (!('file' in held) || !held.file.path) continue;
    const name = basename(held.file.path);
    held.file.path = join(filesFolder, name);
    strays.delete(name);
  }
  for (const name of strays) await rm(join(filesFolder, name), { force: true });
}

function parseJson(written: string): unknown {
  try {
    return JSON.parse(written);
  } catch {
    return undefined;
  }
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}
