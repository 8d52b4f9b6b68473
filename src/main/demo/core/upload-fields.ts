import { mediaOf } from './formats';
import { storedDescription, storedTitle } from './markup';
import { cutCoordinate } from './photos';
import { namedPrivacy, normalPrivacy, parseFlag } from './privacy';
import type { Args, Photo, Privacy, Tag, UploadedFile } from './state';
import { newTags, splitTags, withinTagLimit } from './tags';
import type { World } from './world';

/** The photo that an upload's fields and its file's own metadata describe together. */
export function describedPhoto(world: World, fields: Args, file: UploadedFile): Partial<Photo> {
  const { behaviour } = world;
  const media = mediaOf(file.format, behaviour) ?? 'photo';
  const embedded = media === 'photo' ? (file.embedded ?? {}) : {};
  const choose = (sent?: string, inFile?: string): string | undefined =>
    behaviour.embeddedTextWins ? inFile || sent : sent || inFile;
  const point = behaviour.importGeoExif ? embedded.location : undefined;
  return {
    media,
    title: storedTitle(choose(fields.title, embedded.title) || file.name.replace(/\.[^.]*$/, ''), behaviour),
    description: storedDescription(choose(fields.description, embedded.description) ?? ''),
    tags: uploadTags(world, [...splitTags(world, fields.tags ?? ''), ...(embedded.keywords ?? [])]),
    privacy: uploadPrivacy(world, fields),
    safetyLevel: uploadSafetyLevel(fields),
    contentType: levelOrDefault(fields.content_type, behaviour.acceptVirtualOnUpload ? 4 : 3),
    hidden: fields.hidden === '2',
    ...(embedded.taken && { taken: embedded.taken }),
    ...(point && {
      location: { lat: cutCoordinate(point.lat), lon: cutCoordinate(point.lon), accuracy: 16, context: 0 },
    }),
  };
}

export function uploadPrivacy(world: World, fields: Args): Privacy {
  const fallback = namedPrivacy(world.behaviour.defaultPrivacy);
  return normalPrivacy({
    isPublic: parseFlag(fields.is_public) ?? fallback.isPublic,
    isFriend: parseFlag(fields.is_friend) ?? fallback.isFriend,
    isFamily: parseFlag(fields.is_family) ?? fallback.isFamily,
  });
}

export function uploadSafetyLevel(fields: Args): number {
  return levelOrDefault(fields.safety_level, 3);
}

function levelOrDefault(written: string | undefined, highest: number): number {
  const level = Number(written);
  return Number.isInteger(level) && level >= 1 && level <= highest ? level : 1;
}

function uploadTags(world: World, raws: string[]): Tag[] {
  const tags = newTags(world, raws);
  const kept = withinTagLimit(world, tags);
  return kept.length < tags.length && world.behaviour.excessUploadTags === 'drop-all' ? [] : kept;
}
