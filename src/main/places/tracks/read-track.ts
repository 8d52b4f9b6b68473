import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { SaxesParser } from 'saxes';
import { codeOf, UserError } from '../../../shared/errors';
import { formatBytes } from '../../../shared/format';
import { explainFileError } from '../../media/open-file';
import { Collector } from './collector';
import { gpxReader } from './gpx';
import { kmlReader } from './kml';
import type { FormatReader, Track } from './track';

export const MAX_TRACK_BYTES = 250e6;
const MAX_DEPTH = 100;
const NOT_A_TRACK = 'It is not a GPX or KML file.';
/** Files joined end to end, and &nbsp; or stray control characters in a name, cannot change a point. */
const HARMLESS_FAULT = /only one root|undefined entity|disallowed character\.$/;
const READERS = new Map([
  ['gpx', gpxReader],
  ['kml', kmlReader],
]);

/** Reads a GPX or KML file, told by its content. Throws a message that names the file and what is wrong with it. */
export async function readTrack(path: string): Promise<Track> {
  const name = basename(path);
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw new UserError(NOT_A_TRACK);
    if (stats.size > MAX_TRACK_BYTES) {
      throw new UserError(
        `It is ${formatBytes(stats.size)}, and the limit for a track is ${formatBytes(MAX_TRACK_BYTES)}. Export a shorter period.`,
      );
    }
    return await parse(name, decode(createReadStream(path)));
  } catch (error) {
    if (error instanceof UserError) throw new UserError(`${name}: ${error.message}`);
    throw codeOf(error) ? new UserError(`${name}: ${explainFileError(error, path)}`) : error;
  }
}

/** Only numbers and times are used, and those are the same in UTF-8 and in every legacy code page. */
async function* decode(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let begun = false;
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    let text = decoder.decode(chunk, { stream: true });
    if (!begun) text = text.trimStart();
    if (!begun && text && !text.startsWith('<')) throw new UserError(NOT_A_TRACK);
    begun ||= text !== '';
    yield text;
  }
  if (!begun) throw new UserError('The file is empty.');
}

function encodingOf(start: Buffer): string {
  const [first, second] = start;
  if (start.toString('latin1', 0, 2) === 'PK')
    throw new UserError('It is a zip archive, as a KMZ is. Unzip it, and use the KML or GPX file inside.');
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return (first === 0xff && second === 0xfe) || second === 0 ? 'utf-16le' : 'utf-8';
}

async function parse(name: string, texts: AsyncIterable<string>): Promise<Track> {
  const parser = new SaxesParser();
  const points = new Collector(name);
  let reader: FormatReader | undefined;
  let content = '';
  const open: string[] = [];

  // The parser expands no declared entity in any case. Refusing them says why the values would be missing.
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY'))
      throw new UserError(
        'It declares XML entities, which a track has no need of and which are never expanded.',
      );
  });
  parser.on('opentag', (tag) => {
    const element = tag.name.slice(tag.name.indexOf(':') + 1).toLowerCase();
    reader ??= READERS.get(element)?.(points);
    if (!reader || open.push(element) > MAX_DEPTH) throw new UserError(NOT_A_TRACK);
    content = '';
    reader.open(element, tag.attributes);
  });
  parser.on('text', (text) => (content += text));
  parser.on('cdata', (text) => (content += text));
  parser.on('closetag', () => {
    reader?.close(open.pop() ?? '', content);
    content = '';
  });
  parser.on('error', ({ message }) => {
    // Outside the document, anything is padding.
    if (open.length === 0 || HARMLESS_FAULT.test(message)) return;
    throw new UserError(`Its XML is damaged at line ${parser.line}: ${message.replace(/^[\d:]+ /, '')}`);
  });

  for await (const text of texts) parser.write(escapeBareAmpersands(text));
  if (!reader) throw new UserError(NOT_A_TRACK);
  reader.finish();
  // A logger whose battery ran out leaves its elements open.
  return points.finish(open.length > 0);
}

/** In "Fish & chips", the parser would take all that follows, points included, for the name of an entity. */
function escapeBareAmpersands(text: string): string {
  return text.replace(/&(?!#?\w*(?:;|$))/g, '&amp;');
}
