import { extname } from 'node:path';
import { UserError } from '../../../shared/errors';
import type { MediaFile } from '../../../shared/media';
import type { OpenFile } from '../open-file';
import { hasText } from './layout';
import { isRawTiff } from './tiff';

export interface Format {
  /** ExifTool's name for it. */
  name: string;
  kind: MediaFile['kind'];
  extension: string;
  converts: boolean;
}

/** A file that is neither a photo nor a video of any known kind. */
export class NotMediaError extends UserError {}

const photo = (name: string, extension: string): Format => ({
  name,
  kind: 'photo',
  extension,
  converts: false,
});
const converted = (name: string, extension: string): Format => ({
  ...photo(name, extension),
  converts: true,
});
const video = (name: string, extension: string): Format => ({ ...photo(name, extension), kind: 'video' });
const raw = (name: string): Format => ({ ...photo(name, name.toLowerCase()), kind: 'raw' });

/** Matched against the first bytes, read as Latin-1. */
/* eslint-disable no-control-regex */
const SIGNATURES: [RegExp, Format][] = [
  [/^\xff\xd8\xff/, photo('JPEG', 'jpg')],
  [/^\x89PNG\r\n\x1a\n/, photo('PNG', 'png')],
  [/^GIF8[79]a/, photo('GIF', 'gif')],
  [/^BM.{12}[\x0c\x28\x34\x38\x40\x6c\x7c]\0\0\0/s, photo('BMP', 'bmp')],
  [/^RIFF.{4}WEBPVP8X/s, converted('Extended WEBP', 'webp')],
  [/^RIFF.{4}WEBP/s, converted('WEBP', 'webp')],
  [/^II\*\0.{4}CR\x02/s, raw('CR2')],
  [/^II\x1a\0\0\0HEAPCCDR/, raw('CRW')],
  [/^(IIR[OS]|MMOR)/, raw('ORF')],
  [/^IIU\0/, raw('RW2')],
  [/^FUJIFILMCCD-RAW/, raw('RAF')],
  [/^FOVb/, raw('X3F')],
  [/^\0MRM/, raw('MRW')],
  [/^(II\+\0|MM\0\+)/, photo('BTF', 'tif')],
  [/^RIFF.{4}AVI /s, video('AVI', 'avi')],
  [/^\x30\x26\xb2\x75\x8e\x66\xcf\x11/, video('WMV', 'wmv')],
  [/^\0\0\x01[\xba\xb3]/, video('MPEG', 'mpg')],
  [/^OggS.*\x80theora/s, video('OGV', 'ogv')],
  [/^\0.{3}(moov|mdat|wide|free|skip|pnot)|^.{4}mdat/s, video('MOV', 'mov')],
];
const TIFF = /^(II\*\0|MM\0\*)/;
const TRANSPORT_STREAM = /^(.{4}G.{187}){4}|^(G.{187}){4}/s;
const NOT_TAKEN: [RegExp, string][] = [
  [/^\x1a\x45\xdf\xa3/, 'Flickr does not take Matroska or WebM video. Convert it to MP4.'],
  [/^FLV\x01/, 'Flickr does not take Flash video. Convert it to MP4.'],
  [/^8BPS/, 'Flickr does not take Photoshop documents. Export it as a JPEG.'],
  [/^(\xff\x0a|\0\0\0\x0cJXL )/, 'Flickr does not take JPEG XL. Export it as a JPEG.'],
  [/^\0\0\0\x0cjP {2}/, 'Flickr does not take JPEG 2000. Export it as a JPEG.'],
];
/* eslint-enable no-control-regex */

/** Tells the format by content. Only RAW files that share TIFF's structure take their name from the extension. */
export async function identify(file: OpenFile): Promise<Format> {
  if (file.size === 0) throw new UserError('The file is empty.');
  const head = await file.bytes(0, 1024);
  const start = head.toString('latin1');
  const format = hasText(head, 'ftyp', 4)
    ? fromBrands(head)
    : SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  if (format) return format;
  if (TIFF.test(start)) {
    const rawName = await isRawTiff(file, extname(file.path).slice(1).toUpperCase());
    return rawName ? raw(rawName) : photo('TIFF', 'tif');
  }
  if (TRANSPORT_STREAM.test(start) && start.includes('\0')) return video('M2TS', 'm2ts');
  const advice = NOT_TAKEN.find(([signature]) => signature.test(start))?.[1];
  throw advice ? new UserError(advice) : new NotMediaError('This is not a photo or a video.');
}

function fromBrands(head: Buffer): Format | undefined {
  const brands: string[] = head.toString('latin1', 8, head.readUInt32BE(0)).match(/.{4}/gs) ?? [];
  const [major = ''] = brands;
  if (major === 'crx ') return raw('CR3');
  if (brands.includes('avif') || brands.includes('avis')) return converted('AVIF', 'avif');
  if (/^he[iv][cxms]/.test(major)) return converted('HEIC', 'heic');
  if (/^m[is]f1/.test(major)) return converted(brands.includes('heic') ? 'HEIC' : 'HEIF', 'heic');
  if (/^(M4[ABP]|F4[AB]|aax)/.test(major)) return undefined;
  if (major === 'qt  ') return video('MOV', 'mov');
  if (major.startsWith('3g')) return major === '3g2a' ? video('3G2', '3g2') : video('3GP', '3gp');
  return video(major.startsWith('M4V') ? 'M4V' : 'MP4', 'mp4');
}

export function isQuickTime(format: Format): boolean {
  return ['mov', 'mp4', '3gp', '3g2'].includes(format.extension);
}
