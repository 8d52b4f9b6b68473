import { plainText } from './markup';
import type { Photo } from './state';

/** A copy of what the demo holds for one photo, shaped for assertions. */
export interface DemoPhoto extends Omit<Photo, 'tags' | 'file' | 'artwork'> {
  /** Raw spellings, in order. */
  tags: string[];
  /** The description with its tags removed and its entities decoded. */
  descriptionText: string;
  fileName: string;
  format: string;
  size: number;
  sha256: string;
  /** The stored file; null for generated pictures and for uploads that never touched a disk. */
  path: string | null;
}

export function inspectPhoto({ tags, file, artwork, ...photo }: Photo): DemoPhoto {
  return {
    ...photo,
    location: photo.location && { ...photo.location },
    geoPrivacy: { ...photo.geoPrivacy },
    privacy: { ...photo.privacy },
    privacyHistory: photo.privacyHistory.map((privacy) => ({ ...privacy })),
    tags: tags.map((tag) => tag.raw),
    descriptionText: plainText(photo.description),
    fileName: file.name,
    format: file.format,
    size: file.size,
    sha256: file.sha256,
    path: file.path ?? null,
  };
}
