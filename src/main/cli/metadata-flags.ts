import { InvalidArgumentError, Option, type Command } from 'commander';
import { PRIVACIES, type Privacy } from '../../shared/fields';
import { LICENSES } from '../../shared/labels';
import { checkTags } from '../../shared/tags';
import type { Desk } from '../app/desk';
import { addPlaceFlags, type PlaceFlags, type Placing } from './place-flags';
import { tell } from './terminal';

export interface MetadataFlags extends PlaceFlags {
  album?: string;
  title?: string;
  description?: string;
  tag?: string[];
  privacy?: Privacy;
  license?: number;
}

export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addMetadataFlags(command: Command): Command {
  return addPlaceFlags(command)
    .option('--album <name>', 'add to this album, which is made if there is none', albumTitle)
    .option('--title <text>', 'may hold {name}, {rank}, {date} and {camera}')
    .option('--description <text>', 'plain text, or the HTML that Flickr allows')
    .option('--tag <tag>', 'add one tag; repeat it for more', repeatable)
    .addOption(new Option('--privacy <who>', 'who may see them').choices(PRIVACIES))
    .option('--license <id>', 'Flickr’s number for a licence, such as 11 for CC BY 4.0', license);
}

export function applyMetadataFlags(desk: Desk, ids: number[], flags: MetadataFlags, placing: Placing): void {
  const { editor } = desk;
  const { tags, notes } = checkTags(flags.tag ?? []);
  notes.forEach((note) => tell(note));
  const { description, privacy, license } = flags;
  editor.edit(ids, {
    description,
    privacy,
    license,
    addTags: tags,
  });
  placing.apply(desk, ids);
  if (flags.title !== undefined) editor.title(ids, flags.title, undefined, 'given');
  if (flags.album !== undefined) editor.addToAlbum(ids, flags.album);
}

function albumTitle(text: string): string {
  if (!text.trim()) throw new InvalidArgumentError('An album needs a title.');
  return text;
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
