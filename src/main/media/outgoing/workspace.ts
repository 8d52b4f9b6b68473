import { randomBytes } from 'node:crypto';
import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf } from '../../../shared/errors';

/** Tells this process from a dead one that had the same id, as happens in containers. */
const RUN = randomBytes(4).toString('hex');
const FOLDER_NAME = /^outgoing-(\d+)-([0-9a-f]{8})-\w{6}$/;

/** Private folders for outgoing copies. Each is named after its process, so that any other can clear up after it. */
export class Workspace {
  readonly #open = new Set<string>();
  readonly #swept: Promise<void>;

  constructor(readonly root: string) {
    this.#swept = this.#sweep();
  }

  async prepare(): Promise<void> {
    await this.#swept;
    await mkdir(this.root, { recursive: true, mode: 0o700 });
  }

  async create(): Promise<string> {
    await this.prepare();
    const folder = await mkdtemp(join(this.root, `outgoing-${process.pid}-${RUN}-`));
    this.#open.add(folder);
    return folder;
  }

  /** What cannot be removed now, such as a file that Windows holds open, goes at the next start. */
  async remove(folder: string): Promise<void> {
    this.#open.delete(folder);
    await rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
  }

  async close(): Promise<void> {
    await Promise.all([this.#swept, ...[...this.#open].map((folder) => this.remove(folder))]);
  }

  async #sweep(): Promise<void> {
    for (const name of await readdir(this.root).catch(() => [])) {
      const [, pid, run] = FOLDER_NAME.exec(name) ?? [];
      if (!pid || run === RUN) continue;
      if (Number(pid) === process.pid || !isAlive(Number(pid))) await this.remove(join(this.root, name));
    }
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
