import { randomBytes } from 'node:crypto';
import type { Params } from './oauth';
import type { Body } from './transport';

export interface UploadSource {
  /** ASCII only, with the content's true extension: other names have broken uploads. */
  name: string;
  size: number;
  /** Yields exactly `size` bytes, or throws. It may use a chunk's buffer again for the next one. */
  read(): AsyncIterable<Uint8Array>;
}

export interface UploadHooks {
  /** Awaited before each chunk, to hold the speed down. */
  pace(bytes: number): Promise<void>;
  onProgress(sent: number): void;
  /**
   * Awaited just before the file's last byte leaves. Until it resolves Flickr cannot have the photo, so
   * this is the moment to save that it may, and the last at which a throw publishes nothing.
   */
  commit(): Promise<void>;
}

export function multipartBody(fields: Params, source: UploadSource, hooks: UploadHooks): Body {
  const boundary = `proofsheet${randomBytes(18).toString('hex')}`;
  const part = (disposition: string): string =>
    `--${boundary}\r\nContent-Disposition: form-data; ${disposition}\r\n`;
  const head = Buffer.from(
    fields.map(([name, value]) => `${part(`name="${name}"`)}\r\n${value}\r\n`).join('') +
      `${part(`name="photo"; filename="${source.name}"`)}Content-Type: application/octet-stream\r\n\r\n`,
  );
  const tail = Buffer.from(`\r\n--${boundary}--\r\n`);

  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield head;
    let sent = 0;
    let lastByte = Buffer.alloc(0);
    for await (const chunk of source.read()) {
      await hooks.pace(chunk.length);
      sent += chunk.length;
      if (sent === source.size) lastByte = Buffer.from(chunk.subarray(-1));
      if (chunk.length > lastByte.length) yield chunk.subarray(0, chunk.length - lastByte.length);
      hooks.onProgress(sent);
    }
    await hooks.commit();
    yield Buffer.concat([lastByte, tail]);
  }

  return {
    contentType: `multipart/form-data; boundary=${boundary}`,
    length: head.length + source.size + tail.length,
    chunks: chunks(),
  };
}

/** A name for the wire. Flickr shows it only as the title of a photo that has none. */
export function asciiFileName(stem: string, extension: string): string {
  const plain = stem
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w-]+/g, '_')
    .slice(0, 100);
  return `${/[a-z0-9]/i.test(plain) ? plain : 'photo'}.${extension}`;
}
