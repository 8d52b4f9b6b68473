import { constants } from 'node:fs';
import { chmod, copyFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, messageOf, UserError } from '../../../shared/errors';
import { ExifToolMissingError } from '../exiftool/exiftool';
import type { FoundTag } from '../exiftool/tags';
import { gifLayout } from '../formats/gif';
import { identify, isQuickTime, type Format } from '../formats/identify';
import { RANK } from '../helper/ticket';
import { checkFileSize, checkShape } from '../limits';
import { readEmbedded } from '../metadata/embedded';
import { isSystemError, withOpenFile } from '../open-file';
import { displayedSize, turn } from '../orientation';
import type { OutgoingFile, OutgoingRequest } from '../types';
import { clean, inspect } from './clean';
import { holdsCoordinates, locationTags } from './location-edits';
import { planFor, type Plan } from './plan';
import { hidesPosition } from './traces';
import type { Tools } from './tools';

/** The original, unless something in it contradicts the request. It is read afresh, as it may have changed. */
export async function outgoing(request: OutgoingRequest, tools: Tools): Promise<OutgoingFile> {
  const { path } = request.file;
  tools.signal?.throwIfAborted();
  await tools.workspace.prepare().catch(explainWriteError);
  const { format, size, plan, hasMetadata } = await withOpenFile(path, async (file) => {
    const format = await identify(file);
    if (format.kind === 'raw') throw new UserError('Flickr does not take RAW files. Export it as a JPEG.');
    const embedded = await readEmbedded(file, format, tools.exifTool);
    const animated = format.name === 'GIF' && (await gifLayout(file)).frames > 1;
    if (animated && request.rotation) {
      throw new UserError('An animated GIF cannot be rotated. Undo the rotation to send it.');
    }
    if (format.kind === 'photo' && embedded.size)
      checkShape(displayedSize(embedded.size, turn(1, request.rotation)));
    const plan = planFor(request, format, embedded, animated);
    return { format, size: file.size, plan, hasMetadata: !embedded.records.isEmpty };
  });
  const original = { path, size, extension: format.extension, dispose: async () => {} };
  const mustChange = !!plan.encoding || plan.turning.length > 0 || plan.wishes.staleTexts.length > 0;
  if (!mustChange && plan.scrub === 'no' && !plan.taken) return original;

  let tags: FoundTag[] | undefined;
  try {
    tags = await inspect(path, tools);
  } catch (error) {
    if (!(error instanceof ExifToolMissingError)) throw error;
    // A corrected date also reaches Flickr by a call of its own, so it is no reason to hold a photo back.
    if (!mustChange && plan.scrub !== 'must') return original;
    if (hasMetadata || !plan.encoding) {
      throw new UserError(`It was held back because its metadata has to be checked first. ${error.message}`);
    }
  }
  const scrub = await holdsUnwantedLocation(path, plan, tags ?? [], tools);
  if (!mustChange && !scrub && !plan.taken) return original;
  checkWritable(format, plan, scrub);

  const folder = await tools.workspace.create().catch(explainWriteError);
  try {
    const extension = plan.encoding ?? format.extension;
    const copy = join(folder, `copy.${extension}`);
    // ExifTool goes by extensions and gives % a meaning, so it only ever writes with names of our own.
    const source = plan.encoding ? join(folder, `source.${format.extension}`) : copy;
    await copyFile(path, source, constants.COPYFILE_FICLONE);
    await chmod(source, 0o600);
    if (plan.encoding) await encode(request, source, copy, plan.encoding, tools);
    if (tags) await clean({ source, copy, format, tags, plan, scrub }, tools);
    await chmod(copy, 0o600);
    const { size } = await stat(copy);
    checkFileSize(format.kind, size);
    return { path: copy, size, extension, dispose: () => tools.workspace.remove(folder) };
  } catch (error) {
    await tools.workspace.remove(folder);
    return explainWriteError(error);
  }
}

async function holdsUnwantedLocation(
  path: string,
  plan: Plan,
  tags: FoundTag[],
  { signal }: Tools,
): Promise<boolean> {
  if (plan.scrub === 'no') return false;
  const located = locationTags(tags);
  // A city's name does not contradict a position that the user has only just added.
  const isTagged = plan.scrub === 'must' ? located.length > 0 : holdsCoordinates(located);
  return isTagged || plan.oldPlaces.length > 0 || hidesPosition(path, signal);
}

function checkWritable(format: Format, plan: Plan, scrub: boolean): void {
  if (format.kind !== 'video' || isQuickTime(format)) return;
  const change = scrub
    ? 'location cannot be removed'
    : plan.turning.length
      ? 'rotation cannot be set'
      : 'text cannot be removed';
  throw new UserError(
    `It was held back because the ${change} in ${format.name} video. Convert it to MP4 first.`,
  );
}

async function encode(
  { rotation, maxEdge }: OutgoingRequest,
  source: string,
  target: string,
  encoding: NonNullable<Plan['encoding']>,
  { pool, signal }: Tools,
): Promise<void> {
  const ticket = { rank: RANK.copy, burst: 0, sequence: 0, isWanted: () => !signal?.aborted };
  const outcome = await pool.run({ task: 'copy', source, target, encoding, rotation, maxEdge }, ticket);
  signal?.throwIfAborted();
  if (outcome.status !== 'done')
    throw new UserError(`The copy to send could not be made: ${outcome.reason}.`);
}

function explainWriteError(error: unknown): never {
  if (!isSystemError(error)) throw error;
  const cause = codeOf(error) === 'ENOSPC' ? 'the disk is full' : messageOf(error);
  throw new UserError(`The copy to send could not be made: ${cause}.`, { cause: error });
}
