import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { inflateRawSync } from 'node:zlib';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DEFLATED = 8;

/**
 * Extracts chosen files, since a bare system has no `unzip`. It reads only as much of the format as
 * the one archive needs whose checksum we know: no ZIP64, no links, and no defence against bad names.
 * @param {Buffer} zip
 * @param {(name: string) => string | undefined} destinationOf where a file goes; nothing skips it
 */
export function unzip(zip, destinationOf) {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  let entry = zip.readUInt32LE(end + 16);
  for (let left = zip.readUInt16LE(end + 10); left > 0; left--) {
    const nameEnd = entry + 46 + zip.readUInt16LE(entry + 28);
    const name = zip.toString('utf8', entry + 46, nameEnd);
    const destination = name.endsWith('/') ? undefined : destinationOf(name);
    if (destination) {
      const mode = zip.readUInt16LE(entry + 40) & 0o777;
      mkdirSync(dirname(destination), { recursive: true });
      writeFileSync(destination, contentOf(zip, entry), { mode });
    }
    entry = nameEnd + zip.readUInt16LE(entry + 30) + zip.readUInt16LE(entry + 32);
  }
}

/**
 * @param {Buffer} zip
 * @param {number} entry where the file's record in the central directory starts
 */
function contentOf(zip, entry) {
  const header = zip.readUInt32LE(entry + 42);
  const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
  const stored = zip.subarray(start, start + zip.readUInt32LE(entry + 20));
  return zip.readUInt16LE(entry + 10) === DEFLATED ? inflateRawSync(stored) : stored;
}
