import type { View } from '../../shared/views';
import type { Services } from '../app/services';
import { nameOfView } from '../shell/view-text';
import { applies, COMMANDS, GROUPS, keysOf, type CommandName } from './table';
import { uncover } from './window-commands';

export interface PaletteEntry {
  label: string;
  group: string;
  keys?: string;
  run(): unknown;
}

const TIDYING = (['tags', 'location', 'album'] as const).map((what): View => ({ kind: 'lacking', what }));

/** The commands that apply now, and then the places to jump to. */
export function paletteEntries(services: Services): PaletteEntry[] {
  const { overview, history } = services.main;
  const isOffered = (name: CommandName): boolean => {
    const hasNoStep = (name === 'undo' || name === 'redo') && !history[name];
    return name !== 'palette' && !hasNoStep && applies(name, services);
  };
  const jump = (label: string, group: string, view: View): PaletteEntry => ({
    label,
    group,
    run() {
      uncover(services);
      return services.panes.enterView(view);
    },
  });
  const views: View[] = [
    ...(overview.attention > 0 ? [{ kind: 'attention' } as const] : []),
    ...(overview.published > 0 ? TIDYING : []),
  ];
  return [
    ...GROUPS.flatMap(({ title, commands }) =>
      (Object.keys(commands) as CommandName[]).filter(isOffered).map((name) => ({
        label: COMMANDS[name].label,
        group: title,
        keys: keysOf(name),
        run: () => COMMANDS[name].run(services),
      })),
    ),
    ...views.map((view) => jump(nameOfView(view), 'To tidy', view)),
    ...overview.albums.map(({ id, title }) => jump(title, 'Album', { kind: 'album', id })),
  ];
}
