import { constants } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { codeOf, messageOf, UserError } from '../../shared/errors';

/** Holds the whole header of most camera files, so that one read serves a photo. */
const WINDOW_BYTES = 96 * 1024;

/** A regular file, read piecemeal through one buffered window. */
export class OpenFile {
  #window: Buffer = Buffer.alloc(0);
  #windowStart = 0;

  constructor(
    readonly path: string,
    readonly size: number,
    readonly modified: number,
    private readonly handle: FileHandle,
  ) {}

  /** Shorter than asked for at the end of the file. */
  async bytes(start: number, length: number): Promise<Buffer> {
    const end = Math.min(this.size, start + length);
    if (start >= end) return Buffer.alloc(0);
    if (start < this.#windowStart || end > this.#windowStart + this.#window.length) {
      const buffer = Buffer.allocUnsafe(Math.min(Math.max(length, WINDOW_BYTES), this.size - start));
      const { bytesRead } = await this.handle.read(buffer, 0, buffer.length, start);
      this.#window = buffer.subarray(0, bytesRead);
      this.#windowStart = start;
    }
    return this.#window.subarray(start - this.#windowStart, end - this.#windowStart);
  }
}

/** Opens without blocking, as a pipe with no writer would otherwise never answer. */
export async function withOpenFile<T>(path: string, use: (file: OpenFile) => Promise<T>): Promise<T> {
  let handle: FileHandle | undefined;
  try {
    handle = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = await handle.stat();
    if (stats.isDirectory()) throw new UserError(IS_FOLDER);
    if (!stats.isFile()) throw new UserError(NOT_A_FILE);
    return await use(new OpenFile(path, stats.size, stats.mtimeMs, handle));
  } catch (error) {
    throw isSystemError(error) ? new UserError(explainFileError(error, path), { cause: error }) : error;
  } finally {
    await handle?.close();
  }
}

const IS_FOLDER = 'This is a folder, not a file.';
export const NOT_A_FILE = 'This is a pipe, socket or device, not a file.';

export function isSystemError(error: unknown): boolean {
  return error instanceof Error && 'syscall' in error;
}

export function explainFileError(error: unknown, path: string): string {
  switch (codeOf(error)) {
    case 'ENOENT':
    case 'ENOTDIR':
      return path.includes('\uFFFD')
        ? 'Its name is not valid Unicode. Rename it and add it again.'
        : 'The file was not found. It may have been moved, or its drive disconnected.';
    case 'EACCES':
    case 'EPERM':
      return 'You do not have permission to read it.';
    case 'ELOOP':
      return 'This is a link that leads back to itself.';
    case 'EISDIR':
      return IS_FOLDER;
    case 'ENXIO':
      return NOT_A_FILE;
    default:
      return `It could not be read (${codeOf(error) ?? messageOf(error)}).`;
  }
}
