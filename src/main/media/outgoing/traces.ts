import { createReadStream } from 'node:fs';
import type { Place } from '../../../shared/fields';

/** Shorter runs of bytes turn up in compressed pixels by chance. */
const MIN_TRACE_LENGTH = 6;
const MAX_TRACE_LENGTH = 64;

/** Which of the texts occur anywhere in a file's bytes, in any of the encodings that metadata uses. */
export async function textsInFile(path: string, texts: string[], signal?: AbortSignal): Promise<Set<string>> {
  const needles = texts
    .filter((text) => Buffer.byteLength(text) >= MIN_TRACE_LENGTH)
    .flatMap((text) => encodings(text.slice(0, MAX_TRACE_LENGTH)).map((bytes) => ({ text, bytes })));
  const found = new Set<string>();
  if (needles.length === 0) return found;
  let overlap = Buffer.alloc(0);
  for await (const chunk of createReadStream(path, { highWaterMark: 512 * 1024, signal })) {
    const window = Buffer.concat([overlap, chunk as Buffer]);
    for (const { text, bytes } of needles) if (window.includes(bytes)) found.add(text);
    overlap = window.subarray(-4 * MAX_TRACE_LENGTH);
  }
  return found;
}

function encodings(text: string): Buffer[] {
  const wide = Buffer.from(text, 'utf16le');
  const latin1 = Buffer.from(text, 'latin1');
  const all = [Buffer.from(text), wide, Buffer.from(wide).swap16()];
  return latin1.toString('latin1') === text && latin1.length !== all[0]?.length ? [...all, latin1] : all;
}

/** Whether both coordinates of a place are still written out somewhere, in degrees or in degrees and minutes. */
export async function spellsOutPlace(path: string, places: Place[], signal?: AbortSignal): Promise<boolean> {
  const pairs = places.map(({ lat, lon }) => [writtenForms(lat), writtenForms(lon)]);
  const found = await textsInFile(path, pairs.flat(2), signal);
  return pairs.some((pair) => pair.every((forms) => forms.some((form) => found.has(form))));
}

function writtenForms(coordinate: number): string[] {
  const degrees = Math.abs(coordinate);
  const cut = (value: number, decimals: number): string => value.toFixed(decimals + 2).slice(0, -2);
  return [cut(degrees, 4), degrees.toFixed(4), `${Math.floor(degrees)},${cut((degrees % 1) * 60, 2)}`];
}
