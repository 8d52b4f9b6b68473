import { createReadStream } from 'node:fs';
import type { Place } from '../../../shared/fields';
import { readRecords } from '../metadata/exif-reader';
import { positionsIn } from '../metadata/positions';

/** Shorter runs of bytes turn up in compressed pixels by chance. */
const MIN_TRACE_LENGTH = 6;
const MAX_TRACE_LENGTH = 64;
/** The largest EXIF block, so that each lies whole in some window. */
const OVERLAP_BYTES = 64 * 1024;
const EXIF = Buffer.from('Exif\0\0');
/** A position as video atoms write it (ISO 6709), or as XMP does, other than zero. */
const WRITTEN_POSITION =
  /[+-](?!0+\.0+[+-]0+\.0+\D)\d{1,2}\.\d{2,}[+-]\d{1,3}\.\d{2,}(?:[+-][\d.]+)?(?:CRS\w*)?\/|:GPSLatitude(?:>|=["'])\s*-?[0,.]*[1-9]/;

async function* windowsOf(path: string, signal?: AbortSignal): AsyncGenerator<Buffer> {
  let overlap = Buffer.alloc(0);
  for await (const chunk of createReadStream(path, { highWaterMark: 1024 * 1024, signal })) {
    const window = Buffer.concat([overlap, chunk as Buffer]);
    yield window;
    overlap = window.subarray(-OVERLAP_BYTES);
  }
}

/** Which of the texts occur anywhere in a file's bytes, in any of the encodings that metadata uses. */
export async function textsInFile(path: string, texts: string[], signal?: AbortSignal): Promise<Set<string>> {
  const needles = texts
    .filter((text) => Buffer.byteLength(text) >= MIN_TRACE_LENGTH)
    .flatMap((text) => encodings(text.slice(0, MAX_TRACE_LENGTH)).map((bytes) => ({ text, bytes })));
  const found = new Set<string>();
  if (needles.length === 0) return found;
  for await (const window of windowsOf(path, signal)) {
    for (const { text, bytes } of needles) if (window.includes(bytes)) found.add(text);
  }
  return found;
}

function encodings(text: string): Buffer[] {
  const [utf8, wide, latin1] = [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'latin1')];
  if (latin1.toString('latin1') !== text) return [utf8, wide, Buffer.from(wide).swap16()];
  // Without its last zero it matches either byte order, and a search that starts with a zero is slow.
  const eitherOrder = wide.subarray(0, -1);
  return latin1.equals(utf8) ? [utf8, eitherOrder] : [utf8, eitherOrder, latin1];
}

/** Looks for any position where no tag leads: inside previews, the video of a motion photo, abandoned blocks. */
export async function hidesPosition(path: string, signal?: AbortSignal): Promise<boolean> {
  for await (const window of windowsOf(path, signal)) {
    if (WRITTEN_POSITION.test(window.toString('latin1'))) return true;
    for (let at = window.indexOf(EXIF); at >= 0; at = window.indexOf(EXIF, at + 1)) {
      const metadata = window.subarray(at + EXIF.length, at + OVERLAP_BYTES);
      if (positionsIn(await readRecords({ metadata })).length > 0) return true;
    }
  }
  return false;
}

export async function fileSpellsOut(path: string, places: Place[], signal?: AbortSignal): Promise<boolean> {
  const forms = places.flatMap(({ lat, lon }) => [...writtenForms(lat), ...writtenForms(lon)]);
  return spellsOut([...(await textsInFile(path, forms, signal))].join(' '), places);
}

/** Whether the text holds both coordinates of one of the places, in degrees or in degrees and minutes. */
export function spellsOut(text: string, places: Place[]): boolean {
  const holds = (coordinate: number): boolean => writtenForms(coordinate).some((form) => text.includes(form));
  return places.some(({ lat, lon }) => holds(lat) && holds(lon));
}

function writtenForms(coordinate: number): string[] {
  const degrees = Math.abs(coordinate);
  const cut = (value: number, decimals: number): string => value.toFixed(decimals + 2).slice(0, -2);
  return [cut(degrees, 4), degrees.toFixed(4), `${Math.floor(degrees)},${cut((degrees % 1) * 60, 2)}`];
}
