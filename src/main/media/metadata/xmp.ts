import { SaxesParser } from 'saxes';
import type { Records } from './records';

/** The namespaces that are read, with ExifTool's prefix for each. A file may use any prefix of its own. */
const NAMESPACES = new Map([
  ['http://www.w3.org/1999/02/22-rdf-syntax-ns#', 'rdf'],
  ['http://purl.org/dc/elements/1.1', 'dc'],
  ['http://ns.adobe.com/xap/1.0', 'xmp'],
  ['http://ns.adobe.com/photoshop/1.0', 'photoshop'],
  ['http://ns.adobe.com/exif/1.0', 'exif'],
  ['http://ns.adobe.com/exif/1.0/aux', 'aux'],
  ['http://cipa.jp/exif/1.0', 'exifEX'],
  ['http://ns.adobe.com/tiff/1.0', 'tiff'],
  ['http://ns.adobe.com/lightroom/1.0', 'lr'],
  ['http://www.digikam.org/ns/1.0', 'digiKam'],
  ['http://ns.microsoft.com/photo/1.0', 'microsoft'],
]);
const PREFIXES = new Set(NAMESPACES.values());
/** Inside rdf:RDF, a property sits under one rdf:Description. */
const PROPERTY_DEPTH = 3;

/** Adds the top-level properties of a packet to `records`. False if the packet is absent or cut short. */
export function readXmp(packet: string, records: Records): boolean {
  const start = packet.search(/<[\w:]/);
  if (start < 0) return false;
  const parser = new SaxesParser({ xmlns: false, position: false } as const);
  const prefixes = new Map<string, string | undefined>();
  let depth = 0;
  let whole = false;
  let property: { name: string; values: string[] } | undefined;
  let text = '';
  let isDefaultLanguage = false;

  const nameOf = (qualified: string): string | undefined => {
    const colon = qualified.indexOf(':');
    const written = qualified.slice(0, Math.max(colon, 0));
    const prefix = prefixes.has(written) ? prefixes.get(written) : written;
    if (!prefix || !PREFIXES.has(prefix)) return undefined;
    return `XMP-${prefix}:${qualified.charAt(colon + 1).toUpperCase()}${qualified.slice(colon + 2)}`;
  };

  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    if (depth < PROPERTY_DEPTH) {
      for (const key of Object.keys(attributes).filter((name) => name.startsWith('xmlns'))) {
        prefixes.set(key.slice(6), NAMESPACES.get(attributes[key]?.replace(/\/$/, '') ?? ''));
      }
    }
    if (depth > 0 || nameOf(name) === 'XMP-rdf:RDF') depth += 1;
    if (depth === PROPERTY_DEPTH - 1) {
      for (const [key, value] of Object.entries(attributes)) {
        const known = nameOf(key);
        if (known) records.set(known, [value]);
      }
    } else if (depth === PROPERTY_DEPTH) {
      const known = nameOf(name);
      property = known ? { name: known, values: [] } : undefined;
    }
    isDefaultLanguage = attributes['xml:lang']?.toLowerCase() === 'x-default';
  });
  const addText = (more: string): void => {
    if (property) text += more;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', ({ name }) => {
    if (property && (depth === PROPERTY_DEPTH || nameOf(name)?.startsWith('XMP-rdf:'))) {
      property.values[isDefaultLanguage ? 'unshift' : 'push'](text);
    }
    if (property && depth === PROPERTY_DEPTH) {
      records.set(property.name, property.values);
      property = undefined;
    }
    text = '';
    isDefaultLanguage = false;
    if (depth > 0 && --depth === 0) whole = true;
  });
  // Padding, control characters and trailing bytes are everyday faults, and the parser recovers from them.
  parser.on('error', () => {});
  parser.write(
    withoutPadding(packet.slice(start)).replace(BARE_AMPERSAND, (_, cdata?: string) => cdata ?? '&amp;'),
  );
  return whole;
}

/** An ampersand that starts no entity and is outside CDATA, as left by an edit in a text editor. */
const BARE_AMPERSAND = /(<!\[CDATA\[.*?(?:\]\]>|$))|&(?!#?\w+;)/gs;

function withoutPadding(packet: string): string {
  const end = packet.lastIndexOf('RDF>');
  return end < 0 ? packet : packet.slice(0, end + 4);
}
