import type { Command } from 'commander';
import { parseCoordinates } from '../../shared/coordinates';
import { messageOf } from '../../shared/errors';
import type { Desk } from '../app/desk';
import { UsageError } from './usage-error';

export interface PlaceFlags {
  /** False for --no-location. */
  location?: string | false;
}

/** The location flags, read and checked before anything is changed or sent. */
export interface Placing {
  apply(desk: Desk, ids: number[]): void;
}

export function addTrackFlags(command: Command): Command {
  return command;
}

export function addPlaceFlags(command: Command): Command {
  const given = new Set<string>();
  for (const flag of ['location', 'no-location']) {
    command.on(`option:${flag}`, () => {
      if (given.add(flag).size > 1)
        command.error('error: --location and --no-location contradict each other');
    });
  }
  return addTrackFlags(command)
    .option('--location <text>', 'coordinates, like "48.8584, 2.2945"')
    .option('--no-location', 'no location, on Flickr or inside the file');
}

export async function readPlaceFlags(flags: PlaceFlags): Promise<Placing> {
  try {
    const location =
      typeof flags.location === 'string'
        ? parseCoordinates(flags.location)
        : flags.location === false
          ? null
          : undefined;
    return { apply: ({ editor }, ids) => editor.edit(ids, { location }) };
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}
