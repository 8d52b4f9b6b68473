import { join } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { formatCoordinates } from '../../shared/coordinates';
import { UserError } from '../../shared/errors';
import { count } from '../../shared/format';
import { DEFAULT_SETTINGS, settingsSchema, type Settings } from '../../shared/settings';
import type { Desk } from '../app/desk';
import { placePhotos } from '../app/places/placing';
import { applyMatching, matchPhotos } from '../app/places/track-matching';
import { fieldsOf } from '../library/photo';
import { readLocation } from '../places/location-text';
import type { Matcher } from '../places/tracks/matcher';
import { systemClock } from '../system/clock';
import { readOnly, systemDisk } from '../system/disk';
import { dataFolder } from '../system/home';
import { JsonFile } from '../system/json-file';
import { tell } from './terminal';
import { UsageError } from './usage-error';

const DEFAULT_GAP_MINUTES = 30;

export interface TrackFlags {
  track?: string[];
  tz?: string;
  clockShift?: number;
  maxGap?: number;
  overwriteLocation?: boolean;
}

export interface PlaceFlags extends TrackFlags {
  /** False for --no-location. */
  location?: string | false;
  /** The flags belong to `upload`, and not to an edit. */
  uploading?: boolean;
}

/** The location flags, read and checked before anything is changed or sent. */
export interface Placing {
  apply(desk: Desk, ids: number[]): void;
}

export function addTrackFlags(command: Command): Command {
  const another = (file: string, earlier: string[] = []): string[] => [...earlier, file];
  return command
    .addOption(
      new Option('--track <file>', 'place photos by a GPX or KML track; repeat it for more').argParser(
        another,
      ),
    )
    .option('--tz <zone>', 'the camera’s zone where a photo has no offset, like Europe/Paris or +02:00')
    .option(
      '--clock-shift <time>',
      'add this to the camera’s clock for matching, like -90 or +1:00:00',
      clockShift,
    )
    .option('--max-gap <minutes>', `the longest gap in a track to bridge (${DEFAULT_GAP_MINUTES})`, minutes)
    .option('--overwrite-location', 'let the track move photos that have a location');
}

export function addPlaceFlags(command: Command): Command {
  const given = new Set<string>();
  for (const flag of ['location', 'no-location', 'track']) {
    command.on(`option:${flag}`, () => {
      if (given.add(`--${flag}`).size > 1)
        command.error(`error: ${[...given].join(' and ')} contradict each other`);
    });
  }
  return addTrackFlags(command)
    .setOptionValue('uploading', command.name() === 'upload')
    .option('--location <text>', 'coordinates, a map link, a town or a saved place')
    .option('--no-location', 'no location, on Flickr or inside the file');
}

export async function readPlaceFlags(flags: PlaceFlags): Promise<Placing> {
  const matcher = await readTrackFlags(flags);
  const { location, uploading } = flags;
  // An upload that is run again must not add the location that the first run held back.
  const eligible = ({ library, outbox }: Desk, ids: number[]): number[] =>
    uploading && outbox.rules.settings.withholdLocation ? ids.filter((id) => !library.get(id)?.remote) : ids;
  if (matcher) return { apply: (desk, ids) => placeByTrack(desk, eligible(desk, ids), matcher) };
  if (location === undefined) return { apply() {} };
  if (location === false) return { apply: ({ editor }, ids) => editor.edit(ids, { location: null }) };
  const located = await readLocation(location, await savedPlaces()).catch(asUsageError);
  if (located.town) tell(`Location: ${located.town} (${formatCoordinates(located.place)})`);
  return {
    apply(desk, ids) {
      const { refusal } = placePhotos(desk, eligible(desk, ids), located);
      if (refusal) tell(refusal);
    },
  };
}

/** Null without --track. */
export async function readTrackFlags(flags: TrackFlags): Promise<Matcher | null> {
  const { track: paths, tz, clockShift, maxGap, overwriteLocation } = flags;
  if (!paths) {
    if ([tz, clockShift, maxGap, overwriteLocation].every((flag) => flag === undefined)) return null;
    throw new UsageError('--tz, --clock-shift, --max-gap and --overwrite-location need --track.');
  }
  // Every command defines these flags, and few need the XML parser and the time zone map.
  const { loadMatcher } = await import('../places/tracks/load-matcher');
  const options = {
    zone: tz ?? null,
    shiftSeconds: clockShift ?? 0,
    maxGapSeconds: (maxGap ?? DEFAULT_GAP_MINUTES) * 60,
    overwrite: overwriteLocation ?? false,
  };
  return loadMatcher(paths, options, tell).catch(asUsageError);
}

export function tellAssumedZones({ zones }: Pick<Matcher, 'zones'>): void {
  if (zones.length > 0)
    tell(`Photos with no UTC offset were taken to be in ${zones.join(', ')}. --tz sets that.`);
}

function placeByTrack(desk: Desk, ids: number[], matcher: Matcher): void {
  const matching = matchPhotos(desk, matcher, ids);
  applyMatching(desk.editor, matching);
  for (const [cause, photos] of matching.left) {
    if (cause === 'placed')
      tell(`Kept the location of ${count(photos.length, 'photo')}; see --overwrite-location.`);
    else
      for (const { photo, reason } of photos)
        tell(`${photo.local?.file.path ?? fieldsOf(photo).title}: not placed. ${reason}`);
  }
  tellAssumedZones(matching);
  tell(`The track placed ${matching.places.size} of ${count(ids.length, 'photo')}.`);
}

/** Read ahead of the session, which reports a damaged file when it opens. */
async function savedPlaces(): Promise<Settings['savedPlaces']> {
  const storage = { disk: readOnly(systemDisk), clock: systemClock, report() {} };
  const file = new JsonFile(
    storage,
    join(dataFolder(process.env), 'settings.json'),
    settingsSchema,
    DEFAULT_SETTINGS,
  );
  return (await file.load()).data.savedPlaces;
}

function asUsageError(error: unknown): never {
  throw error instanceof UserError ? new UsageError(error.message) : error;
}

function clockShift(text: string): number {
  const [, sign, parts] = /^([+-]?)(\d{1,9}|\d{1,5}(?::[0-5]\d){2})$/.exec(text.trim()) ?? [];
  if (!parts)
    throw new InvalidArgumentError('Give seconds, like -90, or hours, minutes and seconds, like +1:00:00.');
  return (sign === '-' ? -1 : 1) * parts.split(':').reduce((total, part) => total * 60 + Number(part), 0);
}

function minutes(text: string): number {
  if (!/^\d{1,7}(\.\d+)?$/.test(text.trim()))
    throw new InvalidArgumentError('Give a number of minutes, like 30.');
  return Number(text);
}
