import type { MatchOptions } from '../../../shared/place-contract';
import { Matcher } from './matcher';
import { readTrack } from './read-track';
import { parseZone } from './time-zones';
import { Timeline } from './timeline';
import type { Track } from './track';

/** Throws if any of the files is no use, or the zone is not one. */
export async function loadMatcher(
  paths: readonly string[],
  options: MatchOptions,
  warn: (message: string) => void,
): Promise<Matcher> {
  // A mistyped zone need not wait for a long track to be read.
  if (options.zone !== null) parseZone(options.zone);
  const tracks: Track[] = [];
  for (const path of paths) tracks.push(await readTrack(path));
  for (const { name, warning } of tracks) if (warning) warn(`${name}: ${warning}`);
  return new Matcher(new Timeline(tracks), options);
}
