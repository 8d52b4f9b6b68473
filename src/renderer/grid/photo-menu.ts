import type { Services } from '../app/services';
import { menuItems, type CommandName } from '../commands/table';
import type { MenuItem } from '../ui/menu';

const ROTATING: CommandName[] = ['rotate-left', 'rotate-right'];
const RATING: CommandName[] = ['rate-5', 'rate-4', 'rate-3', 'rate-2', 'rate-1', 'rate-0', 'reject'];
const RANKING: CommandName[] = ['move-start', 'move-earlier', 'move-later', 'move-end', 'move-to'];
const SELECTING: CommandName[] = ['select-all', 'select-none'];
const ON_FLICKR: CommandName[] = ['open-on-flickr', 'delete'];

/** The groups of the grid's context menu. */
export function photoMenu(services: Services): MenuItem[][] {
  return groupsFor(services).map((names) => menuItems(services, ...names));
}

function groupsFor({ grid }: Services): CommandName[][] {
  if (grid.selection.ids.length === 0)
    return [grid.showsDrafts ? ['add-files', 'add-folder'] : ['sync'], ['select-all']];
  const looking: CommandName[][] = [['view', ...ROTATING], RATING];
  if (grid.showsDrafts) return [...looking, RANKING, SELECTING, ['remove-from-list']];
  if (grid.ranked) return [['make-cover', 'remove-from-album'], ...looking, RANKING, SELECTING, ON_FLICKR];
  return [...looking, SELECTING, ON_FLICKR];
}

/** The same for the large view, whose photo must be the only one selected. */
export function largeViewMenu(services: Services): MenuItem[][] {
  const groups = services.grid.showsDrafts ? [ROTATING, RATING] : [ROTATING, RATING, ON_FLICKR.slice(0, 1)];
  return groups.map((names) => menuItems(services, ...names));
}
