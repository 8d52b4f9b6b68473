import { createHash } from 'node:crypto';
import { open, stat } from 'node:fs/promises';
import { codeOf, UserError } from '../../shared/errors';
import type { MediaFile } from '../../shared/media';
import { asciiFileName, type UploadSource } from '../flickr/multipart';
import { fileStem } from '../library/photo';
import type { Media, OutgoingRequest } from '../media/types';

const CHUNK_SIZE = 128 * 1024;
const HASH_DIGITS = 32;

export type FileState = 'same' | 'changed' | 'missing';

/** The file is not what it was when it was read. */
export class FileChangedError extends UserError {
  override name = 'FileChangedError';

  constructor() {
    super(
      'The file keeps changing while it is being sent. Try again when the other program has finished with it.',
    );
  }
}

/** The outbox's access to originals, which it only ever reads. */
export interface Files {
  check(file: MediaFile): Promise<FileState>;
  read(path: string): Promise<MediaFile>;
  hash(file: MediaFile, signal: AbortSignal): Promise<string>;
  prepare(
    request: OutgoingRequest,
    signal: AbortSignal,
  ): Promise<UploadSource & { dispose(): Promise<void> }>;
}

export function filesOver(media: Pick<Media, 'read' | 'outgoing'>): Files {
  return {
    async check(file) {
      const now = await stat(file.path).catch(() => null);
      if (!now?.isFile()) return 'missing';
      return now.size === file.size && Math.abs(now.mtimeMs - file.modified) < 1 ? 'same' : 'changed';
    },
    read: (path) => media.read(path),
    async hash(file, signal) {
      const hash = createHash('sha256');
      for await (const chunk of readExactly(file.path, file.size, 8 * CHUNK_SIZE)) {
        signal.throwIfAborted();
        hash.update(chunk);
      }
      return hash.digest('hex').slice(0, HASH_DIGITS);
    },
    async prepare(request, signal) {
      const outgoing = await media.outgoing(request, signal);
      return {
        name: asciiFileName(fileStem(request.file), outgoing.extension),
        size: outgoing.size,
        read: () => readExactly(outgoing.path, outgoing.size, CHUNK_SIZE),
        dispose: () => outgoing.dispose(),
      };
    },
  };
}

/** One buffer serves the whole file, so memory stays flat without waiting on the garbage collector. */
async function* readExactly(path: string, size: number, chunkSize: number): AsyncGenerator<Uint8Array> {
  const file = await open(path, 'r').catch((error: unknown) => {
    if (codeOf(error) === 'EACCES' || codeOf(error) === 'EPERM')
      throw new UserError('You do not have permission to read this file.');
    throw error;
  });
  try {
    const buffer = Buffer.allocUnsafe(Math.min(size, chunkSize));
    for (let position = 0; position < size;) {
      const { bytesRead } = await file.read(buffer, 0, Math.min(buffer.length, size - position), position);
      if (bytesRead === 0) throw new FileChangedError();
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}
