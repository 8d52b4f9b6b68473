import { messageOf, UserError } from '../../shared/errors';
import type { MediaFile, SkippedFile } from '../../shared/media';
import type { ExifTool } from './exiftool/exiftool';
import { identify, type Format } from './formats/identify';
import { checkFileSize, checkShape } from './limits';
import { readEmbedded } from './metadata/embedded';
import { detailsOf, withSidecar } from './metadata/precedence';
import { findSidecar, readSidecar } from './metadata/sidecar';
import { withOpenFile, type OpenFile } from './open-file';

export interface Reading {
  file: MediaFile;
  /** A damaged sidecar does not keep its photo out, but the user should hear of it. */
  ignoredSidecar?: SkippedFile;
}

export async function read(path: string, exifTool: ExifTool): Promise<MediaFile> {
  const [file, sidecar] = await Promise.all([
    withOpenFile(path, async (opened) => describe(opened, await identify(opened), exifTool)),
    findSidecar(path),
  ]);
  return (await addSidecar(file, sidecar)).file;
}

/** What the file itself says. Throws a UserError if Flickr could not take it. */
export async function describe(file: OpenFile, format: Format, exifTool: ExifTool): Promise<MediaFile> {
  checkFileSize(format.kind, file.size);
  const { records, size } = await readEmbedded(file, format, exifTool);
  if (format.kind === 'photo' && size) checkShape(size);
  return {
    path: file.path,
    size: file.size,
    modified: file.modified,
    kind: format.kind,
    format: format.name,
    converts: format.converts,
    width: size?.width ?? null,
    height: size?.height ?? null,
    ...detailsOf(records),
    sidecar: null,
  };
}

export async function addSidecar(file: MediaFile, sidecar: string | undefined): Promise<Reading> {
  if (!sidecar) return { file };
  try {
    const details = await readSidecar(sidecar);
    return { file: { ...file, ...withSidecar(file, details), sidecar } };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const reason = `This sidecar was not used, so its photo has only its embedded details. ${messageOf(error)}`;
    return { file, ignoredSidecar: { path: sidecar, reason } };
  }
}
