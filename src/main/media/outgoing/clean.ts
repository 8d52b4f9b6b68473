import { relative, sep } from 'node:path';
import { UserError } from '../../../shared/errors';
import { readTags, textsOf, type FoundTag } from '../exiftool/tags';
import { isQuickTime, type Format } from '../formats/identify';
import { isStored, replace } from './edits';
import { locationEdits, locationTags } from './location-edits';
import type { Tools } from './tools';
import type { Plan } from './plan';
import { textEdits } from './text-edits';
import { fileSpellsOut, hidesPosition, textsInFile } from './traces';
import { blankDataTracks } from './video-tracks';

export interface Cleaning {
  /** The file that holds the metadata. It is `copy` itself unless the pixels were encoded afresh. */
  source: string;
  copy: string;
  format: Format;
  /** What the original holds. */
  tags: FoundTag[];
  plan: Plan;
  scrub: boolean;
}

/**
 * Deletes all metadata and writes back only the standard records. Whatever ExifTool cannot see into, and so
 * cannot vouch for, is left behind: maker notes, previews, trailers, private segments and slack space.
 */
const WIPE = ['-all=', '--ICC_Profile:all', '--PNG:Gamma', '--PNG:SRGBRendering', '--PNG-pHYs:all'];
const STANDARD_RECORDS = ['-EXIF:all', '-XMP:all', '-IPTC:all', '-IPTC:CodedCharacterSet', '-InteropIndex'];
const LEFT_BEHIND = [
  ...['MakerNotes', 'IFD1', 'SubIFD'].map((group) => `--${group}:all`),
  // These point at trailers that are gone, or hold pictures with metadata of their own.
  ...['GContainer', 'GCamera', 'GImage', 'GDepth', 'GAudio', 'Device', 'hdrgm'].map(
    (name) => `--XMP-${name}:all`,
  ),
  ...['XMP-xmp:Thumbnails', 'XMP-xmpNote:all', 'MakerNote*', 'Padding'].map((name) => `--${name}`),
];
/** These describe the old pixels. */
const OUTDATED_BY_ENCODING = [
  'Orientation',
  'ImageWidth',
  'ImageHeight',
  'ExifImageWidth',
  'ExifImageHeight',
];
const DATES = /^(DateTimeOriginal|CreateDate|DateCreated|TimeCreated|DigitalCreation(Date|Time))$/;
const HELD_BACK = 'It was held back because';

/** Every tag, also those of embedded pictures and timed tracks. */
export function inspect(path: string, { exifTool, signal }: Tools): Promise<FoundTag[]> {
  return readTags(exifTool, path, ['-ee', '-m'], signal);
}

/** Edits the copy, and reads it back to prove that it is clean. Throws a UserError if it is not. */
export async function clean(job: Cleaning, tools: Tools): Promise<void> {
  const { plan, scrub, format, copy } = job;
  const canRebuild = format.kind === 'photo';
  if (scrub && isQuickTime(format)) await blankDataTracks(copy);
  let problem: string | undefined;
  // Editing in place keeps the most, such as maker notes and HDR gain maps, so it is tried where it may do.
  if (!canRebuild || !(scrub || plan.encoding)) {
    problem = (await edit(job, job.tags, tools)) ?? (await verify(job, canRebuild, tools));
    if (!problem) return;
  }
  if (canRebuild) {
    problem =
      (await rebuild(job, tools)) ??
      (await edit(job, await inspect(copy, tools), tools)) ??
      (await verify(job, false, tools));
  }
  if (problem) throw new UserError(`${HELD_BACK} ${problem}.`);
}

function rebuild({ source, copy, plan, scrub }: Cleaning, tools: Tools): Promise<string | undefined> {
  const outdated = plan.encoding ? OUTDATED_BY_ENCODING.map((name) => `--${name}`) : [];
  const from = ['-tagsFromFile', source === copy ? '@' : nameInWorkspace(source, tools)];
  const wipe = source === copy ? WIPE : [];
  const args = [
    ...wipe,
    ...from,
    ...STANDARD_RECORDS,
    ...LEFT_BEHIND,
    ...outdated,
    ...(scrub ? ['--GPS:all'] : []),
  ];
  return write(copy, args, tools);
}

async function edit(
  { copy, plan, scrub }: Cleaning,
  tags: FoundTag[],
  tools: Tools,
): Promise<string | undefined> {
  const own = tags.filter((tag) => !tag.nested);
  const texts = plan.wishes.staleTexts.length > 0 ? textEdits(own, plan.wishes) : [];
  // Duplicates of one record name the same edit twice, which would double a list.
  const distinct = new Map(texts.map(({ tag, args }) => [`${tag.group}:${tag.name}`, args]));
  const args = [...distinct.values()].flat();
  if (scrub) args.push(...locationEdits(own, plan.oldPlaces));
  if (plan.taken) args.push(...dateEdits(own, plan.taken));
  if (plan.turning.length > 0) args.push(...plan.turning, '-XMP-tiff:Orientation=');
  if (args.length === 0) return undefined;
  const digest = own.find(({ name }) => name === 'IPTCDigest');
  if (digest && own.some(({ name, value }) => name === 'CurrentIPTCDigest' && value === digest.value)) {
    args.push('-Photoshop:IPTCDigest=new');
  }
  return write(copy, ['-E', ...args], tools);
}

function dateEdits(tags: FoundTag[], taken: string): string[] {
  const [date = '', time = ''] = taken.replaceAll('-', ':').split(' ');
  return tags
    .filter(({ family, name }) => ['EXIF', 'XMP', 'IPTC'].includes(family) && DATES.test(name))
    .flatMap((tag) => {
      const offset = /(Z|[+-]\d\d:\d\d)$/.exec(String(tag.value))?.[0] ?? '';
      if (tag.family !== 'IPTC') return replace(tag, [`${date} ${time}${offset}`]);
      return replace(tag, [tag.name.includes('Time') ? time + offset : date]);
    });
}

/** Resolves with the problem, if there was one. */
async function write(copy: string, args: string[], tools: Tools): Promise<string | undefined> {
  const command = ['-m', '-overwrite_original', ...args, nameInWorkspace(copy, tools)];
  const { errors } = await tools.exifTool.run(command, tools.signal);
  const error = /^Error: (.*?)( - \.\/.*)?$/m.exec(errors)?.[1];
  return error && `ExifTool could not rewrite its metadata (${error})`;
}

function nameInWorkspace(path: string, { workspace }: Tools): string {
  return `./${relative(workspace.root, path).replaceAll(sep, '/')}`;
}

/** With `searchBytes`, removed words that no tag accounts for also count, as a rebuild would get rid of them. */
async function verify(
  { copy, plan, scrub }: Cleaning,
  searchBytes: boolean,
  tools: Tools,
): Promise<string | undefined> {
  const { wishes, oldPlaces } = plan;
  const tags = (await inspect(copy, tools)).filter(isStored);
  const [located] = scrub ? locationTags(tags) : [];
  if (located) return `its location could not be removed from ${located.group} (${located.name})`;
  if (
    scrub &&
    ((await hidesPosition(copy, tools.signal)) || (await fileSpellsOut(copy, oldPlaces, tools.signal)))
  ) {
    return 'its location is also in a part of the file that cannot be edited';
  }
  if (wishes.staleTexts.length === 0) return undefined;
  const [left] = textEdits(tags, wishes);
  if (left) return `removed text could not be taken out of ${left.tag.group} (${left.tag.name})`;
  const kept = tags.flatMap(({ value }) => textsOf(value)).join('\n');
  const unaccounted = searchBytes ? wishes.staleTexts.filter((text) => !kept.includes(text)) : [];
  return (await textsInFile(copy, unaccounted, tools.signal)).size > 0
    ? 'removed text is still in it'
    : undefined;
}
