import { InvalidArgumentError, Option, type Command } from 'commander';
import { parseCoordinates } from '../../shared/coordinates';
import { messageOf } from '../../shared/errors';
import { PRIVACIES, type Place, type Privacy } from '../../shared/fields';
import { LICENSES } from '../../shared/labels';
import { checkTags } from '../../shared/tags';
import type { Editor } from '../library/editor';
import { tell } from './terminal';

export interface MetadataFlags {
  album?: string;
  title?: string;
  description?: string;
  tag?: string[];
  /** False for --no-location. */
  location?: Place | false;
  privacy?: Privacy;
  license?: number;
}

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addMetadataFlags(command: Command): Command {
  const locationFlags = new Set<string>();
  for (const flag of ['location', 'no-location']) {
    command.on(`option:${flag}`, () => {
      if (locationFlags.add(flag).size > 1)
        command.error('error: --location and --no-location contradict each other');
    });
  }
  return command
    .option('--album <name>', 'add to this album, which is made if there is none', albumTitle)
    .option('--title <text>', 'may hold {name}, {rank}, {date} and {camera}')
    .option('--description <text>', 'plain text, or the HTML that Flickr allows')
    .option('--tag <tag>', 'add one tag; repeat it for more', repeatable)
    .option('--location <text>', 'coordinates, like "48.8584, 2.2945"', location)
    .option('--no-location', 'no location, on Flickr or inside the file')
    .addOption(new Option('--privacy <who>', 'who may see them').choices(PRIVACIES))
    .option('--license <id>', 'Flickr’s number for a licence, such as 11 for CC BY 4.0', license);
}

export function applyMetadataFlags(editor: Editor, ids: number[], flags: MetadataFlags): void {
  const { tags, notes } = checkTags(flags.tag ?? []);
  notes.forEach((note) => tell(note));
  const { description, privacy, license } = flags;
  editor.edit(ids, {
    description,
    privacy,
    license,
    addTags: tags,
    location: flags.location === false ? null : flags.location,
  });
  if (flags.title !== undefined) editor.title(ids, flags.title, undefined, 'given');
  if (flags.album !== undefined) editor.addToAlbum(ids, flags.album);
}

function albumTitle(text: string): string {
  if (!text.trim()) throw new InvalidArgumentError('An album needs a title.');
  return text;
}

function location(text: string): Place {
  try {
    return parseCoordinates(text);
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

function license(text: string): number {
  const settable = LICENSES.filter((license) => license.settable);
  const chosen = settable.find(({ id }) => String(id) === text.trim());
  if (!chosen)
    throw new InvalidArgumentError(
      `Choose from: ${settable.map(({ id, name }) => `${id} (${name})`).join(', ')}.`,
    );
  return chosen.id;
}
