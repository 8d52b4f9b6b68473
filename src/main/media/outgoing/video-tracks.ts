import { open } from 'node:fs/promises';
import { bodyOf, boxesIn, findBox, type Box } from '../formats/boxes';
import { withOpenFile, type OpenFile } from '../open-file';

/** Tracks that are needed to play a video. Action cameras, drones and phones log positions in the other kinds. */
const PLAYED = new Set(['vide', 'soun', 'tmcd', 'auxv']);
const PADDING = new Set(['free', 'skip']);
/** GoPro's copy of its telemetry. */
const TELEMETRY = 'GPMF';
const ZEROS = Buffer.alloc(1024 * 1024);

type Range = [start: number, end: number];

/**
 * ExifTool reads timed GPS but cannot delete it. This overwrites the data tracks of an MP4 or QuickTime
 * copy with zeros and turns their descriptions into padding, in place, so that no offset moves. Padding
 * is wiped too, as editors leave old metadata in it.
 */
export async function blankDataTracks(path: string): Promise<void> {
  const { boxes, samples } = await withOpenFile(path, survey);
  const handle = await open(path, 'r+');
  try {
    for (const box of boxes) await handle.write('free', box.start + 4, 'latin1');
    for (const [start, end] of [...samples, ...boxes.map(({ body, end }): Range => [body, end])]) {
      for (let at = start; at < end; at += ZEROS.length) {
        await handle.write(ZEROS, 0, Math.min(ZEROS.length, end - at), at);
      }
    }
  } finally {
    await handle.close();
  }
}

async function survey(file: OpenFile): Promise<{ boxes: Box[]; samples: Range[] }> {
  const inside = async (parents: Box[], type: string): Promise<Box[]> => {
    const parent = parents.find((box) => box.type === type);
    return parent ? boxesIn(file, parent.body, parent.end) : [];
  };
  const top = await boxesIn(file);
  const movie = await inside(top, 'moov');
  const all = [...top, ...movie, ...(await inside(movie, 'udta'))];
  const boxes = all.filter(({ type, end }) => (PADDING.has(type) || type === TELEMETRY) && end <= file.size);
  const samples: Range[][] = [];
  // The samples of a fragmented video are listed elsewhere, so its tracks stay and the final check decides.
  const tracks = movie.some(({ type }) => type === 'mvex') ? [] : movie.filter(({ type }) => type === 'trak');
  for (const track of tracks) {
    const handler = await findBox(file, track, 'mdia', 'hdlr');
    if (!handler || PLAYED.has((await bodyOf(file, handler)).toString('latin1', 8, 12))) continue;
    const ranges = await sampleRanges(file, track).catch(() => undefined);
    if (!ranges) continue;
    boxes.push(track);
    samples.push(ranges);
  }
  return { boxes, samples: samples.flat() };
}

/** Undefined if the track's tables are of a kind that is not understood, or point outside the file. */
async function sampleRanges(file: OpenFile, track: Box): Promise<Range[] | undefined> {
  const table = async (type: string): Promise<Buffer | undefined> => {
    const box = await findBox(file, track, 'mdia', 'minf', 'stbl', type);
    return box && bodyOf(file, box);
  };
  const [sizes, runs, wide] = [await table('stsz'), await table('stsc'), await table('co64')];
  const offsets = wide ?? (await table('stco'));
  if (!sizes || !runs || !offsets) return undefined;
  const fixedSize = sizes.readUInt32BE(4);
  const ranges: Range[] = [];
  for (let chunk = 0, run = 0, sample = 0; chunk < offsets.readUInt32BE(4); chunk++) {
    // Each run names its first chunk, counting from 1, and how many samples each of its chunks holds.
    while (run + 1 < runs.readUInt32BE(4) && runs.readUInt32BE(8 + (run + 1) * 12) <= chunk + 1) run++;
    const count = runs.readUInt32BE(12 + run * 12);
    let length = fixedSize * count;
    for (let n = 0; !fixedSize && n < count; n++) length += sizes.readUInt32BE(12 + 4 * sample++);
    const start = wide ? Number(wide.readBigUInt64BE(8 + chunk * 8)) : offsets.readUInt32BE(8 + chunk * 4);
    if (start + length > file.size) return undefined;
    ranges.push([start, start + length]);
  }
  return ranges;
}
