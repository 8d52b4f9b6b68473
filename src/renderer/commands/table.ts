import { shortcutLabel } from '../app/keys';
import type { Services } from '../app/services';
import type { MenuItem } from '../ui/menu';
import type { Command } from './command';
import { CULL_COMMANDS, RANK_COMMANDS, SELECTION_COMMANDS } from './photo-commands';
import {
  EDIT_COMMANDS,
  FILE_COMMANDS,
  HELP_COMMANDS,
  VIEW_COMMANDS,
  WINDOW_COMMANDS,
} from './window-commands';

const TABLE = { ...WINDOW_COMMANDS, ...SELECTION_COMMANDS, ...CULL_COMMANDS, ...RANK_COMMANDS };

export type CommandName = keyof typeof TABLE;

/** Every command. The keys, the menus, the palette and the shortcut sheet all read this. */
export const COMMANDS: Record<CommandName, Command> = TABLE;

interface Group {
  title: string;
  commands: Record<string, Command>;
  /** Pairs of what is done and how, for things that no menu could do. */
  gestures?: [string, string][];
}

export const GROUPS: Group[] = [
  { title: 'Library', commands: FILE_COMMANDS },
  { title: 'Editing', commands: EDIT_COMMANDS },
  { title: 'Views', commands: VIEW_COMMANDS },
  {
    title: 'In the grid',
    commands: SELECTION_COMMANDS,
    gestures: [
      ['Select a neighbour', 'Arrows'],
      ['Select a range', 'Shift+arrows'],
      ['Move without selecting', 'Mod+arrows'],
      ['Add to the selection', 'Ctrl+Space'],
      ['Edit the title', 'Enter'],
    ],
  },
  { title: 'Ranking', commands: RANK_COMMANDS },
  { title: 'Culling', commands: CULL_COMMANDS },
  { title: 'Help', commands: HELP_COMMANDS },
];

export function keysOf(name: CommandName): string | undefined {
  const [keys] = COMMANDS[name].keys ?? [];
  return keys && shortcutLabel(keys);
}

export function applies(name: CommandName, services: Services): boolean {
  return COMMANDS[name].applies?.(services) ?? true;
}

export function menuItems(services: Services, ...names: CommandName[]): MenuItem[] {
  return names.map((name) => ({
    label: COMMANDS[name].label,
    keys: keysOf(name),
    disabled: !applies(name, services),
    run: () => COMMANDS[name].run(services),
  }));
}
