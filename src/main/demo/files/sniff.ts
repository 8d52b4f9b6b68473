const SIGNATURES: [RegExp, string][] = [
  [/^ffd8ff/, 'jpeg'],
  [/^89504e470d0a1a0a/, 'png'],
  [/^47494638/, 'gif'],
  [/^49492a00.{8}4352/, 'raw'],
  [/^(49492a00|4d4d002a)/, 'tiff'],
  [/^424d.{8}00000000/, 'bmp'],
  [/^52494646.{8}57454250/, 'webp'],
  [/^52494646.{8}41564920/, 'avi'],
  [/^3026b2758e66cf11/, 'wmv'],
  [/^000001b[a3]/, 'mpeg'],
  [/^4f676753/, 'ogg'],
];
const BRANDS: [RegExp, string][] = [
  [/^ftyp(hei.|hev.|mif1|msf1)/, 'heic'],
  [/^ftypavi[fs]/, 'avif'],
  [/^ftypcrx/, 'raw'],
  [/^ftyp3g/, '3gp'],
  [/^(ftypqt|moov|mdat|wide)/, 'mov'],
  [/^ftyp/, 'mp4'],
];
const TRANSPORT_STREAM_SYNC = 0x47;

/** The format by content. Only MTS video also needs its extension, as on Flickr. */
export function sniffFormat(head: Buffer, name: string): string {
  const hex = head.toString('hex', 0, 16);
  const box = head.toString('latin1', 4, 12);
  const known = SIGNATURES.find(([start]) => start.test(hex)) ?? BRANDS.find(([brand]) => brand.test(box));
  if (known) return known[1];
  const synced = head[0] === TRANSPORT_STREAM_SYNC || head[4] === TRANSPORT_STREAM_SYNC;
  return synced && /\.(m2?ts|ts)$/i.test(name) ? 'm2ts' : 'unknown';
}
