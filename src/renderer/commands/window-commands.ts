import type { MenuCommand } from '../../shared/contract';
import { request } from '../app/bridge';
import type { Services } from '../app/services';
import { ZOOM_STEP } from '../grid/viewport.svelte';
import type { Command } from './command';

const inLibrary = ({ welcome, panes }: Services): boolean => !welcome.shown && panes.showsLibrary;
/** The library is in view, and the large view does not cover it. */
export const atWorkbench = (services: Services): boolean => inLibrary(services) && !services.viewing.isOpen;
export const atGrid = (services: Services): boolean =>
  atWorkbench(services) && services.panes.section === 'grid';

/** Takes away whatever covers the window, so that the user sees where they went. */
export function uncover({ welcome, viewing }: Services): void {
  welcome.close();
  viewing.close();
}

function goTo(label: string, keys: string, open: (services: Services) => unknown): Command {
  return {
    label,
    keys: [keys],
    run(services) {
      uncover(services);
      open(services);
    },
  };
}

/** Each view that can be searched has one such box. */
function searchBox(): HTMLInputElement | null {
  return document.querySelector('[data-find]:not([inert] *)');
}

export const FILE_COMMANDS = {
  'add-files': {
    label: 'Add photos…',
    keys: ['Mod+O'],
    run: ({ feedback }) => feedback.attempt(request('import.choose', { what: 'files' })),
  },
  'add-folder': {
    label: 'Add a folder…',
    keys: ['Mod+Shift+O'],
    run: ({ feedback }) => feedback.attempt(request('import.choose', { what: 'folder' })),
  },
  upload: {
    label: 'Upload the drafts',
    keys: ['Mod+U'],
    // Only where the plan, which says who will see the photos, is in sight.
    applies: (services) => atWorkbench(services) && services.main.uploadSummary.count > 0,
    run: ({ uploader }) => uploader.start(),
  },
  pause: {
    label: 'Pause sending',
    applies: ({ main }) => main.activity.phase === 'running',
    run: ({ uploader }) => uploader.steer('pause'),
  },
  resume: {
    label: 'Resume sending',
    applies: ({ main }) => main.activity.phase === 'paused',
    run: ({ uploader }) => uploader.steer('resume'),
  },
  sync: {
    label: 'Sync with Flickr',
    keys: ['Mod+R'],
    applies: ({ main }) => main.account.status === 'signed-in' && main.sync.progress === null,
    run: ({ feedback }) => feedback.attempt(request('sync.run', {})),
  },
  'sign-in': {
    label: 'Sign in to Flickr…',
    applies: ({ main, welcome }) => main.account.status !== 'signed-in' && !welcome.shown,
    run: ({ welcome }) => welcome.open(),
  },
} satisfies Record<string, Command>;

export const EDIT_COMMANDS = {
  undo: { label: 'Undo', keys: ['Mod+Z'], applies: inLibrary, run: ({ history }) => history.undo() },
  redo: {
    label: 'Redo',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    applies: inLibrary,
    run: ({ history }) => history.redo(),
  },
  'select-all': {
    label: 'Select all',
    keys: ['Mod+A'],
    applies: atWorkbench,
    run({ grid }) {
      grid.selection.selectAll();
      grid.viewport.focus();
    },
  },
  find: {
    label: 'Search',
    keys: ['Mod+F'],
    applies: () => searchBox() !== null,
    run() {
      searchBox()?.focus();
      searchBox()?.select();
    },
  },
  replace: {
    label: 'Find and replace…',
    keys: ['Mod+Shift+F'],
    applies: (services) => atWorkbench(services) && services.grid.listing.count > 0,
    run: ({ organiser }) => (organiser.dialog = 'replace'),
  },
  'manage-tags': {
    label: 'Manage tags…',
    applies: ({ welcome }) => !welcome.shown,
    run: ({ organiser }) => (organiser.dialog = 'tags'),
  },
  'new-album': {
    label: 'New album…',
    applies: ({ welcome }) => !welcome.shown,
    run: ({ albums }) => (albums.editing = 'new'),
  },
  track: {
    label: 'Place by a GPS track…',
    applies: atWorkbench,
    run: ({ feedback }) => feedback.attempt(request('tracks.choose', {})),
  },
} satisfies Record<string, Command>;

export const VIEW_COMMANDS = {
  'show-drafts': goTo('Go to “To upload”', 'Mod+1', ({ panes }) => panes.enterView({ kind: 'drafts' })),
  'show-photostream': goTo('Go to Photostream', 'Mod+2', ({ panes }) =>
    panes.enterView({ kind: 'published' }),
  ),
  'show-map': goTo('Go to Map', 'Mod+3', ({ panes }) => panes.open('map')),
  'show-explore': goTo('Go to Explore', 'Mod+4', ({ panes }) => panes.open('explore')),
  console: goTo('Go to the API console', 'Mod+Alt+K', ({ panes }) => panes.open('console')),
  'toggle-map': {
    label: 'Show or hide the map beside the grid',
    applies: atGrid,
    run: ({ panes }) => (panes.mapBesideGrid = !panes.mapBesideGrid),
  },
  'zoom-in': {
    label: 'Larger photos',
    keys: ['Mod+=', 'Mod++'],
    applies: atGrid,
    run: ({ grid }) => grid.viewport.zoomBy(ZOOM_STEP),
  },
  'zoom-out': {
    label: 'Smaller photos',
    keys: ['Mod+-'],
    applies: atGrid,
    run: ({ grid }) => grid.viewport.zoomBy(1 / ZOOM_STEP),
  },
} satisfies Record<string, Command>;

export const HELP_COMMANDS = {
  palette: { label: 'Command palette', keys: ['Mod+K'], run: ({ panes }) => (panes.dialog = 'palette') },
  shortcuts: {
    label: 'Keyboard shortcuts',
    keys: ['Mod+/', '?'],
    run: ({ panes }) => (panes.dialog = 'shortcuts'),
  },
  settings: { label: 'Settings…', keys: ['Mod+,'], run: ({ panes }) => (panes.dialog = 'settings') },
  diagnostics: {
    label: 'Copy diagnostics',
    async run({ feedback }) {
      if (await feedback.attempt(request('app.copyDiagnostics', {})))
        feedback.show({ message: 'Diagnostics copied.' });
    },
  },
} satisfies Record<string, Command>;

/** Their keys work wherever the focus is. Every item of the native menu must be among them. */
export const WINDOW_COMMANDS = {
  ...FILE_COMMANDS,
  ...EDIT_COMMANDS,
  ...VIEW_COMMANDS,
  ...HELP_COMMANDS,
} satisfies Record<MenuCommand, Command>;
