import { isUtf8 } from 'node:buffer';

/** Windows-1252 from 0x80 to 0x9f, where it differs from Latin-1. Some Node versions decode it as Latin-1. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const CUT_SEQUENCE = /(?:[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/;

/**
 * Programs write UTF-8 without declaring it, and Western text is almost never valid UTF-8 by accident.
 * Text that is mostly UTF-8 stays so in spite of a stray byte, or of a character cut off at its end.
 */
export function decodeText(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString('utf8');
  const latin1 = bytes.toString('latin1');
  const sequences = latin1.match(UTF8_SEQUENCE)?.length ?? 0;
  const strays = latin1.replace(UTF8_SEQUENCE, '').replace(/[^\x80-\xff]+/g, '').length;
  if (sequences < strays) return withWindowsExtras(latin1);
  const decode = (sequence: string): string => Buffer.from(sequence, 'latin1').toString('utf8');
  return withWindowsExtras(latin1.replace(CUT_SEQUENCE, '').replace(UTF8_SEQUENCE, decode));
}

export function withWindowsExtras(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (character) => WINDOWS_EXTRAS.charAt(character.charCodeAt(0) - 0x80));
}

/** Undoes ExifTool's reading of undeclared UTF-8 as Windows-1252. */
export function repairUndeclaredUtf8(text: string): string {
  const codes = [...text].map((character) => {
    const extra = WINDOWS_EXTRAS.indexOf(character);
    return extra < 0 ? character.charCodeAt(0) : 0x80 + extra;
  });
  return codes.every((code) => code <= 0xff) ? decodeText(Buffer.from(codes)) : text;
}

/** Decodes an XML file by its byte-order mark, the zero bytes around its first character, or its declaration. */
export function decodeXml(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe|..00)0000/.test(start)) return decodeUtf32(bytes, 'readUInt32LE');
  if (/^0000(feff|00)/.test(start)) return decodeUtf32(bytes, 'readUInt32BE');
  if (/^(fffe|..00)/.test(start)) return bytes.toString('utf16le');
  if (/^(feff|00)/.test(start)) {
    return Buffer.from(bytes.subarray(0, bytes.length & ~1))
      .swap16()
      .toString('utf16le');
  }
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  if (!declared || /^utf/i.test(declared) || isUtf8(bytes)) return decodeText(bytes);
  try {
    return withWindowsExtras(new TextDecoder(declared).decode(bytes));
  } catch {
    return decodeText(bytes);
  }
}

function decodeUtf32(bytes: Buffer, read: 'readUInt32LE' | 'readUInt32BE'): string {
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    text += String.fromCodePoint(Math.min(bytes[read](at), 0x10ffff));
  }
  return text;
}
