import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import busboy, { type Busboy } from 'busboy';
import { Refusal, type Exchange } from './exchange';
import { statusPage } from './html';
import type { Params } from './signature';

const LARGEST_FIELD_BYTES = 8 * 2 ** 20;

/**
 * Appends the text fields to `params` as they arrive. `onPhoto` gets the first file named `photo`
 * and must consume it. A malformed body is refused with 400.
 */
export async function readMultipart(
  { request }: Exchange,
  body: Iterable<Buffer> | AsyncIterable<Buffer>,
  params: Params,
  onPhoto?: (content: Readable, name: string) => Promise<void>,
): Promise<void> {
  let photo: Promise<void> | undefined;
  let storageError: unknown;
  try {
    const limits = { fieldSize: LARGEST_FIELD_BYTES, fields: 1000 };
    const parser: Busboy = busboy({ headers: request.headers, defParamCharset: 'utf8', limits });
    parser.on('field', (name, value) => params.push([name, value]));
    parser.on('file', (name, content, { filename }) => {
      // A part without a file name is text to Flickr: it is signed, so the signature fails.
      if (filename === undefined) params.push([name, '']);
      if (filename === undefined || name !== 'photo' || !onPhoto || photo) {
        content.on('error', () => undefined).resume();
        return;
      }
      photo = onPhoto(content, filename).catch((error: Error) => {
        if (parser.destroyed) return;
        storageError = error;
        parser.destroy(error);
      });
    });
    await pipeline(body, parser);
  } catch {
    throw storageError ?? new Refusal(statusPage(400));
  } finally {
    await photo;
  }
  if (storageError) throw storageError;
}
