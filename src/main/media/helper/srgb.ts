const TAG_TABLE = 132;
const TAG_BYTES = 12;
/** "sRGB linear" and "Display P3 Gamut with sRGB Transfer" are other spaces. */
const SRGB_NAME = /sRGB( ?IEC ?61966-2[.-]1|( built-in)?$)/i;

/** Whether a colour profile is plain sRGB, so that converting from it would be work that changes nothing. */
export function isSrgb(profile: Buffer): boolean {
  for (let at = TAG_TABLE; at + TAG_BYTES <= Math.min(profile.length, 1024); at += TAG_BYTES) {
    if (profile.toString('latin1', at, at + 4) !== 'desc') continue;
    const start = profile.readUInt32BE(at + 4);
    const name = profile.toString('latin1', start, start + profile.readUInt32BE(at + 8)).replaceAll('\0', '');
    return SRGB_NAME.test(name) && !/linear|P3|2020/i.test(name);
  }
  return false;
}
