import type { SortKey } from '../../shared/contract';
import { count } from '../../shared/format';
import type { Services } from '../app/services';
import type { Cull } from '../culling/cull-keys';
import type { Nudge } from '../grid/photo-actions.svelte';
import type { Command } from './command';
import { atGrid, atWorkbench } from './window-commands';

// The keys named here are read by the grid, and work only while it has the focus.

const hasSelection = (services: Services): boolean =>
  !services.welcome.shown && services.panes.showsLibrary && services.grid.selection.ids.length > 0;
const canRank = (services: Services): boolean => atGrid(services) && services.actions.available;
const hasPublished = (services: Services): boolean =>
  hasSelection(services) && (!services.grid.showsDrafts || !!services.inspection.summary?.published);
const hasOne = ({ grid }: Services): boolean => grid.selection.ids.length === 1;

function cull(label: string, key: string, what: Cull): Command {
  return {
    label,
    keys: [key],
    applies: hasSelection,
    run: ({ culler, grid }) => culler.apply(what, grid.selection.ids),
  };
}

function rate(stars: number): Command {
  return cull(stars ? count(stars, 'star') : 'No stars', String(stars), { kind: 'rate', stars });
}

function nudge(label: string, keys: string, direction: Nudge): Command {
  return { label, keys: [keys], applies: canRank, run: ({ actions }) => actions.nudge(direction) };
}

function sort(label: string, by: SortKey): Command {
  return {
    label,
    applies: (services) => atGrid(services) && services.grid.ranked && services.grid.listing.count > 1,
    run: ({ actions }) => actions.sort(by, false),
  };
}

export const SELECTION_COMMANDS = {
  view: {
    label: 'View large',
    keys: ['Space'],
    applies: (services) => atGrid(services) && services.grid.listing.count > 0,
    run: ({ viewing }) => viewing.open(),
  },
  'select-none': {
    label: 'Select none',
    keys: ['Esc'],
    applies: (services) => atWorkbench(services) && hasSelection(services),
    run: ({ grid }) => grid.selection.clear(),
  },
  'make-cover': {
    label: 'Make cover',
    applies: (services) => canRank(services) && hasOne(services) && !services.grid.showsDrafts,
    run: ({ albums, grid: { view, selection } }) =>
      view.kind === 'album' && selection.ids.map((id) => albums.setCover(view.id, id)),
  },
  'open-on-flickr': {
    label: 'Open on Flickr',
    applies: (services) => hasPublished(services) && hasOne(services),
    run: ({ organiser, grid }) => grid.selection.ids.forEach((id) => organiser.openOnFlickr(id)),
  },
  'remove-from-list': {
    label: 'Remove from the list',
    keys: ['Delete'],
    applies: (services) => canRank(services) && services.grid.showsDrafts,
    run: ({ actions }) => actions.remove(),
  },
  'remove-from-album': {
    label: 'Remove from the album',
    keys: ['Delete'],
    applies: (services) => canRank(services) && !services.grid.showsDrafts,
    run: ({ actions }) => actions.remove(),
  },
  delete: {
    label: 'Delete from Flickr…',
    keys: ['Shift+Delete'],
    applies: hasPublished,
    run: ({ organiser }) => organiser.deleteSelection(),
  },
} satisfies Record<string, Command>;

export const CULL_COMMANDS = {
  'rate-5': rate(5),
  'rate-4': rate(4),
  'rate-3': rate(3),
  'rate-2': rate(2),
  'rate-1': rate(1),
  'rate-0': rate(0),
  reject: cull('Reject or restore', 'X', { kind: 'reject' }),
  'rotate-left': cull('Rotate left', '[', { kind: 'rotate', degrees: -90 }),
  'rotate-right': cull('Rotate right', ']', { kind: 'rotate', degrees: 90 }),
} satisfies Record<string, Command>;

export const RANK_COMMANDS = {
  'move-start': nudge('Move to start', 'Alt+Home', 'start'),
  'move-earlier': nudge('Move earlier', 'Alt+←', 'earlier'),
  'move-later': nudge('Move later', 'Alt+→', 'later'),
  'move-up': nudge('Move up a row', 'Alt+↑', 'up'),
  'move-down': nudge('Move down a row', 'Alt+↓', 'down'),
  'move-end': nudge('Move to end', 'Alt+End', 'end'),
  'move-to': {
    label: 'Move to position…',
    keys: ['M'],
    applies: canRank,
    run: ({ actions }) => actions.askPosition(),
  },
  'sort-taken': sort('Sort by date taken', 'taken'),
  'sort-name': sort('Sort by file name', 'name'),
  'sort-rating': sort('Sort by rating', 'rating'),
  reverse: sort('Reverse the order', 'reverse'),
} satisfies Record<string, Command>;
