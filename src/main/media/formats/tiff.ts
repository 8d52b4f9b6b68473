import type { OpenFile } from '../open-file';
import { damaged, MAX_METADATA_BYTES, truncated, type Layout } from './layout';

const TAG = {
  subfileType: 0xfe,
  width: 0x100,
  height: 0x101,
  compression: 0x103,
  photometric: 0x106,
  make: 0x10f,
  stripOffsets: 0x111,
  stripBytes: 0x117,
  tileOffsets: 0x144,
  tileBytes: 0x145,
  subDirectories: 0x14a,
  photoshop: 0x8649,
  exif: 0x8769,
  gps: 0x8825,
  dngVersion: 0xc612,
};
const TYPE_BYTES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4];
const ENTRY_BYTES = 12;
const SENSOR_PHOTOMETRICS = [32803, 34892];
const RAW_COMPRESSIONS = [32767, 32769, 32770, 32772, 34713, 65000, 65535];
const RAW_EXTENSIONS = new Set('NEF NRW ARW SR2 SRF PEF SRW ERF DCR KDC MEF MOS IIQ 3FR FFF'.split(' '));

interface Span {
  start: number;
  length: number;
}
interface Directory extends Span {
  values: Map<number, Span & { unit: number }>;
}

/** Finds where the directories and their values lie, which in a TIFF can be anywhere. */
class TiffWalker {
  private constructor(
    private readonly file: OpenFile,
    private readonly littleEndian: boolean,
  ) {}

  static async open(file: OpenFile): Promise<[TiffWalker, Directory]> {
    const header = await file.bytes(0, 8);
    const walker = new TiffWalker(file, header[0] === 0x49);
    const first = header.length === 8 && (await walker.directory(walker.#integer(header, 4, 4)));
    if (!first) throw truncated();
    return [walker, first];
  }

  async directory(start: number | undefined): Promise<Directory | undefined> {
    if (!start || start + 2 > this.file.size) return undefined;
    const length = 2 + this.#integer(await this.file.bytes(start, 2), 0, 2) * ENTRY_BYTES;
    const bytes = await this.file.bytes(start, length);
    if (bytes.length < length) return undefined;
    const values: Directory['values'] = new Map();
    for (let at = 2; at < length; at += ENTRY_BYTES) {
      const unit = TYPE_BYTES[this.#integer(bytes, at + 2, 2)] ?? 0;
      const size = unit * this.#integer(bytes, at + 4, 4);
      const place = size > 4 ? this.#integer(bytes, at + 8, 4) : start + at + 8;
      values.set(this.#integer(bytes, at, 2), { start: place, length: size, unit });
    }
    return { start, length, values };
  }

  /** The last number of a tag. For strips and tiles it belongs to the end of the picture. */
  async number(directory: Directory | undefined, tag: number): Promise<number | undefined> {
    const value = directory?.values.get(tag);
    if (!value?.length || value.unit > 4) return undefined;
    const bytes = await this.file.bytes(value.start + value.length - value.unit, value.unit);
    return bytes.length === value.unit ? this.#integer(bytes, 0, value.unit) : Infinity;
  }

  #integer(bytes: Buffer, at: number, length: number): number {
    return this.littleEndian ? bytes.readUIntLE(at, length) : bytes.readUIntBE(at, length);
  }
}

/** The name of the RAW format, if this TIFF structure holds sensor data. */
export async function isRawTiff(file: OpenFile, extension: string): Promise<string | undefined> {
  const [walker, first] = await TiffWalker.open(file);
  if (first.values.has(TAG.dngVersion)) return 'DNG';
  if (!first.values.has(TAG.make)) return undefined;
  if (RAW_EXTENSIONS.has(extension)) return extension;
  const startsWithPreview =
    (await walker.number(first, TAG.subfileType)) === 1 && first.values.has(TAG.subDirectories);
  const holdsSensorData =
    SENSOR_PHOTOMETRICS.includes((await walker.number(first, TAG.photometric)) ?? 0) ||
    RAW_COMPRESSIONS.includes((await walker.number(first, TAG.compression)) ?? 0);
  return startsWithPreview || holdsSensorData ? 'RAW' : undefined;
}

export async function tiffLayout(file: OpenFile): Promise<Layout> {
  const [walker, first] = await TiffWalker.open(file);
  const number = async (tag: number): Promise<number> => (await walker.number(first, tag)) ?? 0;
  const size = { width: await number(TAG.width), height: await number(TAG.height) };
  if (!size.width || !size.height) throw damaged('a TIFF');
  const tiled = first.values.has(TAG.tileOffsets);
  const pixelsEnd =
    (await number(tiled ? TAG.tileOffsets : TAG.stripOffsets)) +
    (await number(tiled ? TAG.tileBytes : TAG.stripBytes));

  const exif = await walker.directory(await number(TAG.exif));
  const gps = await walker.directory(await number(TAG.gps));
  const spans = [first, exif, gps].flatMap((directory) =>
    directory ? [directory, ...directory.values.values()] : [],
  );
  const metadata = await sparseCopy(file, [{ start: 0, length: 8 }, ...spans]);
  const resources = first.values.get(TAG.photoshop);
  const photoshop = resources && metadata.subarray(resources.start, resources.start + resources.length);
  return { size, complete: pixelsEnd <= file.size, metadata, photoshop };
}

/** Offsets stay valid, while the pages that would hold pixels are never touched and so cost no memory. */
async function sparseCopy(file: OpenFile, spans: Span[]): Promise<Buffer> {
  let kept = 0;
  const wanted = spans
    .filter(({ start, length }) => start + length <= file.size)
    .sort((a, b) => a.length - b.length)
    .filter(({ length }) => (kept += length) < MAX_METADATA_BYTES)
    .sort((a, b) => a.start - b.start);
  const copy = Buffer.alloc(wanted.reduce((end, { start, length }) => Math.max(end, start + length), 0));
  for (const { start, length } of wanted) (await file.bytes(start, length)).copy(copy, start);
  return copy;
}
