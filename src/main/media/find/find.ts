import { basename, resolve } from 'node:path';
import { messageOf, UserError } from '../../../shared/errors';
import type { ExifTool } from '../exiftool/exiftool';
import { identify, NotMediaError } from '../formats/identify';
import { withOpenFile } from '../open-file';
import { addSidecar, describe } from '../read';
import type { Found } from '../types';
import { isNamedLikeMedia, isTrack } from './names';
import { walk, type Candidate } from './walk';

/** Enough to keep the disk busy, and few enough that their parsing never adds up to a visible pause. */
const READ_AHEAD = 8;

/** Ends early, without an error, when the signal aborts. */
export async function* find(
  paths: string[],
  exifTool: ExifTool,
  signal?: AbortSignal,
): AsyncGenerator<Found> {
  // An empty argument must not turn into the working directory.
  const absolute = paths.map((path) => path && resolve(path));
  const named = new Set(absolute);
  const pending: Promise<Found[]>[] = [];
  for await (const candidate of walk(absolute, signal)) {
    pending.push(examine(candidate, named, exifTool));
    const results = pending.length >= READ_AHEAD ? await pending.shift() : [];
    if (signal?.aborted) return;
    yield* results ?? [];
  }
  for (const next of pending) {
    const results = await next;
    if (signal?.aborted) return;
    yield* results;
  }
}

async function examine(candidate: Candidate, namedPaths: Set<string>, exifTool: ExifTool): Promise<Found[]> {
  const { path, argument, named, context } = candidate;
  const name = basename(path);
  const skip = (reason: string, harmless: boolean): Found[] => [
    { argument, skipped: { path, reason }, harmless },
  ];
  if ('problem' in context) return skip(context.problem, false);
  try {
    const embedded = await withOpenFile(path, async (file) => {
      const format = await identify(file);
      return format.kind === 'raw' ? undefined : describe(file, format, exifTool);
    });
    if (!embedded) {
      const developed = context.developedFrom(name);
      if (!developed) return skip('Flickr does not take RAW files. Export it as a JPEG and add that.', false);
      return named && !namedPaths.has(developed)
        ? skip(`Flickr does not take RAW files. Add ${basename(developed)}, which is beside it.`, false)
        : skip(`This RAW file was passed over for ${basename(developed)}, which is beside it.`, true);
    }
    const { file, ignoredSidecar } = await addSidecar(embedded, context.sidecarOf(name));
    const found = { argument, file };
    return ignoredSidecar ? [found, { argument, skipped: ignoredSidecar, harmless: false }] : [found];
  } catch (error) {
    if (error instanceof NotMediaError) {
      if (isTrack(name)) return skip('This is a GPS track, not a photo or a video.', true);
      return skip(error.message, !named && !isNamedLikeMedia(name));
    }
    return skip(
      error instanceof UserError ? error.message : `It could not be read: ${messageOf(error)}`,
      false,
    );
  }
}
