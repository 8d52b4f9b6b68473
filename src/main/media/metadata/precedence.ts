import type { MediaFile } from '../../../shared/media';
import { parseMoment, type Moment } from './dates';
import { positionsIn } from './positions';
import type { Records } from './records';
import { isStockCaption } from './stock-captions';

export type Details = Pick<
  MediaFile,
  'taken' | 'offset' | 'location' | 'title' | 'description' | 'keywords' | 'rating' | 'camera'
>;

const IPTC_KEYWORD_BYTES = 64;
const IPTC_CAPTION_BYTES = 2000;
/** Video files count seconds from these, so they are what a zero turns into. */
const EPOCHS = ['1904-01-01 00:00:00', '1970-01-01 00:00:00'];

/** Chooses among the records by the Metadata Working Group's rules. docs/files.md has them as a table. */
export function detailsOf(records: Records): Details {
  const moment = momentOf(records);
  return {
    taken: moment?.taken ?? null,
    offset: moment?.offset ?? null,
    location: positionsIn(records)[0] ?? null,
    title: titleOf(records),
    description: descriptionOf(records),
    keywords: keywordsOf(records),
    rating: ratingOf(records),
    camera: cameraOf(records),
  };
}

/** Each field that the sidecar holds replaces the embedded one. */
export function withSidecar(embedded: Details, sidecar: Details): Details {
  const dated = sidecar.taken ? sidecar : embedded;
  return {
    taken: dated.taken,
    offset: dated.offset ?? (dated.taken === embedded.taken ? embedded.offset : null),
    location: sidecar.location ?? embedded.location,
    title: sidecar.title ?? embedded.title,
    description: sidecar.description ?? embedded.description,
    keywords: sidecar.keywords.length > 0 ? sidecar.keywords : embedded.keywords,
    rating: sidecar.rating ?? embedded.rating,
    camera: { ...sidecar.camera, ...embedded.camera },
  };
}

/** A checksum that no longer fits shows that a program changed IPTC and left XMP stale. */
function xmpIsStale(records: Records): boolean {
  const stored = records.text('Photoshop:IPTCDigest');
  const current = records.text('File:CurrentIPTCDigest');
  return stored !== undefined && current !== undefined && stored !== current;
}

function momentOf(records: Records): Moment | undefined {
  const read = (name: string, offsetName = ''): Moment | undefined =>
    parseMoment(records.text(name), records.text(offsetName));
  const xmpOrIptc = (xmpName: string, dateName: string, timeName: string): Moment | undefined =>
    (xmpIsStale(records) ? undefined : read(xmpName)) ??
    parseMoment(`${records.text(dateName)} ${records.text(timeName)}`) ??
    read(dateName);
  const counted = (name: string): Moment | undefined => {
    const moment = read(name);
    return moment && EPOCHS.includes(moment.taken) ? undefined : moment;
  };
  return (
    read('EXIF:DateTimeOriginal', 'EXIF:OffsetTimeOriginal') ??
    xmpOrIptc('XMP-photoshop:DateCreated', 'IPTC:DateCreated', 'IPTC:TimeCreated') ??
    read('XMP-exif:DateTimeOriginal') ??
    read('QuickTime:CreationDate') ??
    read('EXIF:CreateDate', 'EXIF:OffsetTimeDigitized') ??
    xmpOrIptc('XMP-xmp:CreateDate', 'IPTC:DigitalCreationDate', 'IPTC:DigitalCreationTime') ??
    counted('QuickTime:CreateDate') ??
    read('RIFF:DateTimeOriginal') ??
    read('H264:DateTimeOriginal') ??
    counted('ASF:CreationDate')
  );
}

function firstReal(texts: (string | undefined)[], records: Records): string | null {
  return texts.find((text) => text && !isStockCaption(text, records)) ?? null;
}

function titleOf(records: Records): string | null {
  const names = ['XMP-dc:Title', 'IPTC:ObjectName', 'EXIF:XPTitle', 'QuickTime:Title'];
  return firstReal(
    names.map((name) => records.text(name)),
    records,
  );
}

function descriptionOf(records: Records): string | null {
  const xmp = records.text('XMP-dc:Description');
  const iptc = records.text('IPTC:Caption-Abstract');
  const captions = xmpIsStale(records) ? [iptc && uncut(iptc, [xmp ?? ''], IPTC_CAPTION_BYTES)] : [xmp, iptc];
  return firstReal(
    [
      records.text('EXIF:ImageDescription'),
      ...captions,
      records.text('EXIF:XPComment'),
      records.text('QuickTime:Description'),
    ],
    records,
  );
}

function keywordsOf(records: Records): string[] {
  const xmp = records.list('XMP-dc:Subject');
  const lists = [
    xmpIsStale(records) ? [] : xmp,
    records.list('IPTC:Keywords').map((keyword) => uncut(keyword, xmp, IPTC_KEYWORD_BYTES)),
    windowsKeywords(records),
  ];
  return [...new Set(lists.find((list) => list.length > 0))];
}

export function windowsKeywords(records: Records): string[] {
  const entries = records.text('EXIF:XPKeywords')?.split(';') ?? [];
  return entries.map((entry) => entry.trim()).filter(Boolean);
}

/** IPTC cuts text at a fixed length, and XMP may still hold the whole of it. */
function uncut(text: string, whole: string[], limit: number): string {
  if (Buffer.byteLength(text) < limit - 3) return text;
  return whole.find((candidate) => candidate.startsWith(text)) ?? text;
}

function ratingOf(records: Records): number | null {
  const rating = records.number('XMP-xmp:Rating') ?? records.number('EXIF:Rating');
  return rating !== undefined && rating >= -1 && rating <= 5 ? Math.round(rating) || 0 : null;
}

function cameraOf(records: Records): Details['camera'] {
  const text = (tag: string): string | undefined =>
    records.text(`EXIF:${tag}`) ?? records.text(`XMP-tiff:${tag}`) ?? records.text(`QuickTime:${tag}`);
  const positive = (tag: string): number | undefined =>
    records.number(`EXIF:${tag}`) || records.number(`XMP-exif:${tag}`) || undefined;
  const camera = {
    name: cameraName(text('Make'), text('Model')),
    lens: text('LensModel') ?? records.text('XMP-exifEX:LensModel') ?? records.text('XMP-aux:Lens'),
    exposure: positive('ExposureTime'),
    aperture: positive('FNumber'),
    focalLength: positive('FocalLength'),
    iso: positive('ISO') ?? positive('ISOSpeedRatings'),
  };
  return Object.fromEntries(Object.entries(camera).filter(([, value]) => value !== undefined));
}

/** "NIKON CORPORATION" and "NIKON D850" make "NIKON D850", "Apple" and "iPhone 5" make "Apple iPhone 5". */
function cameraName(make: string | undefined, model: string | undefined): string | undefined {
  const brand = make?.replace(/^eastman |[ ,]+(corp|co\b|company|imaging|optical|computer|inc\b).*/gi, '');
  if (!brand || !model) return model ?? brand;
  const [firstWord = ''] = brand.toLowerCase().split(' ');
  return model.toLowerCase().startsWith(firstWord) ? model : `${brand} ${model}`;
}
