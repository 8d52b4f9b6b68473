import { z } from 'zod';
import { parseWallClock } from '../core/dates';
import type { EmbeddedMetadata } from '../core/state';

const EXIF_SHOWN = [
  'Make',
  'Model',
  'ExposureTime',
  'FNumber',
  'FocalLength',
  'DateTimeOriginal',
  'LensModel',
];
const record = z.record(z.string(), z.unknown()).catch({});

export interface ImageFacts {
  embedded: EmbeddedMetadata;
  width?: number;
  height?: number;
  orientation?: number;
  isRaw: boolean;
}

/** Reads what Flickr reads. A file with damaged metadata is still a photo, so this never throws. */
export async function readImageFacts(head: Buffer): Promise<ImageFacts> {
  const tags = record.parse(await loadTags(head));
  const group = (name: string): Record<string, unknown> => record.parse(tags[name]);
  const [exif, xmp, iptc, gps] = [group('exif'), group('xmp'), group('iptc'), group('gps')];
  const frame = { ...group('gif'), ...group('pngFile'), ...group('file') };
  const shown = EXIF_SHOWN.map((name) => [name, described(exif[name])] as const).filter(([, value]) => value);
  return {
    width: numberIn(frame['Image Width']),
    height: numberIn(frame['Image Height']),
    orientation: numberIn(exif.Orientation),
    isRaw: 'DNGVersion' in exif || 'SubIFDs' in exif || 'undefined-50706' in exif || 'undefined-330' in exif,
    embedded: {
      title: xmpTexts(xmp.title)[0] ?? iptcTexts(iptc['Object Name'])[0],
      // An IPTC caption alone is not picked up.
      description: xmpTexts(xmp.description)[0],
      keywords: [...xmpTexts(xmp.subject), ...iptcTexts(iptc.Keywords)],
      taken: takenDate(described(exif.DateTimeOriginal)),
      location: point(gps.Latitude, gps.Longitude),
      camera: described(exif.Model) || undefined,
      exif: Object.fromEntries(shown),
    },
  };
}

async function loadTags(head: Buffer): Promise<unknown> {
  const { default: ExifReader } = await import('exifreader');
  try {
    return await ExifReader.load(head, { expanded: true, async: true, includeUnknown: true });
  } catch {
    return {};
  }
}

function described(tag: unknown): string {
  const { description } = record.parse(tag);
  return typeof description === 'string' ? description.trim() : '';
}

function numberIn(tag: unknown): number | undefined {
  const { value } = record.parse(tag);
  return typeof value === 'number' && value > 0 ? value : undefined;
}

function xmpTexts(tag: unknown): string[] {
  const { value } = record.parse(tag);
  return (Array.isArray(value) ? value : [tag]).map(described).filter(Boolean);
}

/** IPTC often leaves its character set undeclared: UTF-8 if it reads as that, otherwise Latin-1. */
function iptcTexts(tag: unknown): string[] {
  const decode = (item: unknown): string => {
    const bytes = Buffer.from(z.array(z.number()).catch([]).parse(record.parse(item).value));
    const utf8 = bytes.toString('utf8');
    return (utf8.includes('\ufffd') ? bytes.toString('latin1') : utf8).replaceAll('\0', '').trim();
  };
  return [tag].flat().map(decode).filter(Boolean);
}

function takenDate(written: string): string | undefined {
  const date = written.slice(0, 19).replace(/^(\d{4}):(\d\d):/, '$1-$2-');
  return date.length === 19 && parseWallClock(date) !== undefined ? date : undefined;
}

function point(lat: unknown, lon: unknown): EmbeddedMetadata['location'] {
  if (typeof lat !== 'number' || typeof lon !== 'number' || (lat === 0 && lon === 0)) return undefined;
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : undefined;
}
